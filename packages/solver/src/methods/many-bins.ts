import { countListed, type Layout, type OrderModel, toLayouts, withBinType } from "@phipack/core/internal";
import { boundOnCost } from "@phipack/geometry/internal";
import { constructBins } from "../many-bins/construct.js";
import { wholeDemand } from "../many-bins/demand.js";
import { Ledger } from "../many-bins/ledger.js";
import { searchBins } from "../many-bins/search.js";
import { Stockroom } from "../many-bins/shop.js";
import { shortageError } from "../many-bins/shortage.js";
import { tidy } from "../many-bins/tidy.js";
import { certifyLayouts, isSound, mergeTypes, propose } from "../presolve/postsolve.js";
import { presolve } from "../presolve/presolve.js";
import { follow } from "../run/follow.js";
import type { Method } from "./method.js";

/** Every item, in bins of the least total cost. */
export function manyBins(model: OrderModel): Method {
  const presolved = model.binTypes.map((_, binType) => presolve(withBinType(model, binType)));
  const { bound, isChecked, byGroup, shortage } = boundOnCost(model, presolved);
  if (shortage) throw shortageError(model, shortage, isChecked);
  const count = countListed(model.problem);
  const stockroom = new Stockroom(model, presolved);
  const shop = stockroom.open(byGroup);
  const volume = shop.itemTypes.reduce((sum, { most, weight }) => sum + most * weight, 0);
  const limits = [
    model.maxBins < Infinity && `a maxBins of ${model.maxBins}`,
    model.binTypes.some(({ supply }) => supply < Infinity) && "the counts of the stock",
  ].filter(Boolean);
  return {
    count,
    countInOneBin: Math.ceil(count / Math.max(volume, byGroup.size, 1)),
    bound,
    isChecked,
    usesLp: true,
    followsLeader: true,
    ...(limits.length > 0 && {
      shortfall: { isRuledOut: false, seconds: Infinity, task: `fit the spheres within ${limits.join(" and ")}` },
    }),
    construct() {
      if (byGroup.size === 0) return toLayouts(model, [], presolved[0].size);
      const layouts = constructBins(shop, wholeDemand(shop));
      return layouts && new Ledger(shop, layouts).excess === 0 ? certifyLayouts(stockroom, layouts) : undefined;
    },
    *search(strategy, { initial, leader, ...context }) {
      const resumed = initial && isSound(model, initial) ? mergeTypes(stockroom, initial) : undefined;
      const leading = leader && follow(leader, (layouts): Layout[] => mergeTypes(stockroom, layouts));
      for (const layouts of searchBins(stockroom.open(byGroup, strategy), context, [resumed, leading?.()], leading)) {
        yield layouts && propose(stockroom, layouts, model.objective.cost(model, layouts));
      }
    },
    finish: {
      msFor: (seconds) => Math.min(300 * seconds, 150 + 20 * seconds + count / 100),
      async apply(layouts, { allowance, isResumed }) {
        if (byGroup.size === 0 || isResumed) return undefined;
        // Verifying the plan takes the rest.
        const isLate = (): boolean => allowance.isTimed && allowance.left() < count / 150;
        return certifyLayouts(stockroom, tidy(shop, stockroom.stock, mergeTypes(stockroom, layouts), isLate));
      },
    },
  };
}
