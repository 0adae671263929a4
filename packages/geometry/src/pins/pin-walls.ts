// To a strategy, pinned spheres are more walls of the container. Each wall is the distance to a fixed set of pins, and
// pins that are close together belong to different walls, so a sphere between several gets a gradient from each.

import type { AnyProblem, Cell, Container, Instance, Random, Wall, WallBatch } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { createSampler } from "../shape/sampler.js";
import { periodsAt, wrapCenters } from "../space/periods.js";
import { createWallBatch, isInside } from "../walls/batch.js";
import { PinTree } from "./pin-tree.js";
import type { Leeway, Pin } from "./split.js";

type Scaling = Pick<Instance, "unit" | "sizeUnit" | "origin" | "cell" | "radii" | "lowerBound" | "size">;

/** The wall of pins that have a leeway. */
type LenientWall = Wall & { readonly leeway?: Leeway };

/** A pin is compared with this many before it in the tree's order, which keeps the time linear. */
const comparedWithin = 200;

/** Divides pins into sets, so that neighbours are in different ones. Each joins the set that is farthest from it. */
function separate(given: readonly (readonly number[])[], setCount: number): (readonly number[])[][] {
  const { balls } = new PinTree(given);
  const n = balls[0].length - 1;
  const setOf: number[] = [];
  for (const [at, ball] of balls.entries()) {
    const nearest = new Array<number>(setCount).fill(Infinity);
    for (let other = Math.max(0, at - comparedWithin); other < at; other++) {
      let squared = 0;
      for (let k = 0; k < n; k++) squared += (ball[k] - balls[other][k]) ** 2;
      nearest[setOf[other]] = Math.min(nearest[setOf[other]], Math.sqrt(squared) - balls[other][n]);
    }
    setOf.push(nearest.indexOf(Math.max(...nearest)));
  }
  return Array.from({ length: setCount }, (_, set) => balls.filter((_, at) => setOf[at] === set));
}

// A wall must ask for the wall's or the lid's clearance, and a pin wants neither. The lid's is the same for every
// sphere, so these walls ask for that and add it back.
const pinWallTraits = { name: "pinned sphere", clearance: "lid", flat: false } as const;

/** Pins in a drawing lie as given at `drawnSize`, and scale with it. Others stay where they are. */
function pinWall(tree: PinTree, lidClearance: number, drawnSize: number | undefined): Wall {
  const n = tree.balls[0].length - 1;
  const point = new Float64Array(n);
  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    const scale = drawnSize === undefined ? 1 : size / drawnSize;
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < n; k++) point[k] = centers[i * n + k] / scale;
      const ball = tree.nearest(point);
      const apart = tree.distance + ball[n];
      let closingRate = ball[n];
      for (let k = 0; k < n; k++) {
        // A sphere on the pin's very centre may leave along any axis.
        gradient[i * n + k] = apart > 0 ? (point[k] - ball[k]) / apart : Number(k === n - 1);
        closingRate += gradient[i * n + k] * ball[k];
      }
      phi[i] = scale * tree.distance + lidClearance - reach[i];
      sizeGradient[i] = drawnSize === undefined ? 0 : -closingRate / drawnSize;
    }
  };
  return { ...pinWallTraits, evaluate };
}

/** The images of pins in a periodic cell, which move apart as it grows. They are moved by `shift` periods. */
function periodicPinWall(tree: PinTree, lidClearance: number, cell: Cell, shift: readonly number[]): Wall {
  const n = shift.length;
  const point = new Float64Array(n);
  const periods = new Float64Array(n);
  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    for (let k = 0; k < n; k++) periods[k] = cell.fixed[k] + cell.growth[k] * size;
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < n; k++) point[k] = centers[i * n + k] - shift[k] * periods[k];
      wrapCenters(point, periods);
      const ball = tree.nearest(point, periods);
      const apart = tree.distance + ball[n];
      sizeGradient[i] = 0;
      for (let k = 0; k < n; k++) {
        const direct = centers[i * n + k] - ball[k];
        const image = periods[k] > 0 ? Math.round(direct / periods[k] - shift[k]) + shift[k] : 0;
        gradient[i * n + k] = apart > 0 ? (direct - image * periods[k]) / apart : Number(k === n - 1);
        sizeGradient[i] -= gradient[i * n + k] * image * cell.growth[k];
      }
      phi[i] = tree.distance + lidClearance - reach[i];
    }
  };
  return { ...pinWallTraits, evaluate };
}

