/** The least and the greatest coordinate that any of so many circles reaches along one axis. */
export function spanOf(
  count: number,
  circleAt: (i: number) => [center: number, radius: number],
): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    const [center, radius] = circleAt(i);
    low = Math.min(low, center - radius);
    high = Math.max(high, center + radius);
  }
  return [low, high];
}
