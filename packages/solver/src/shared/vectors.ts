/** The n numbers from `start` as a list with no room to spare, which matters when there are millions. No zero is −0. */
export function vectorAt(numbers: Float64Array, start: number, n: number): number[] {
  const vector = new Array<number>(n);
  for (let k = 0; k < n; k++) vector[k] = numbers[start + k] + 0;
  return vector;
}