/** Up to three axes so short that one sphere may touch two images of a pin, which must then be different walls. */
function shortAxes(balls: readonly (readonly number[])[], { cell, radii, lowerBound, size }: Scaling): number[] {
  const span =
    balls.reduce((most, ball) => Math.max(most, ball[ball.length - 1]), 0) + radii.reduce((a, b) => Math.max(a, b));
  const periods = periodsAt(cell, size ?? lowerBound) ?? new Float64Array(0);
  return [...periods.keys()].filter((k) => periods[k] > 0 && periods[k] < 2.2 * span).slice(0, 3);
}

/** Draws points of the shape until one is outside every pin, or for a hundred tries. */
function samplerAround(shape: Container, walls: readonly Wall[], lidClearance: number): Container["sample"] {
  const batch = createWallBatch(shape.dimension, 1);
  batch.reach[0] = lidClearance;
  let last: { random: Random; draw: ReturnType<typeof createSampler> } | undefined;
  return (size, random, out) => {
    if (last?.random !== random || batch.size !== size) last = { random, draw: createSampler(shape, size, random) };
    batch.size = size;
    for (let tries = 0; tries < 100; tries++) {
      last.draw(batch.centers, 0);
      if (isInside(walls, batch)) break;
    }
    out.set(batch.centers);
  };
}

/** A scaled container with the problem's pins among its walls. Its volume is still that of the whole shape. */
export function withPins(shape: Container, problem: AnyProblem, pins: readonly Pin[], scaling: Scaling): Container {
  if (pins.length === 0) return shape;
  const { unit, sizeUnit, origin, cell } = scaling;
  const { size = 1, dimension } = problem;
  const balls = pins.map(({ center, reach }) => [
    ...center.map((x, k) => (x - size * (origin?.[k] ?? 0)) / unit),
    reach / unit,
  ]);
  const lidClearance = (problem.clearance?.lid ?? 0) / unit;
  // Centres are stretched as a drawn container grows, so its pins must move with them.
  const drawnSize = scalesAsWhole(shape) ? size / sizeUnit : undefined;
  // Along a short axis, the even and the odd images of a pin are two walls in a cell that is twice as long.
  const short = shortAxes(balls, scaling);
  const doubled = (lengths: readonly number[]): number[] => lengths.map((x, k) => (short.includes(k) ? 2 * x : x));
  const supercell = cell && { ...cell, fixed: doubled(cell.fixed), growth: doubled(cell.growth) };
  const shifts = Array.from({ length: 2 ** short.length }, (_, bits) =>
    Array.from({ length: dimension }, (_, k) => (short.includes(k) ? ((bits >> short.indexOf(k)) & 1) / 2 : 0)),
  );
  const walls = [...new Set(pins.map(({ leeway }) => leeway))].flatMap((leeway): LenientWall[] => {
    const alike = balls.filter((_, at) => pins[at].leeway === leeway);
    const trees = separate(alike, Math.min(alike.length, dimension === 2 ? 5 : 7)).map((set) => new PinTree(set));
    const own = supercell
      ? trees.flatMap((tree) => shifts.map((shift) => periodicPinWall(tree, lidClearance, supercell, shift)))
      : trees.map((tree) => pinWall(tree, lidClearance, drawnSize));
    return leeway ? own.map((wall) => ({ ...wall, leeway })) : own;
  });
  // A plugin's container may be an instance of a class, whose methods a spread would lose.
  return {
    dimension,
    walls: [...shape.walls, ...walls],
    channels: shape.channels,
    halfWidth: shape.halfWidth,
    boundary: shape.boundary,
    scalesAsWhole: shape.scalesAsWhole,
    volume: (at) => shape.volume(at),
    bounds: (at) => shape.bounds(at),
    sample: samplerAround(shape, walls, lidClearance),
    leastSize: shape.leastSize?.bind(shape),
    leastSizeForPair: shape.leastSizeForPair?.bind(shape),
  };
}

/** An instance's `ownReach`, for a container that `withPins` gave. */
export function ownReachIn({ walls }: Container, lidReach: Float64Array, unit: number): Pick<Instance, "ownReach"> {
  const entries = walls.flatMap((wall: LenientWall) => {
    const { leeway } = wall;
    return leeway ? [[wall, lidReach.map((reach, i) => reach - leeway(i) / unit)] as const] : [];
  });
  return entries.length > 0 ? { ownReach: new Map(entries) } : {};
}
