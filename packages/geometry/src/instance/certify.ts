import type { AnyProblem, Arrangement, ContainerPlugin, Instance, Packing, Problem } from "@phipack/core";
import { expandSpheres, pow } from "@phipack/core";
import { pinnedFlags, scalesAsWhole } from "@phipack/core/internal";
import { splitPins } from "../pins/split.js";
import { periodsOf, wrapCenters } from "../space/periods.js";
import { intoCell } from "../space/scale-back.js";
import { verify } from "../verify/verify.js";
import { createWallBatch } from "../walls/batch.js";
import { createContainer } from "./shape.js";

/** Puts each sphere that fits a channel exactly on its middle, and lifts it off the walls that it is free to leave. */
function seatInChannels(problem: AnyProblem, plugin: ContainerPlugin, instance: Instance, packing: Packing): void {
  const { dimension: n, pinned, tolerance, unit } = instance;
  if (!pinned) return;
  const { walls, channels = [] } = createContainer(problem, plugin);
  const batch = createWallBatch(n, 1);
  batch.size = packing.size;
  for (const [i, sphere] of splitPins(problem).spheres.entries()) {
    const isFree = (axis: number): boolean => Number.isNaN(pinned[i * n + axis]);
    const filled = channels.filter(({ axes }) => !isFree(axes[0]));
    if (filled.length === 0) continue;
    const center = packing.centers.subarray(i * n, (i + 1) * n);
    for (const { axes, middle } of filled) for (const axis of axes) center[axis] = middle;
    batch.reach[0] = sphere.radius + sphere.wallClearance + tolerance * unit;
    for (const wall of walls.filter(({ clearance }) => clearance === "wall")) {
      batch.centers.set(center);
      wall.evaluate(batch);
      for (let k = 0; k < n; k++) if (isFree(k)) center[k] -= Math.min(batch.phi[0], 0) * batch.gradient[k];
    }
  }
}

/** Rounds to the given number of digits below the leading digit of `scale`. */
function roundTo(value: number, scale: number, digits: number): number {
  const exponent = Math.floor(Math.log10(scale)) - digits;
  return Number(`${BigInt(Math.round(value / pow(10, exponent)))}e${exponent}`);
}

/** Moves the size, and each coordinate that only rounding parts from a short decimal, onto that decimal. */
function snap({ centers, size }: Packing, { tolerance, unit, sizeUnit, pinned }: Instance): Packing {
  const extent = centers.reduce((most, x) => Math.max(most, Math.abs(x)), unit);
  const near = (value: number, scale: number, within: number): number => {
    const short = roundTo(value, scale, 10);
    return Math.abs(short - value) <= within ? short : value;
  };
  // A sphere in a channel has been lifted off the other walls by a whole tolerance.
  const drift = (pinned ? 1.25 : 0.5) * tolerance * unit;
  return {
    centers: centers.map((x) => near(x, extent, drift)),
    size: near(size, size, (tolerance * sizeUnit) / 2),
  };
}

/**
 * A strategy's packing in the problem's units, not yet verified. Where the problem gives the size, so does the result:
 * a container holds whatever a smaller one does, once the centres in a drawn one have been stretched with it.
 */
export function fromPacking(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  instance: Instance,
  packing: Packing,
): Packing {
  const { dimension: n, unit, sizeUnit, origin, container } = instance;
  const size = problem.size ?? packing.size * sizeUnit;
  const stretch = scalesAsWhole(container) && problem.size !== undefined ? size / sizeUnit / packing.size : 1;
  const centers = intoCell(problem, instance, packing, size / sizeUnit).map(
    (x, at) => x * stretch * unit + size * (origin?.[at % n] ?? 0),
  );
  seatInChannels(problem, plugin, instance, { centers, size });
  wrapCenters(centers, periodsOf(problem, plugin, size));
  return { centers, size };
}

/** All the problem's spheres in order: those that are pinned at their pins, and the others at `centers`. */
function arrange(problem: AnyProblem, { centers, size }: Packing): Arrangement {
  const n = problem.dimension;
  let next = 0;
  const spheres = expandSpheres(problem).map(({ radius, label, group }) => ({
    radius,
    center: problem.spheres[group].center ?? Array.from(centers.subarray(next * n, ++next * n), (x) => x + 0),
    ...(label === undefined ? {} : { label }),
  }));
  // Every count of a problem that has an instance is a number.
  return { problem: problem as Problem, size, spheres };
}

