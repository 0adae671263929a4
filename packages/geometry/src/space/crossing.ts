/**
 * The centres of those images of a sphere that reach into the cell, which runs from 0 to each period. The sphere itself
 * is not among them. An axis whose period is 0 has no images.
 */
export function crossingImages(center: readonly number[], radius: number, periods: ArrayLike<number>): number[][] {
  if (center.every((x, k) => !periods[k] || (x >= radius && x + radius <= periods[k]))) return [];
  // Beside an edge or a corner, an image's distances from the faces add up in squares.
  let found = [{ place: [...center], squared: 0 }];
  for (const [k, x] of center.entries()) {
    if (!periods[k]) continue;
    const steps = [
      [periods[k], x],
      [-periods[k], periods[k] - x],
    ];
    const shifted = found.flatMap(({ place, squared }) =>
      steps.map(([shift, outside]) => ({ place: place.with(k, x + shift), squared: squared + outside ** 2 })),
    );
    found = [...found, ...shifted.filter(({ squared }) => squared < radius ** 2)];
  }
  return found.slice(1).map(({ place }) => place);
}
