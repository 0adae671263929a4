import { type AnyArrangement, type ContainerPlugin, createRandom, pow } from "@phipack/core";
import { ballVolume } from "../../shape/volume.js";
import { BoxTree } from "../../verify/box-tree.js";
import { type Bed, createImageVisitor, toBed } from "../bed.js";
import { type Box, evenPoints, shareInside } from "./region.js";

export interface PairCorrelation {
  /** The middle of each of some equal steps in the distance between centres, in the problem's units. */
  readonly r: number[];
  /** How many centres lie at that distance from one, over how many would if they were spread without regard to each other. */
  readonly g: number[];
}

const stepsPerDiameter = 25;
const steps = 4 * stepsPerDiameter;
/** The most spheres whose surroundings are counted. */
const mostSampled = 4000;
const pointsPerShell = 1000;

/** How many of `members`, images included, lie in each shell around the `sampled` ones. */
function countShells(
  bed: Bed,
  members: readonly number[],
  sampled: readonly number[],
  edge: (step: number) => number,
): Float64Array {
  const counts = new Float64Array(steps);
  const width = edge(2) - edge(1);
  const visitImages = createImageVisitor(bed, (i, j, _, distance) => {
    const step = Math.floor((distance - edge(0)) / width);
    if (step >= 0 && step < steps) counts[step] += i === j ? 2 : 1;
  });
  const points = { ...bed, radii: new Float64Array(bed.radii.length) };
  const range = edge(steps);
  new BoxTree(points, sampled).forNearPairs(
    () => range,
    (i, j) => visitImages(i, j, range),
    new BoxTree(points, members),
  );
  return counts;
}

/** The box that the centres take: their extent, or without end along a periodic axis. */
function extentOf({ centers, periods, dimension: n }: Bed, members: readonly number[]): Box {
  const end = (sign: number): number[] =>
    Array.from(
      periods,
      (period, k) =>
        sign *
        (period > 0 ? Infinity : members.reduce((most, i) => Math.max(most, sign * centers[i * n + k]), -Infinity)),
    );
  return { low: end(-1), high: end(1) };
}

/**
 * The pair correlation g(r) out to four mean diameters, in two or three dimensions, and of the first container if
 * there are several. Only the part of each shell that a centre could lie in counts, so g tends to 1 between walls too.
 * It is empty where there is no such room, as for a single file of spheres.
 */
export function pairCorrelation(arrangement: AnyArrangement, plugin: ContainerPlugin): PairCorrelation {
  const bed = toBed(arrangement, plugin);
  const { dimension: n, container, centers, periods, meanRadius } = bed;
  const result: PairCorrelation = { r: [], g: [] };
  if (n > 3 || bed.freeCount === 0) return result;
  const [members] = bed.bins;
  const random = createRandom(0);
  const sampled = members.filter(() => random.next() * members.length < mostSampled);
  // The steps are shifted by a half, so that the peak of equal spheres in contact falls in the middle of one.
  const edge = (step: number): number => ((step + 0.5) * 2 * meanRadius) / stepsPerDiameter;

  const extent = extentOf(bed, members);
  const inCell: Box = {
    low: extent.low.map((x, k) => (periods[k] > 0 ? 0 : x)),
    high: extent.high.map((x, k) => periods[k] || x),
  };
  const smallest = members.reduce((least, i) => Math.min(least, bed.radii[i]), Infinity);
  const shareOf = (points: Float64Array): number => shareInside(container, arrangement.size, points, extent, smallest);
  const volume = inCell.low.reduce(
    (product, x, k) => product * (inCell.high[k] - x),
    shareOf(evenPoints(inCell, 20_000)),
  );
  if (!(volume > 1e-6 * pow(meanRadius, n))) return result;

  const vectors = Array.from({ length: pointsPerShell }, () => Array.from({ length: n }, () => random.normal()));
  const directions = Float64Array.from(vectors.flatMap((vector) => vector.map((x) => x / Math.hypot(...vector))));
  const from = (at: number): number => sampled[Math.floor((Math.floor(at / n) * sampled.length) / pointsPerShell)];
  for (const [step, count] of countShells(bed, members, sampled, edge).entries()) {
    const r = edge(step + 0.5);
    const share = shareOf(directions.map((along, at) => centers[from(at) * n + (at % n)] + r * along));
    if (share < 0.05) break;
    const shell = ballVolume(n) * (pow(edge(step + 1), n) - pow(edge(step), n)) * share;
    result.r.push(r);
    result.g.push(count / sampled.length / ((shell * members.length) / volume));
  }
  return result;
}
