/** The vectors at these places in a list of them. */
export function gather(vectors: Float64Array, n: number, places: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(n * places.length);
  for (let i = 0; i < places.length; i++) for (let k = 0; k < n; k++) gathered[i * n + k] = vectors[places[i] * n + k];
  return gathered;
}

/** The n numbers from `start` as a list with no room to spare, which matters when there are millions. No zero is −0. */
export function vectorAt(numbers: Float64Array, start: number, n: number): number[] {
  const vector = new Array<number>(n);
  for (let k = 0; k < n; k++) vector[k] = numbers[start + k] + 0;
  return vector;
}
