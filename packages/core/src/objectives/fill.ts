import type { Objective, OrderModel } from "../model/model.js";
import { obstacleTerms, totalsOf, valueTerms } from "../model/totals.js";
import { decimalSum, nearestDouble } from "../numbers/decimal-sum.js";
import type { Phrases } from "../summary/figure.js";
import { formatNumber } from "../summary/numbers.js";

/** With one item type, a bound on the value is best said as a count. */
function describeBound(model: OrderModel, upperBound: number, { items }: Phrases): string {
  const offered = model.itemTypes.filter(({ most }) => most > 0);
  const text = formatNumber(upperBound, "up");
  const pinned = nearestDouble(decimalSum(obstacleTerms(model)));
  // Beside pins of a huge value, the count is lost in the rounding.
  if (offered.length !== 1 || !(offered[0].value > 1e-7 * pinned)) return text;
  return `${text} (${items(Math.floor((upperBound - pinned) / offered[0].value + 1e-6))})`;
}

export const fill: Objective = {
  summary: "The spheres of greatest total value that one container holds",
  isSizeFree: false,
  mayLeaveOut: true,
  supply: 1,
  measure: { name: "value", sign: -1, takesTarget: true },
  // Subtracting from 0 never gives −0.
  cost: (model, layouts) => 0 - totalsOf(model).round(valueTerms(model, layouts)),
  breakTie: (model, first, second) =>
    decimalSum(valueTerms(model, second)).compare(decimalSum(valueTerms(model, first))),
  optimalCost: (_, bound) => bound,
  record: ({ cost, bound }) => ({ value: 0 - cost, ...(bound > -Infinity && { upperBound: 0 - bound }) }),
  boundIn: ({ upperBound }) => 0 - (upperBound ?? Infinity),
  describe(model, { cost, bound, status }, phrases) {
    const { placed, items, best } = phrases;
    const isValued = model.problem.spheres.some(({ value }) => value !== undefined);
    const isBest = status === "optimal";
    const name = isValued ? "value" : model.space.dimension === 2 ? "area" : "volume";
    const value = formatNumber(0 - cost, "down");
    const figures = [{ key: "cost", name, text: isBest ? `${value}, ${best}` : value, isKey: isValued || isBest }];
    if (bound > -Infinity && !isBest) {
      figures.push({ key: "bound", name: "upper bound", text: describeBound(model, -bound, phrases), isKey: isValued });
    }
    return {
      headline: { key: "placed", name: "this many fit", text: items(placed) },
      brief: `${placed} placed, ${name} ${value}`,
      figures,
      whenOptimal: `the ${name} met the upper bound, so this is ${best}`,
      mayGain: "place more",
    };
  },
};
