/** By bisection: the least number between two bounds that passes a test, which every greater number passes too. */
export function leastHolding(holds: (x: number) => boolean, low: number, high: number): number {
  const negligible = low > 0 ? 0 : 1e-9 * high;
  while (high - low > 1e-14 * high && high > negligible) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
