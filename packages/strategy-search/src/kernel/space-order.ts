/**
 * The numbers of the points, in an order that keeps near points together: along a Z-shaped curve through the last four
 * axes, which are those that the kernel's boxes cover.
 */
export function spaceOrder(centers: Float64Array, n: number): Int32Array {
  const count = centers.length / n;
  const axes = Math.min(n, 4);
  const bits = Math.floor(30 / axes);
  const low = new Float64Array(n).fill(Infinity);
  let width = Number.MIN_VALUE;
  for (let at = 0; at < centers.length; at++) low[at % n] = Math.min(low[at % n], centers[at]);
  for (let at = 0; at < centers.length; at++) width = Math.max(width, centers[at] - low[at % n]);

  // A key holds the place on the curve and, below it, the point's number.
  const keys = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    let place = 0;
    for (let a = 0, k = n - axes; a < axes; a++, k++) {
      const cell = ((centers[i * n + k] - low[k]) / width) * (2 ** bits - 1);
      for (let bit = 0; bit < bits; bit++) place |= ((cell >> bit) & 1) << (bit * axes + a);
    }
    keys[i] = place * count + i;
  }
  return new Int32Array(keys.sort().map((key) => key % count));
}
