import { type InputError, isInputError, limits, type Mention, type Notice } from "@phipack/core";
import {
  type Code,
  fault,
  notice,
  option,
  type Parts,
  phrase,
  quote,
  toFailure,
  type Values,
  type Wording,
} from "@phipack/core/internal";

export interface Listeners {
  /** Hears of whatever was assumed or left out, such as a column. Show these to the user. */
  readonly onNote?: (message: string) => void;
  /** Hears the same notes, as data. */
  readonly onNotice?: (notice: Notice) => void;
}

export type Note = (code: Code, wording: Wording, field?: string, values?: Values) => void;
export type Noting<Options> = Options & { readonly note: Note };

/** The options, with one function that tells both of their listeners. */
export function noting<Options extends Listeners>(options: Options): Noting<Options> {
  const note: Note = (...details) => {
    const told = notice(...details);
    options.onNote?.(told.message);
    options.onNotice?.(told);
  };
  return { ...options, note };
}

/** The line, from 1, that holds this offset of a text. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function lineError(code: Code, line: number, wording: Wording, values?: Values): InputError {
  return fault(code, wording, `line ${line}`, values);
}

export const badLine = (line: number, wording: Wording): InputError => lineError("bad-syntax", line, wording);

/** The error for a value in a table's cell. */
export function badCell(
  what: string,
  { line, text }: { line: number; text: string },
  wanted: string,
  advice: Wording = "",
): InputError {
  const given = quote(text);
  return lineError("bad-value", line, phrase`The ${what} on line ${line} must be ${wanted}, not ${given}${advice}.`, {
    wanted,
    given,
  });
}

export function tooLarge(name: string, limit: number = limits.fileBytes, field?: string): InputError {
  return fault("over-limit", `${name} is larger than the limit of ${limit / 2 ** 20} MiB.`, field, { limit });
}

export function tooMany(field?: string, what: string = "spheres", limit: number = limits.count): InputError {
  return fault("over-limit", `There are more ${what} than the limit of ${limit}.`, field, { limit });
}

/** The error for an option that the file, or another option, says the opposite of. */
export function contradiction(name: string, value: string | number, other: Wording): InputError {
  return fault("conflict", phrase`${option(name, value)} contradicts ${other}; leave it out.`, name);
}

/** Runs `read`, and changes the wording of any `InputError` that it throws. */
export function rewording<Result>(change: (parts: Parts) => Parts, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!isInputError(error)) throw error;
    const { code, parts, field, values } = toFailure(error);
    throw fault(code as Code, change(parts), field, values);
  }
}

/** Puts the place, if there is one, before the message of any `InputError` that `read` throws. */
export function within<Result>(place: string | undefined, read: () => Result): Result {
  return place ? rewording((parts) => phrase`${place}: ${parts}`, read) : read();
}

export function either(options: readonly Mention[]): Parts {
  return options.flatMap((one, at) => (at > 0 ? [" or ", one] : one));
}

export const eitherMeasure: Parts = either([option("sizes", "radius"), option("sizes", "diameter")]);

/** The first few items, and how many more there are. */
export function listed<Item>(items: readonly Item[], describe: (item: Item) => string, most: number = 3): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).map(describe).join(", ") + more;
}
