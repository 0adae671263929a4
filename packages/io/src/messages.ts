import { InputError, isInputError, limits } from "@phipack/core";

/** Hears of what a reader assumed or left out. */
export type OnNote = (message: string) => void;

/** The user's text for a message: short, and on one line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The line, from 1, that holds this offset of a text. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function lineError(line: number, message: string): InputError {
  return new InputError(message, `line ${line}`);
}

export function tooLarge(name: string): InputError {
  return new InputError(`${name} is larger than the limit of ${limits.fileBytes / 2 ** 20} MiB.`);
}

export function tooMany(field: string): InputError {
  return new InputError(`There are more spheres than the limit of ${limits.count}.`, field);
}

/** Puts the place, if there is one, before the message of any `InputError` that `read` throws. */
export function within<Result>(place: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw place && isInputError(error) ? new InputError(`${place}: ${error.message}`, error.field) : error;
  }
}

/** The first few items, and how many more there are. */
export function listed<Item>(items: readonly Item[], describe: (item: Item) => string, most: number = 3): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).map(describe).join(", ") + more;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
