// The containers of a region that is given by a formula, or by a signed distance.
import { type Container, createRandom, pow, type Wall } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import type { BoundaryContainers } from "../boundary/containers.js";
import { createWallBatch } from "../walls/batch.js";
import { carryBox, piecesOf } from "./algebra/pieces.js";
import { type Distance, distanceFields, distanceTile } from "./distance.js";
import { middleOf } from "./intervals/range.js";
import { type KnownFormula, recallFormula } from "./recall.js";
import { type Measures, measureRegion } from "./region/measure.js";
import type { Constants } from "./text/read.js";
import { fieldsOf } from "./walls/fields.js";
import { type View, wallOf } from "./walls/walls.js";

const trialPoints = 200;

function pointsIn({ box, sample }: Measures): Float64Array[] {
  const random = createRandom(0);
  return Array.from({ length: trialPoints }, () => {
    const point = new Float64Array(box.length);
    sample(random, point);
    return point;
  });
}

/** Whether every wall draws back as the size grows, as seen from some points of the region. */
function isStarShaped(walls: readonly Wall[], points: readonly Float64Array[], { center, length }: View): boolean {
  const batch = { ...createWallBatch(center.length, points.length), size: length };
  batch.centers.set(points.flatMap((point) => center.map((x, k) => point[k] - x)));
  return walls.every((wall) => {
    wall.evaluate(batch);
    return batch.sizeGradient.every((growth) => growth > 0.01);
  });
}

function containersOf(
  measures: Measures,
  points: readonly Float64Array[],
  wallsIn: (view: View) => Wall[],
): BoundaryContainers {
  const { box, length, volume } = measures;
  const n = box.length;
  // Where the region is symmetric, its box knows the centroid better than an estimate does.
  const centroid = measures.centroid.map((x, k) =>
    Math.abs(x - middleOf(box[k])) < 0.01 * length ? middleOf(box[k]) : x,
  );
  const narrowest = Math.min(...box.map(({ low, high }) => high - low));
  const point = new Float64Array(n);
  const place = (view: View): Container => {
    const walls = wallsIn(view);
    const moved = (x: number, axis: number, size: number): number => ((x - view.center[axis]) * size) / view.length;
    return {
      dimension: n,
      walls,
      scalesAsWhole: true,
      isStarShaped: isStarShaped(walls, points, view),
      volume: (size) => volume * pow((length * size) / view.length, n),
      bounds: (size) => ({
        low: box.map(({ low }, k) => moved(low, k, size)),
        high: box.map(({ high }, k) => moved(high, k, size)),
      }),
      sample(size, random, out) {
        measures.sample(random, point);
        for (let k = 0; k < n; k++) out[k] = moved(point[k], k, size);
      },
      leastSize: ({ wall }) => (2 * wall * view.length) / narrowest,
    };
  };
  const asDrawn = place({ center: new Array(n).fill(0), length: 1 });
  return { asDrawn, centered: place({ center: centroid, length }), centroid, length };
}

const made = new WeakMap<KnownFormula, BoundaryContainers>();

/** Throws an `InputError` for a text that is no formula, or whose region is empty or unbounded. */
export function formulaContainers(text: string, dimension: number, constants?: Constants): BoundaryContainers {
  const known = recallFormula(text, dimension, constants);
  let containers = made.get(known);
  if (containers) return containers;
  const { algebra, condition, measures } = known;
  const points = pointsIn(measures);
  const fields = (piecesOf(algebra, condition, dimension) ?? []).flatMap((piece) => {
    const carried = points.map((point) => {
      const box = Array.from(point, (x) => new Interval(x));
      return Float64Array.from(carryBox(piece, box), middleOf);
    });
    return fieldsOf(piece, carryBox(piece, measures.box), carried).map((field) => ({ field, steps: piece.steps }));
  });
  containers = containersOf(measures, points, (view) =>
    fields.map(({ field, steps }, at) => wallOf(field, steps, `boundary ${at + 1}`, view)),
  );
  made.set(known, containers);
  return containers;
}

/** `name` is the container's, for errors. */
export function distanceContainers(given: Distance, dimension: number, name: string): BoundaryContainers {
  const { distance, whole } = distanceTile(given, dimension, name);
  const measures = measureRegion(whole, `Unless its function is no true distance, the ${name} container`, "container");
  const fields = distanceFields(distance, measures);
  return containersOf(measures, pointsIn(measures), (view) =>
    fields.map((field, at) => wallOf(field, [], `boundary ${at + 1}`, view)),
  );
}
