// A name with {layout} in it stands for one file for each distinct layout.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const slot = "{layout}";

export const isPattern = (path: string): boolean => path.includes(slot);

export const fillPattern = (pattern: string, number: number): string => pattern.replaceAll(slot, String(number));

/** The layout whose file this name would be, if any. */
export function layoutNamed(pattern: string, path: string): number | undefined {
  const digits = /^[1-9]\d{0,8}/.exec(path.slice(pattern.indexOf(slot)))?.[0] ?? "";
  // The pattern may have digits of its own after the number.
  const numbers = Array.from(digits, (_, at) => Number(digits.slice(0, at + 1)));
  return numbers.find((number) => fillPattern(pattern, number) === path);
}

/** The files that there are under a pattern, by their numbers. */
export function filesUnder(pattern: string): { path: string; number: number }[] {
  const folder = dirname(pattern);
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    // Whether the folder can be written to is checked apart.
    return [];
  }
  const files = names.flatMap((name) => {
    const number = layoutNamed(basename(pattern), name);
    return number === undefined ? [] : { path: join(folder, name), number };
  });
  return files.sort((a, b) => a.number - b.number);
}
