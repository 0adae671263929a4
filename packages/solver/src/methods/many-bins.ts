import { countBins, countListed, type Model } from "@phipack/core/internal";
import { boundOnBins } from "@phipack/geometry/internal";
import { createConstructor } from "../construct/one-bin.js";
import { type BinPacker, constructBins, wholeDemand } from "../many-bins/demand.js";
import { searchBins } from "../many-bins/search.js";
import { searchBin } from "../one-bin/search.js";
import { refuseMisfits } from "../presolve/misfits.js";
import { certifyLayouts, isSound, mergeTypes, propose } from "../presolve/postsolve.js";
import { presolve } from "../presolve/presolve.js";
import type { Method } from "./method.js";

/** Every item, in as few bins of the given size as it can. The cost is their number. */
export function manyBins(model: Model): Method {
  const presolved = presolve(model);
  refuseMisfits(presolved);
  const { itemTypes } = presolved;
  const count = countListed(model.problem);
  const { bound, isChecked } = boundOnBins(presolved);
  const construct = createConstructor(presolved);
  return {
    count,
    countInOneBin: Math.ceil(count / bound),
    bound,
    isChecked,
    construct() {
      const layouts = constructBins({ itemTypes, construct }, wholeDemand(itemTypes));
      return layouts && certifyLayouts(presolved, layouts);
    },
    *search(strategy, { initial, leader: _, ...context }) {
      const packer: BinPacker = {
        itemTypes,
        construct,
        *search(knapsack, slice, known) {
          let best = known.toBeat;
          for (const layout of searchBin(presolved, strategy, knapsack, slice, known)) {
            best = layout ?? best;
            yield;
          }
          yield;
          return best;
        },
      };
      const resumed = initial && isSound(model, initial) ? mergeTypes(presolved, initial) : undefined;
      for (const layouts of searchBins(packer, bound, context, resumed)) {
        yield layouts && propose(presolved, layouts, countBins(layouts));
      }
    },
  };
}