/** The forms of a scaled-back packing that may be feasible, those in short decimals first. */
function* forms(
  problem: AnyProblem,
  instance: Instance,
  found: Packing,
  { tight, size: scaled }: Packing,
): Generator<Packing> {
  const size = scaled * instance.sizeUnit;
  if (tight) {
    const snapped = snap(found, instance);
    yield { centers: snapped.centers, size: problem.size ?? snapped.size };
  }
  // Rounding would open the contacts that hold a bed up.
  for (const digits of instance.structure ? [] : [2, 4]) {
    const short = problem.size ?? roundTo(size, size, digits + 2);
    if (short > size * (tight ? 1 + 1e-12 : 1) || short < size * (1 - 1e-5) || instance.count > 5000) continue;
    yield { centers: found.centers.map((x) => roundTo(x, instance.unit, digits)), size: short };
  }
  // A cell that is as small as its largest sphere allows has no margin, and rounding may have left it too small.
  if (problem.size === undefined && scaled < (instance.cell?.leastSize ?? 0) * (1 + 1e-14)) {
    for (const least of [Number(size.toPrecision(15)), size * (1 + 1e-14)])
      yield { centers: found.centers.slice(), size: least };
  }
  yield found;
}

/** The shares by which a packing in a formula is stretched, in turn, until it is proved inside. */
const stretches = [1e-10, 1e-7, 1e-5, 1e-3, 0.01, 0.03];

/**
 * Scales a strategy's packing back to the problem's units and verifies it. Returns nothing if it is not feasible.
 * Where the same packing is feasible in short decimals, those are returned: a stack of three unit spheres has height 6.
 */
export function certifyPacking(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  instance: Instance,
  packing: Packing,
): Packing | undefined {
  if (packing.centers.length !== instance.count * instance.dimension) return undefined;
  const found = fromPacking(problem, plugin, instance, packing);
  const isInRange = (x: number): boolean => Math.abs(x) < 1e99;
  if (!found.centers.every(isInRange) || !isInRange(found.size) || !(packing.size > 0)) return undefined;
  let failsAtWall = false;
  const holds = (form: Packing): boolean => {
    wrapCenters(form.centers, periodsOf(problem, plugin, form.size));
    const { feasible, worst } = verify(arrange(problem, form), plugin);
    failsAtWall = worst.wall !== undefined;
    return feasible;
  };
  for (const form of forms(problem, instance, found, packing)) if (holds(form)) return form;
  // A sphere that touches a formula's boundary along a whole curve takes more margin to be proved inside, and at a cusp the
  // search's distance may be a little too long. Stretching the whole gives every sphere more room.
  for (const share of plugin.byFormula && problem.size === undefined ? stretches : []) {
    if (!failsAtWall) break;
    const factor = 1 + share;
    const form = { centers: found.centers.map((x) => x * factor), size: found.size * factor };
    if (holds(form)) return form;
  }
  return undefined;
}

/** A strategy's packing as verified spheres in the problem's units, or nothing if it is not feasible. */
export function certify(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  instance: Instance,
  packing: Packing,
): Arrangement | undefined {
  const verified = certifyPacking(problem, plugin, instance, packing);
  return verified && arrange(problem, verified);
}

/** Centres and a size in the problem's units, as a packing of the instance. */
export function scaleInto({ dimension: n, unit, sizeUnit, origin }: Instance, { centers, size }: Packing): Packing {
  return { centers: centers.map((x, at) => (x - size * (origin?.[at % n] ?? 0)) / unit), size: size / sizeUnit };
}

/** An arrangement in an instance's units. With its problem, pinned spheres are left out as the instance leaves them. */
export function toPacking(
  instance: Instance,
  arrangement: Pick<Arrangement, "spheres" | "size"> & { readonly problem?: AnyProblem },
): Packing {
  const { dimension: n, count } = instance;
  const { problem, size } = arrangement;
  const pins = problem && arrangement.spheres.length > count ? pinnedFlags({ ...arrangement, problem }) : [];
  const spheres = arrangement.spheres.filter((_, i) => !pins[i]);
  const centers = new Float64Array(count * n);
  for (const [i, { center }] of spheres.entries()) centers.set(center, i * n);
  return scaleInto(instance, { centers, size });
}
