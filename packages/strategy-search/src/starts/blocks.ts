import { layBlocks } from "../lattice/blocks.js";
import { type LatticeSearch, searchFor } from "../lattice/lattice-search.js";
import { blockProtocol } from "../measures/protocol.js";
import { isWorthSegregating, type SizeClass } from "../measures/size-classes.js";
import { starting } from "../tuning.js";
import { screening } from "./screening.js";
import type { Start, StartSetting } from "./start.js";

const { looseWeight, tightWeight, slack: mostSlack, squeeze: mostSqueeze, looseness } = starting.blocks;

/**
 * Lays each size class as a crystal of its own, in layers or in shells. A melt never segregates that far. Rows that span
 * the container exactly, or are squeezed, may gain much or may never become feasible, so they are a start apart. Above
 * 2D they seldom decompress in time.
 */
export function blocks({ system, classes, protocol, random }: StartSetting): Start[] {
  const { soft, scales } = system;
  if (!isWorthSegregating(classes, soft.instance.dimension)) return [];
  const searches = new Map<SizeClass, LatticeSearch>();
  const searchOf = (one: SizeClass): LatticeSearch => {
    const search = searches.get(one) ?? searchFor(soft, one.spacing, one.sites, random, scales.jammedSize);
    searches.set(one, search);
    return search;
  };
  const create = (weight: number, squeeze: () => number): Start => {
    const screen = screening(system, random, function* () {
      const [isRising, isLayered, slack] = [random.next() < 0.5, random.next() < 0.5, mostSlack * random.next()];
      const packing = yield* layBlocks(soft, classes, { isRising, isLayered, slack, squeeze, searchOf });
      return packing && { ...packing, family: `${isRising} ${isLayered}` };
    });
    let failures = 0;
    return {
      weight,
      protocol: blockProtocol(soft.instance, protocol),
      *place(seconds) {
        // It gives up after two rounds in a row for which it could lay nothing.
        const from = failures < 2 ? yield* screen(seconds) : undefined;
        failures = from === undefined ? failures + 1 : 0;
        return from;
      },
    };
  };
  const loose = create(looseWeight, () => -looseness);
  const tight = create(tightWeight, () => (random.next() < 0.5 ? 0 : mostSqueeze * random.next() ** 2));
  return soft.instance.dimension > 2 ? [loose] : [loose, tight];
}
