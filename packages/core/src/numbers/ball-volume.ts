/** The volume of the ball of radius 1. */
export function ballVolume(dimension: number): number {
  return dimension < 2 ? 1 + dimension : (ballVolume(dimension - 2) * 2 * Math.PI) / dimension;
}
