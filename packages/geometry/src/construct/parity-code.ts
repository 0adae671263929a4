// A binary code whose words differ in axes of enough weight, built greedily, one axis at a time (a lexicode). With equal
// weights that gives the even-weight, repetition and Hamming codes.

/** A word is in the code if the columns of the axes at which it has a 1 sum to 0, bit by bit. */
export interface ParityCode {
  readonly columns: readonly number[];
  /** By axis: whether its column is a bit that no earlier axis has. The other axes decide the word there. */
  readonly isCheck: readonly boolean[];
  /** The sum of columns whose words are farthest from the code, and the least weight that they have. */
  readonly deepHole: { readonly column: number; readonly weight: number };
}

const mostChecks = 10;

/** Two words differ in axes whose weights sum to `least` or more. Returns nothing if that takes too many checks. */
export function buildCode(weights: readonly number[], least: number): ParityCode | undefined {
  /** By sum of columns: the least weight of a word that has it. */
  let lightest = [0];
  const [columns, isCheck]: [number[], boolean[]] = [[], []];
  for (const weight of weights) {
    const found = lightest.findIndex((other) => other + weight >= least);
    const column = found < 0 ? lightest.length : found;
    if (column >= 2 ** mostChecks) return undefined;
    const before = found < 0 ? [...lightest, ...lightest.map(() => Infinity)] : lightest;
    lightest = before.map((own, sum) => Math.min(own, before[sum ^ column] + weight));
    columns.push(column);
    isCheck.push(found < 0);
  }
  const weight = Math.max(...lightest);
  return { columns, isCheck, deepHole: { column: lightest.indexOf(weight), weight } };
}
