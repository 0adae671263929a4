// A name with {layout} in it stands for one file for each distinct layout, and in a sweep one with {count} for each count.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const countSlot = "{count}";
export type Slot = "{layout}" | typeof countSlot;

export const isPattern = (path: string, slot: Slot = "{layout}"): boolean => path.includes(slot);

export function fillPattern(pattern: string, number: number, slot: Slot = "{layout}"): string {
  return pattern.replaceAll(slot, String(number));
}

/** The layout or count whose file this name would be, if any. */
export function numberNamed(pattern: string, path: string, slot: Slot = "{layout}"): number | undefined {
  const digits = /^[1-9]\d{0,8}/.exec(path.slice(pattern.indexOf(slot)))?.[0] ?? "";
  // The pattern may have digits of its own after the number.
  const numbers = Array.from(digits, (_, at) => Number(digits.slice(0, at + 1)));
  return numbers.find((number) => fillPattern(pattern, number, slot) === path);
}

/** The files that there are under a pattern, by their numbers. */
export function filesUnder(pattern: string, slot: Slot = "{layout}"): { path: string; number: number }[] {
  const folder = dirname(pattern);
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    // Whether the folder can be written to is checked apart.
    return [];
  }
  const files = names.flatMap((name) => {
    const number = numberNamed(basename(pattern), name, slot);
    return number === undefined ? [] : { path: join(folder, name), number };
  });
  return files.sort((a, b) => a.number - b.number);
}
