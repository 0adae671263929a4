// Fills a container with a strategy that can only shrink one. It chooses spheres for a share of the room, has them
// packed, and corrects the share by how much too large the container came out.
import type { Instance, Packing, Random, Strategy } from "@phipack/core";
import { createInstance, createWallBatch, reachFor } from "@phipack/geometry";
import { gather, subset } from "@phipack/geometry/internal";
import { isDisordered } from "../shared/structure.js";
import { leeway } from "./capacity.js";
import type { Catalogue } from "./catalogue.js";
import { scaledSize, toLoad } from "./loads.js";
import { type Load, type Order, rank, select, shareOf, worth } from "./order.js";
import { type Context, timeLeft, within } from "./pace.js";

const fixedAttempts = 6;
const mostPatientAttempts = 20;
/** Shares of the time for the first attempts, which mostly measure. Each later one has half of what is left. */
const firstSlices = [0.08, 0.17];
const leastSlice = 0.08;
/** The first change in the share of the room. It doubles while attempts keep going the same way. */
const firstStep = 0.003;

/** The spheres for a budget, or for the least one above it whose spheres are worth more than `floor`. */
function selectAbove(
  { kinds }: Catalogue,
  order: Order,
  budget: number,
  floor: number,
  blur?: Random,
): Int32Array | undefined {
  const ranked = rank(kinds, order, blur);
  for (let step = firstStep / 8, share = budget; ; share += step, step *= 1.3) {
    const chosen = select(kinds, ranked, Math.min(share, leeway));
    if (chosen.length > 0 && worth(kinds, order, chosen) > floor) return chosen;
    if (share >= leeway) return undefined;
  }
}

/** Those spheres of a packing that is too large that are inside the container at the given size. */
function trim(catalogue: Catalogue, instance: Instance, kinds: Int32Array, { centers }: Packing): Load | undefined {
  const { dimension: n, count, tolerance } = instance;
  const size = scaledSize(catalogue, instance);
  const batch = { ...createWallBatch(n, count), centers, size };
  let inside = Int32Array.from(kinds.keys());
  for (const wall of instance.container.walls) {
    batch.reach.set(reachFor(instance, wall));
    wall.evaluate(batch);
    inside = inside.filter((i) => batch.phi[i] >= -tolerance);
  }
  const kept = inside.map((i) => kinds[i]);
  return toLoad(catalogue, subset(instance, inside), kept, { centers: gather(centers, n, inside), size });
}

interface Outcome {
  /** All the spheres if they fit, or else as many as happen to lie inside. */
  readonly load?: Load;
  /** The container's volume over the least that held the spheres. */
  readonly ratio?: number;
}

function* attempt(
  catalogue: Catalogue,
  strategy: Strategy,
  kinds: Int32Array,
  context: Context,
  isPatient: boolean,
): Generator<undefined, Outcome> {
  const instance = createInstance(catalogue.problemOf(kinds), catalogue.plugin);
  const size = scaledSize(catalogue, instance);
  const { container, lowerBound } = instance;
  // The size may be out of reach by a bound that knows more than volume.
  if (lowerBound > size * leeway) return {};
  let least: Packing | undefined;
  for (const packing of strategy.run(instance, context)) {
    if (packing && packing.size < (least?.size ?? Infinity)) {
      if (!packing.tight) least = { centers: packing.centers.slice(), size: packing.size };
      const load = packing.size <= size * (1 + 1e-5) ? toLoad(catalogue, instance, kinds, packing) : undefined;
      if (load) return { load };
    }
    yield;
    if (timeLeft(context) <= 0 && (least || !isPatient)) break;
  }
  if (!least) return {};
  // A cut through a periodic cell does not repeat, and one through a settled bed may take away supports.
  const mayTrim = !instance.cell && instance.structure !== "settled";
  return {
    load: mayTrim ? trim(catalogue, instance, kinds, least) : undefined,
    ratio: container.volume(size) / container.volume(least.size),
  };
}

/** Yields loads for an order, each worth more than the one before and than `floor`. */
export function* drive(
  catalogue: Catalogue,
  strategy: Strategy,
  order: Order,
  context: Context,
  floor: Load | undefined,
): Generator<Load | undefined> {
  const { kinds, problem } = catalogue;
  const seconds = timeLeft(context);
  const everything = order.reduce((sum, { kind, most }) => sum + most * kinds[kind].share, 0);
  const usual = 1.75 / problem.dimension;
  let best = worth(kinds, order, floor?.kinds);
  let held = floor ? shareOf(kinds, floor.kinds) : 0;
  // Equal spheres in a periodic cell may reach their bound, as a crystal, where a few less find no packing.
  const mayCrystallise = order.length === 1 && problem.periodic?.includes(true) && !isDisordered(problem);
  let budget = mayCrystallise || everything < 1.1 * usual ? leeway : usual;
  let step = 0;
  for (let tried = 0; ; tried++) {
    // With no plain load to fall back on, the first one is finished whatever the time.
    const isPatient = isDisordered(problem) && best < 0 && tried < mostPatientAttempts;
    if (!isPatient && (context.secondsLeft ? timeLeft(context) <= 0 : tried >= fixedAttempts)) return;
    const blur = tried > 2 && tried % 2 === 1 ? context.random : undefined;
    const chosen =
      (blur && selectAbove(catalogue, order, budget, best, blur)) || selectAbove(catalogue, order, budget, best);
    if (!chosen) return;
    const slice = seconds * (firstSlices[tried] ?? leastSlice);
    const own = within(context, tried < firstSlices.length ? slice : Math.max(slice, timeLeft(context) / 2));
    const { load, ratio } = yield* attempt(catalogue, strategy, chosen, own, isPatient);
    const value = worth(kinds, order, load?.kinds);
    if (load && value > best) {
      [best, held] = [value, shareOf(kinds, load.kinds)];
      yield load;
    } else yield;

    const share = shareOf(kinds, chosen);
    const fits = load?.kinds.length === chosen.length;
    step = fits ? Math.max(2 * step, tried === 0 ? 0.05 : firstStep) : Math.min(2 * step, -firstStep);
    budget =
      fits || ratio !== undefined ? share * Math.min(ratio ?? 1, 1) * Math.max(1 + step, 0.5) : (held + share) / 2;
  }
}
