/** A fault in what the user gave. The message is one sentence that names the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Where the fault is, such as `spheres[2].radius`, `container.p` or `time`. */
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.field = field;
  }
}

/** Use this instead of `instanceof`, which fails when a plugin brings its own copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
