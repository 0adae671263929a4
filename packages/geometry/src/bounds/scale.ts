// A factor on the radii that no packing in a given container can beat. If spheres fit, smaller ones fit at the same
// centres, so what rules out one scale rules out every greater one.
import { Interval, type Model, scaleDoubt } from "@phipack/core/internal";
import { createContainer, scaleShape } from "../instance/shape.js";
import { ballVolumeIn, grownRadius, leastDistance, leastPairGap, type Spaced } from "./items.js";
import { regionAt } from "./region.js";
import { excludesOne, excludesPair } from "./spans.js";

/** The scale is sought to within this many halvings, or to fewer if they would measure more than so many rows. */
const halvings = { most: 48, least: 10, rows: 200_000 };
/** Spheres that do not fit at this share of the container's length are taken not to fit at all. */
const leastShare = 1e-12;

/**
 * The least scale that is ruled out: by volume, by a limit on the fill, or by the largest one or two spheres. It is 0 if
 * the clearances alone leave no room. Unless it `isChecked`, it rests on a plugin's own figures.
 */
export function scaleLimit({ problem, itemTypes, binTypes }: Model): { limit: number; isChecked: boolean } {
  const [{ container, size = 1, maxFill }] = binTypes;
  const types = itemTypes.filter(({ most }) => most > 0).sort((a, b) => b.radius - a.radius);
  const [first] = types;
  const second = first.most > 1 ? first : types.at(1);
  const { low, high } = createContainer(problem, container).bounds(size);
  const unit = Math.min(...high.map((end, k) => end - low[k]));
  const region = regionAt(problem, container, size, scaleShape(problem, container, unit));
  const [n, pairGap] = [problem.dimension, leastPairGap(problem)];

  const isRuledOut = (scale: number): boolean => {
    // A file may write a radius a little below the product.
    const scaled = ({ radius, wallClearance }: Spaced): Spaced => ({
      radius: radius * scale * (1 - 2 * scaleDoubt),
      wallClearance,
    });
    const volume = (radiusOf: (item: Spaced) => Interval): Interval =>
      Interval.sum(types.length, (at) => radiusOf(scaled(types[at])).over(unit).power(n).times(types[at].most)).times(
        ballVolumeIn(n),
      );
    const pair = second && ([scaled(first), scaled(second)] as const);
    const room = region.mostVolume(scaled(types[types.length - 1]).radius);
    return (
      excludesOne(problem, region, scaled(first)) ||
      (pair !== undefined && excludesPair(problem, region, pair, leastDistance(...pair, pairGap))) ||
      volume((item) => grownRadius(problem, region.kinds, pairGap, item)).low > room ||
      (maxFill < Infinity &&
        volume(({ radius }) => Interval.of(radius)).over(Interval.of(maxFill)).low > region.mostVolume(0))
    );
  };

  const { isChecked } = region;
  let limit = unit / first.radius;
  while (!isRuledOut(limit) && limit < Infinity) limit *= 4;
  let allowed = limit / 4;
  for (; isRuledOut(allowed); [allowed, limit] = [allowed / 4, allowed]) {
    if (allowed * first.radius < leastShare * unit) return { limit: 0, isChecked };
  }
  for (let left = Math.max(halvings.least, Math.min(halvings.rows / types.length, halvings.most)); left > 0; left--) {
    const middle = (allowed + limit) / 2;
    if (isRuledOut(middle)) limit = middle;
    else allowed = middle;
  }
  return { limit, isChecked };
}
