// Fills a bin with a strategy that can only shrink a container. It chooses items for a share of the bin, has them
// packed, and corrects the share by how much too large the container came out.
import type { Instance, Packing, Random, Strategy } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { createInstance, reachFor } from "@phipack/geometry";
import { gather, subset, wallGaps } from "@phipack/geometry/internal";
import type { Presolved } from "../presolve/presolve.js";
import { type Context, timeLeft, within } from "../run/time-limit.js";
import { isDisordered } from "../shape.js";
import { type Knapsack, rank, select, shareOf, valueIn, wholeBin } from "./knapsack.js";
import { toLayout } from "./scale-back.js";

const fixedAttempts = 6;
const mostPatientAttempts = 20;
/** Shares of the time for the first attempts, which mostly measure. Each later one has half of what is left. */
const firstSlices = [0.08, 0.17];
const leastSlice = 0.08;
/** The first change in the share of the bin. It doubles while attempts keep going the same way. */
const firstStep = 0.003;

/** The items for a budget, or for the least one above it whose items are worth more than `floor`. */
function selectAbove(
  { itemTypes }: Presolved,
  knapsack: Knapsack,
  budget: number,
  floor: number,
  noise?: Random,
): Int32Array | undefined {
  const ranked = rank(itemTypes, knapsack, noise);
  for (let step = firstStep / 8, share = budget; ; share += step, step *= 1.3) {
    const chosen = select(itemTypes, ranked, Math.min(share, wholeBin));
    if (chosen.length > 0 && valueIn(itemTypes, knapsack, chosen) > floor) return chosen;
    if (share >= wholeBin) return undefined;
  }
}

/** Those items of a packing that is too large that are inside the container at the given size. */
function trim(presolved: Presolved, instance: Instance, items: Int32Array, { centers }: Packing): Layout | undefined {
  const size = presolved.size / instance.sizeUnit;
  const gaps = wallGaps(instance.container, { centers, size }, (wall, i) => reachFor(instance, wall)[i]);
  const inside = Int32Array.from(items.keys()).filter((i) => gaps[i] >= -instance.tolerance);
  const kept = inside.map((i) => items[i]);
  const packing = { centers: gather(centers, instance.dimension, inside), size };
  return toLayout(presolved, subset(instance, inside), kept, packing);
}

interface Outcome {
  /** All the items if they fit, or else as many as happen to lie inside. */
  readonly layout?: Layout;
  /** The bin's volume over the least that held the items. */
  readonly ratio?: number;
}

function* attempt(
  presolved: Presolved,
  strategy: Strategy,
  items: Int32Array,
  context: Context,
  isPatient: boolean,
): Generator<undefined, Outcome> {
  const instance = createInstance(presolved.problemOf(items), presolved.model.binTypes[0].container);
  const size = presolved.size / instance.sizeUnit;
  const { container, lowerBound } = instance;
  // The size may be out of reach by a bound that knows more than volume.
  if (lowerBound > size) return {};
  let least: Packing | undefined;
  for (const packing of strategy.run(instance, context)) {
    if (packing && packing.size < (least?.size ?? Infinity)) {
      if (!packing.tight) least = { centers: packing.centers.slice(), size: packing.size };
      const layout = packing.size <= size * (1 + 1e-5) ? toLayout(presolved, instance, items, packing) : undefined;
      if (layout) return { layout };
    }
    yield;
    if (timeLeft(context) <= 0 && (least || !isPatient)) break;
  }
  if (!least) return {};
  // A cut through a periodic cell does not repeat, and one through a settled bed may take away supports.
  const mayTrim = !instance.cell && instance.structure !== "settled";
  return {
    layout: mayTrim ? trim(presolved, instance, items, least) : undefined,
    ratio: container.volume(size) / container.volume(least.size),
  };
}

/** Yields layouts, each worth more than the one before and than `toBeat`. */
export function* fillThroughRun(
  presolved: Presolved,
  strategy: Strategy,
  knapsack: Knapsack,
  context: Context,
  toBeat: Layout | undefined,
): Generator<Layout | undefined> {
  const { itemTypes, model } = presolved;
  const seconds = timeLeft(context);
  const everything = knapsack.reduce((sum, { itemType, most }) => sum + most * itemTypes[itemType].share, 0);
  const usual = 1.75 / model.space.dimension;
  let best = valueIn(itemTypes, knapsack, toBeat?.itemTypes);
  let held = toBeat ? shareOf(itemTypes, toBeat.itemTypes) : 0;
  // Equal spheres in a periodic cell may reach their bound, as a crystal, where a few less find no packing.
  const mayCrystallise = knapsack.length === 1 && model.space.isPeriodic && !isDisordered(model);
  let budget = mayCrystallise || everything < 1.1 * usual ? wholeBin : usual;
  let step = 0;
  for (let tried = 0; ; tried++) {
    // With no constructed layout to fall back on, the first one is finished whatever the time.
    const isPatient = isDisordered(model) && best < 0 && tried < mostPatientAttempts;
    if (!isPatient && (context.secondsLeft ? timeLeft(context) <= 0 : tried >= fixedAttempts)) return;
    const noise = tried > 2 && tried % 2 === 1 ? context.random : undefined;
    const chosen =
      (noise && selectAbove(presolved, knapsack, budget, best, noise)) ||
      selectAbove(presolved, knapsack, budget, best);
    if (!chosen) return;
    const slice = seconds * (firstSlices[tried] ?? leastSlice);
    const own = within(context, tried < firstSlices.length ? slice : Math.max(slice, timeLeft(context) / 2));
    const { layout, ratio } = yield* attempt(presolved, strategy, chosen, own, isPatient);
    const value = valueIn(itemTypes, knapsack, layout?.itemTypes);
    if (layout && value > best) {
      [best, held] = [value, shareOf(itemTypes, layout.itemTypes)];
      yield layout;
    } else yield;

    const share = shareOf(itemTypes, chosen);
    const fits = layout?.itemTypes.length === chosen.length;
    step = fits ? Math.max(2 * step, tried === 0 ? 0.05 : firstStep) : Math.min(2 * step, -firstStep);
    budget =
      fits || ratio !== undefined ? share * Math.min(ratio ?? 1, 1) * Math.max(1 + step, 0.5) : (held + share) / 2;
  }
}
