// A size that no packing can beat. The container's own figures propose it, and it stands once it is proved too small.
import { type AnyProblem, type ContainerPlugin, radiusOf, type Sphere } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import type { ScaledShape } from "../instance/shape.js";
import { sizeForVolume } from "../shape/volume.js";
import { ballVolumeIn, grownRadius, leastDistance, leastPairGap, scaledReach } from "./items.js";
import { type Region, regionAt } from "./region.js";
import { mayHold, ringArea, thresholdsAmong, widestHole } from "./rings.js";
import { excludesOne, excludesPair } from "./spans.js";

/** A reason why the container cannot be smaller. What it proves of one size holds for every smaller one. */
interface Argument {
  /** Scaled. */
  readonly proposal: number;
  proves(region: Region): boolean;
}

function fromVolume(problem: AnyProblem, spheres: readonly Sphere[], { container, unit }: ScaledShape): Argument {
  const leastRadius = spheres.reduce((least, { radius }) => Math.min(least, radius), Infinity);
  const pairGap = leastPairGap(problem);
  const kinds = new Set(container.walls.map(({ clearance }) => clearance));
  if (container.boundary) kinds.add("wall");
  const volumeOf = (at: number): Interval => {
    const grown = grownRadius(problem, kinds, pairGap, spheres[at]);
    const hole = (problem.spheres[spheres[at].group].innerDiameter ?? 0) / 2;
    if (mayHold(hole, leastRadius, pairGap)) return ringArea(grown, spheres[at].radius, hole, unit);
    return grown.over(unit).power(problem.dimension);
  };
  const volume = Interval.sum(spheres.length, volumeOf).times(ballVolumeIn(problem.dimension));
  return {
    proposal: sizeForVolume(container, (volume.low + volume.high) / 2),
    proves: (region) =>
      [...region.kinds].every((kind) => kinds.has(kind)) && region.mostVolume(leastRadius) < volume.low,
  };
}

/** The spheres, counted as solid, may take only so much of the container. */
function fromFill(problem: AnyProblem, spheres: readonly Sphere[], { container, unit }: ScaledShape): Argument[] {
  const { maxFill, dimension: n } = problem;
  if (maxFill === undefined) return [];
  const solid = Interval.sum(spheres.length, (at) => Interval.of(spheres[at].radius).over(unit).power(n));
  const volume = solid.times(ballVolumeIn(n)).over(Interval.of(maxFill)).low;
  return [{ proposal: sizeForVolume(container, volume), proves: (region) => region.mostVolume(0) < volume }];
}

function fromEachAlone(problem: AnyProblem, spheres: readonly Sphere[], { container, unit }: ScaledShape): Argument {
  let [proposal, worst] = [0, spheres[0]];
  for (const [at, sphere] of spheres.entries()) {
    const least = sphere === spheres[at - 1] ? 0 : (container.leastSize?.(scaledReach(problem, sphere, unit)) ?? 0);
    if (least > proposal) [proposal, worst] = [least, sphere];
  }
  return { proposal, proves: (region) => excludesOne(problem, region, worst) };
}

function fromLargestTwo(problem: AnyProblem, spheres: readonly Sphere[], { container, unit }: ScaledShape): Argument[] {
  if (!container.leastSizeForPair || spheres.length < 2) return [];
  const [first, second] = spheres.toSorted((a, b) => b.radius - a.radius);
  const pairGap = leastPairGap(problem);
  const [one, other] = [first, second].map((sphere) => scaledReach(problem, sphere, unit));
  const proposal = container.leastSizeForPair(one, other, (first.radius + second.radius + pairGap) / unit);
  const apart = leastDistance(first, second, pairGap);
  return [{ proposal, proves: (region) => excludesPair(problem, region, [first, second], apart) }];
}

/** Each sphere must clear its own images, and each pin must lie in the cell. */
function fromCell(problem: AnyProblem, { cell }: ScaledShape): Argument {
  const pair = Interval.of(problem.clearance?.pair ?? 0);
  const isShort = (period: number, axis: number): boolean =>
    problem.spheres.some((row) => {
      const width = pair.plus(Interval.of(2 * radiusOf(row)));
      return row.count !== 0 && period < Math.max(width.low, Interval.of(row.center?.[axis] ?? 0).low);
    });
  return {
    proposal: cell?.leastSize ?? 0,
    proves: ({ extents }) => extents.some(({ isPeriodic, length }, axis) => isPeriodic && isShort(length.high, axis)),
  };
}

/** The proposal if it is proved, or else about the greatest size below it that is. */
function greatestProved(proposal: number, isProved: (size: number) => boolean): number {
  if (isProved(proposal)) return proposal;
  let [low, high] = [proposal, proposal];
  for (let excess = 1e-13; low === high || !isProved(low); excess *= 10) {
    if (excess > 1e30) return 0;
    [low, high] = [proposal / (1 + excess), low];
  }
  for (let step = 0; step < 8; step++) {
    const middle = (low + high) / 2;
    if (isProved(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * A scaled size that no packing of the spheres can beat: the greatest of the bounds from volume, from a limit on the fill,
 * from each sphere alone, from the two largest together and from a periodic cell. What is proved is its product with `sizeUnit`.
 */
export function lowerBound(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  spheres: readonly Sphere[],
  scaled: ScaledShape,
): number {
  const hole = widestHole(problem);
  const pairGap = leastPairGap(problem);
  const thresholds = hole > 0 ? thresholdsAmong(spheres.map(({ radius }) => radius)) : [0];
  const from = (least: number): readonly Sphere[] =>
    least ? spheres.filter(({ radius }) => radius >= least) : spheres;
  const neverNested = hole > 0 ? spheres.filter(({ radius }) => !mayHold(hole, radius, pairGap)) : spheres;
  const all = [
    ...thresholds.map((least) => fromVolume(problem, from(least), scaled)),
    ...fromFill(problem, spheres, scaled),
    fromEachAlone(problem, spheres, scaled),
    ...fromLargestTwo(problem, neverNested, scaled),
    fromCell(problem, scaled),
  ];
  let bound = 0;
  for (const { proposal, proves } of all.sort((a, b) => b.proposal - a.proposal)) {
    // An exact fit is at the proposal itself, which is not too small.
    const justBelow = proposal * (1 - 1e-14);
    if (!(justBelow > bound && justBelow * scaled.sizeUnit < Infinity)) continue;
    const isProved = (size: number): boolean => {
      const region = regionAt(problem, plugin, size * scaled.sizeUnit, scaled);
      return !region.isChecked || proves(region);
    };
    bound = Math.max(bound, greatestProved(justBelow, isProved));
  }
  return bound;
}
