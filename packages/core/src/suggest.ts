import { fault, type InputError } from "./errors.js";

/** Edit distance in which swapping two neighbouring letters counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The end of a sentence about an unknown word: the likely spelling, or else the choices. */
export function suggest(word: string, choices: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const [nearest] = choices
    .map((choice) => ({ choice, distance: editDistance(typed, choice.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return "there are none to choose from.";
  if (nearest.distance <= Math.max(1, nearest.choice.length / 3)) return `did you mean "${nearest.choice}"?`;
  return `choose from ${choices.join(", ")}.`;
}

/** The error for a name that is none of the choices. `what` is its kind, such as "goal", and `place` is where it is. */
export function unknownName(
  what: string,
  given: string,
  choices: readonly string[],
  field?: string,
  place?: string,
): InputError {
  const name = `${JSON.stringify(given.length > 40 ? `${given.slice(0, 40)}…` : given)}${place ? ` in ${place}` : ""}`;
  return fault("unknown-name", `Unknown ${what} ${name}; ${suggest(given, choices)}`, field, { given, choices });
}
