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

/** The user's text for a message: short, and on one line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The choice that the word is likely to be a misspelling of, if any. */
export function likelySpelling(word: string, choices: readonly string[]): string | undefined {
  const typed = word.slice(0, 40).toLowerCase();
  const [nearest] = choices
    .map((choice) => ({ choice, distance: editDistance(typed, choice.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  return nearest && nearest.distance <= Math.max(1, nearest.choice.length / 3) ? nearest.choice : undefined;
}

/** The end of a sentence about an unknown word: the likely spelling, or else the choices. */
export function suggest(word: string, choices: readonly string[]): string {
  const likely = likelySpelling(word, choices);
  if (likely !== undefined) return `did you mean "${likely}"?`;
  return choices.length > 0 ? `choose from ${choices.join(", ")}.` : "there are none to choose from.";
}

/** The error for a name that is none of the choices. `kind` is such as "goal", and `place` is where the name stands. */
export function unknownName(
  kind: string,
  given: string,
  choices: readonly string[],
  field?: string,
  place?: string,
): InputError {
  const message = `Unknown ${kind} ${quote(given)}${place ? ` in ${place}` : ""}; ${suggest(given, choices)}`;
  return fault("unknown-name", message, field, { given, choices });
}
