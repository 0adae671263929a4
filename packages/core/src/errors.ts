import { type Code, type Notice, notice, type Parts, type Values, type Wording } from "./notice.js";

/** A fault in what the user gave. The message is one sentence that names the cause. */
export class InputError extends Error implements Notice {
  override readonly name = "InputError";
  /** Where the fault is, such as `spheres[2].radius`, `container.p` or `time`. */
  readonly field: string | undefined;
  readonly code: string;
  readonly values: Values;
  readonly parts: Parts;

  constructor(message: string, field?: string, details: Partial<Pick<Notice, "code" | "values" | "parts">> = {}) {
    super(message);
    this.field = field;
    this.code = details.code ?? "bad-input";
    this.values = details.values ?? {};
    this.parts = details.parts ?? [message];
  }
}

/** Use this instead of `instanceof`, which fails when a plugin brings its own copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** An `InputError` with one of phipack's codes. */
export function fault(code: Code, wording: Wording, field?: string, values?: Values): InputError {
  const details = notice(code, wording, field, values);
  return new InputError(details.message, field, details);
}

/** Runs a step on the container of a row of stock, and has any fault in that name the row. */
export function inStockRow<Value>(row: number, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    if (!isInputError(error) || !/^(container|size)\b/.test(error.field ?? "")) throw error;
    const { code, values, parts } = new InputError(error.message, error.field, error);
    const lead = /^(container|size)\b/.test(error.message) ? `stock[${row}].` : `stock[${row}]: `;
    throw new InputError(lead + error.message, `stock[${row}].${error.field}`, {
      code,
      values,
      parts: [lead, ...parts],
    });
  }
}

/** Whatever was thrown, as plain data for a thread or a queue. */
export interface Failure extends Notice {
  readonly isBadInput: boolean;
}

export function toFailure(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (!isInputError(error)) return { ...notice("failed", message), isBadInput: false };
  // A plugin's older copy of this package gives only a message and a field.
  const { code, field, values, parts } = new InputError(message, error.field, error);
  return { code, message, field, values, parts, isBadInput: true };
}

export function fromFailure(failure: Failure): Error {
  return failure.isBadInput ? new InputError(failure.message, failure.field, failure) : new Error(failure.message);
}
