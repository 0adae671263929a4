import type { AnyProblem, ContainerPlugin } from "@phipack/core";
import { InputError, limits } from "@phipack/core";
import { sphereValue } from "@phipack/geometry/internal";
import { leeway } from "../stock/capacity.js";
import { type Catalogue, createCatalogue, leastBins, nameRow, refuseMisfits } from "../stock/catalogue.js";
import { loadWith } from "../stock/loader.js";
import { type Order, worth } from "../stock/order.js";
import { createPlainLoader } from "../stock/plain-load.js";
import { mostWorth } from "../stock/worth-bound.js";
import type { Goal } from "./goal.js";
import { createLayouts, isSound } from "./layout.js";

const mostNotes = 5;

/** Drops the last digits of a sum, so that three spheres worth 0.7 are worth 2.1. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** Everything on offer that is worth placing, each kind up to its capacity. */
function orderAll({ problem, kinds, misfits }: Catalogue): Order {
  // A run ends at its first sphere that cannot fit.
  const ends = new Map(misfits.toReversed().map((row) => [problem.spheres[row].run, row]));
  return kinds.flatMap(({ rows, count, capacity, likely, run }, kind) => {
    const field = `spheres[${rows[0]}]`;
    const value = sphereValue(problem, rows[0]);
    if (problem.spheres[rows[0]].value === undefined && !(value > 1e-290 && value < 1e290)) {
      throw new InputError(
        `The volume of ${field} is beyond the range of a number; give it a value.`,
        `${field}.value`,
      );
    }
    if (count === Infinity && likely > limits.count) {
      const row = rows.find((at) => problem.spheres[at].count === "any") as number;
      const message = `About ${Number(likely.toPrecision(2))} of ${nameRow(problem, row)} would fit, which is past the limit of ${limits.count} spheres; give a count.`;
      throw new InputError(message, `spheres[${row}].count`);
    }
    const required = rows.map((row) => problem.spheres[row]).filter((row) => row.required);
    const least = required.reduce((sum, row) => sum + ((row.count as number | undefined) ?? 1), 0);
    const isWanted = run === undefined ? value > 0 : rows[0] < (ends.get(run) ?? Infinity);
    const most = isWanted ? Math.max(least, Math.min(count, capacity)) : least;
    return most > 0 ? [{ kind, least, most, value }] : [];
  });
}

/** Cuts the longest lines of an order until no answer can pass the limit on spheres. */
function withinLimit({ kinds }: Catalogue, order: Order, limit: number): { order: Order; count: number } {
  const countOf = (lines: Order): number =>
    mostWorth(
      kinds,
      lines.map((line) => ({ ...line, value: 1 })),
    );
  let cut = order;
  for (let longest = limit; countOf(cut) > limit && longest > 0; longest = Math.floor(longest / leeway / 1.02)) {
    cut = order.map((line) => ({ ...line, most: Math.max(line.least, Math.min(line.most, longest)) }));
  }
  return { order: cut, count: countOf(cut) };
}

function noteMisfits({ problem, misfits }: Catalogue): string[] {
  const notes = misfits
    .slice(0, mostNotes)
    .map((row) => `${nameRow(problem, row)} is too large for the container, and is left out.`);
  return misfits.length > mostNotes ? [...notes, `${misfits.length - mostNotes} more rows are too large.`] : notes;
}

/** A distribution is drawn until it overfills its container, so a run that does not was drawn for a smaller one. */
function noteShortRuns({ problem, kinds, misfits }: Catalogue): string[] {
  const volumes = new Map<number | undefined, number>();
  for (const { run, density } of kinds) volumes.set(run, (volumes.get(run) ?? 0) + density);
  for (const row of misfits) volumes.delete(problem.spheres[row].run);
  volumes.delete(undefined);
  if (![...volumes.values()].some((volume) => volume < 1 / leeway)) return [];
  return ["The draws on offer may run out before this container is full; for more, solve the distribution itself."];
}

/** The spheres of greatest total value that the given container holds. A result costs minus its value. */
export function fill(problem: AnyProblem, plugin: ContainerPlugin): Goal {
  const catalogue = createCatalogue(problem, plugin);
  refuseMisfits(catalogue, ({ required }) => required === true);
  const { kinds } = catalogue;
  const values = problem.spheres.map((_, row) => sphereValue(problem, row));
  const pins = values.filter((_, row) => problem.spheres[row].center);
  const pinned = pins.reduce((sum, value) => sum + value, 0);
  const offer = orderAll(catalogue);
  const { order, count } = withinLimit(catalogue, offer, limits.count - pins.length);
  const upperBound = tidy(pinned + mostWorth(kinds, offer));
  const required = kinds.map(() => 0);
  for (const { kind, least } of order) required[kind] = least;
  const isProved = leastBins(kinds, required) > 1;

  const layouts = createLayouts(catalogue, {
    hasBins: false,
    cost(placed) {
      const counts = new Int32Array(values.length);
      for (const { row } of placed) counts[row]++;
      return 0 - tidy(counts.reduce((sum, times, row) => sum + times * values[row], pinned));
    },
  });
  const plainLoad = createPlainLoader(catalogue);
  const bound = 0 - upperBound * (1 - 1e-13);
  return {
    notes: [...noteMisfits(catalogue), ...noteShortRuns(catalogue)],
    count: count + pins.length,
    bound,
    costOfTarget: (value) => -value,
    opening() {
      const load = isProved ? undefined : plainLoad(order);
      return load && layouts.certify([{ load, copies: 1 }]);
    },
    *search(strategy, { initial: resumed, ...context }) {
      if (isProved || order.length === 0) return;
      const initial = resumed && layouts.planOf(resumed)[0]?.load;
      const floor = resumed && isSound(layouts, catalogue, resumed) ? initial : undefined;
      for (const load of loadWith(catalogue, strategy, order, context, {
        initial,
        floor,
        plain: () => plainLoad(order),
      })) {
        yield load && layouts.propose([{ load, copies: 1 }], -pinned - worth(kinds, order, load.kinds));
      }
    },
    arrange: layouts.arrange,
    adopt: layouts.adopt,
    figures: (result) => ({
      density: layouts.volumeOf(result),
      value: 0 - result.size,
      upperBound: result.size <= bound ? 0 - result.size : upperBound,
    }),
    shortfall: {
      limit: 0,
      isProved,
      seconds: isProved ? 0 : Infinity,
      explain: () => `It is ${isProved ? "" : "not "}proved impossible to fit the required spheres.`,
    },
  };
}
