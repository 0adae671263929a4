import type { Instance, Packing, Random } from "@phipack/core";
import { createSampler, sizeForVolume } from "@phipack/geometry";
import type { Circle } from "./input.js";
import { spanOf } from "./span.js";

/** Earlier circles are spread no more thinly than this, and no more densely. */
const densities = { least: 0.4, most: 1 };

const areaOf = (radii: Float64Array): number => radii.reduce((sum, radius) => sum + Math.PI * radius * radius, 0);

/**
 * The earlier circles as a packing of the instance, with overlaps. They are stretched by as much as their area has grown,
 * and the new ones are put at random points. It gives nothing if no earlier circle has a size.
 */
export function arrangeEarlier(
  instance: Instance,
  earlier: readonly (Circle | undefined)[],
  random: Random,
): Packing | undefined {
  const { container, radii, pairReach, count, lowerBound } = instance;
  const known = earlier.filter((circle) => circle !== undefined);
  if (known.length === 0) return undefined;
  const factor = Math.sqrt(areaOf(radii) / areaOf(Float64Array.from(known, ({ r }) => r)));
  if (!(factor > 0 && factor < Infinity)) return undefined;

  // The box around the earlier circles goes to the middle of the container, which is as large as that box asks for.
  const spans = (["x", "y"] as const).map((axis) => spanOf(known.length, (i) => [known[i][axis], known[i].r]));
  const { low, high } = container.bounds(1);
  const asked = Math.max(...spans.map(([least, most], k) => (factor * (most - least)) / (high[k] - low[k])));
  const area = areaOf(pairReach);
  const sizeAt = (density: number): number => Math.max(lowerBound / density, sizeForVolume(container, area / density));
  const size = Math.max(sizeAt(densities.most), Math.min(asked, sizeAt(densities.least)));
  const centers = new Float64Array(2 * count);
  const sample = createSampler(container, size, random);
  const [mapX, mapY] = spans.map(([least, most], k) => {
    const along = Math.min((factor * Math.max(size, asked)) / asked, (size * (high[k] - low[k])) / (most - least));
    return (coordinate: number): number => (size * (low[k] + high[k])) / 2 + along * (coordinate - (least + most) / 2);
  });
  for (const [i, circle] of earlier.entries()) {
    if (circle) centers.set([mapX(circle.x), mapY(circle.y)], 2 * i);
    else sample(centers, 2 * i);
  }
  return { centers, size };
}

/** How far the median circle is from where it was, in its own radii. A length of the packing is `unit` of theirs. */
export function medianMove(
  { radii }: Instance,
  { centers }: Packing,
  earlier: readonly (Circle | undefined)[],
  unit: number,
): number {
  const moves = earlier.flatMap((circle, i) =>
    circle && radii[i] > 0
      ? Math.hypot(centers[2 * i] - circle.x / unit, centers[2 * i + 1] - circle.y / unit) / radii[i]
      : [],
  );
  return moves.sort((a, b) => a - b)[moves.length >> 1] ?? 0;
}
