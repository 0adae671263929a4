// A result in words and figures. The command, the pictures and the playground only lay this out.
import { toResult } from "../adapters/arrangement.js";
import { createModel } from "../adapters/create-model.js";
import { objectiveOf } from "../adapters/goal.js";
import { asPlaced } from "../adapters/scale.js";
import { countBins, countPlaced } from "../model/layouts.js";
import type { OrderModel, Result } from "../model/model.js";
import type { ContainerPlugin, Containers } from "../plugins/container.js";
import { hasOneContainer, type Order } from "../problem/problem.js";
import { freeParameters } from "../problem/ranges.js";
import type { StatedPlan } from "../problem/solution.js";
import type { Answer, Figure, Phrases } from "./figure.js";
import { formatCount, formatNumber, formatShare, plural } from "./numbers.js";
import { shapeOf } from "./stock.js";
import { isBed, type Terms, type Trade, tradeOf } from "./terms.js";

export interface Summary extends Answer {
  readonly solution: StatedPlan;
  readonly trade: Trade;
  readonly model: OrderModel;
  readonly result: Result;
  /** Such as "37 circles placed, 13 left over" or "75 spheres in 5 containers, plus 2 pinned". */
  readonly contents: string;
  readonly counts: { readonly placed: number; readonly leftOver: number; readonly pinned: number };
  /** By item type: how many are placed, and how many more were on offer. */
  readonly placed: Int32Array;
  readonly leftOver: Int32Array;
  /** The container's size, and its diameter if the size is a radius. A rectangle has its sides. Empty with stock. */
  readonly sizes: readonly Figure[];
  /** How much of the room is used. */
  readonly usage: readonly Figure[];
  readonly phrases: Phrases;
}

function lengthPhrase({ unit }: Order, { rescale }: ContainerPlugin, { size }: Terms): Phrases["length"] {
  // A container that must be rescaled has a size that is not a length.
  const suffix = unit && !rescale ? ` ${unit}` : "";
  return (value, rounding) => formatNumber((size?.factor ?? 1) * value, rounding) + suffix;
}

/** `Summary.sizes`, which needs no look at the spheres. */
export function sizesOf({ problem, size }: StatedPlan, containers: Containers, terms: Terms = {}): Figure[] {
  if (size === undefined || !hasOneContainer(problem)) return [];
  const [container] = [containers].flat();
  const length = lengthPhrase(problem, container, terms);
  const own = { key: "size", name: terms.size?.label ?? container.sizeName, text: length(size, "up"), isKey: true };
  const diameter = { key: "diameter", name: "diameter", text: length(2 * size, "up"), isKey: true };
  if (container.defaultSize !== undefined && !terms.size) {
    const shape = shapeOf({ container, problem }, size);
    const sides = { key: "sides", name: "sides", text: shape.text, isKey: true };
    if (shape.isRectangular) return size !== 1 && objectiveOf({ size, ...problem }).isSizeFree ? [own, sides] : [sides];
  }
  return container.sizeName === "radius" && !terms.size ? [own, diameter] : [own];
}

/** A particle bed has a porosity, a container that was made to measure a density, and stock a share that is used. */
function describeUsage({ binTypes, problem }: OrderModel, density: number | undefined): Figure[] {
  if (density === undefined) return [];
  const share = (value: number): string => formatNumber(value, "nearest", 4);
  const solid = { key: "density", name: "density", text: share(density), isKey: true };
  if (isBed(problem)) return [solid, { key: "voids", name: "porosity", text: share(1 - density) }];
  return [binTypes[0].size === undefined ? solid : { ...solid, name: "material used", text: formatShare(density) }];
}

function describeContents(model: OrderModel, result: Result, counts: Summary["counts"], phrases: Phrases): string {
  const { dimension } = model.space;
  const hasBins = model.objective.supply > 1;
  const isChosen = model.itemTypes.some(({ least, most }) => least < most);
  const parts = [phrases.items(counts.placed) + (isChosen ? " placed" : "")];
  if (hasBins) parts[0] += ` ${phrases.binName === "sheet" ? "on" : "in"} ${phrases.bins(countBins(result.layouts))}`;
  if (dimension > 3) parts[0] += `${hasBins ? " of" : " in"} ${dimension} dimensions`;
  if (counts.leftOver > 0) parts.push(`${formatCount(counts.leftOver)} left over`);
  if (counts.pinned > 0) parts.push(`plus ${formatCount(counts.pinned)} pinned`);
  return parts.join(", ");
}

/** The model of a solution's problem. Its item types have the radii with which they are placed. */
function modelOf(solution: StatedPlan, containers: Containers, asked: Order | undefined): OrderModel {
  const model = createModel(solution.problem, containers);
  if (asked && freeParameters(asked.container).length > 0) return { ...model, objective: objectiveOf(asked) };
  if (!model.objective.scalesItems) return model;
  return { ...model, itemTypes: createModel(asPlaced(solution).problem, containers).itemTypes };
}

/** A solution does not say which parameters were free. To have those shown, pass the problem that was `asked`. */
export function summarize(solution: StatedPlan, containers: Containers, terms: Terms = {}, asked?: Order): Summary {
  const model = modelOf(solution, containers, asked);
  const result = toResult(model, solution);
  const trade = tradeOf(model.problem, containers);
  const [{ container, obstacles }] = model.binTypes;
  const placed = countPlaced(model, result.layouts);
  const leftOver = placed.map((count, type) => {
    const { most, run } = model.itemTypes[type];
    // What is on offer without limit is never left over.
    return most === Infinity || run !== undefined ? 0 : Math.max(0, most - count);
  });
  const sum = (each: Int32Array): number => each.reduce((total, count) => total + count, 0);
  const counts = { placed: sum(placed), leftOver: sum(leftOver), pinned: obstacles.length };
  const sizes = sizesOf(solution, containers, terms);
  const { item = trade.item, bin = trade.bin } = terms;
  const phrases: Phrases = {
    size: sizes[0],
    placed: counts.placed,
    itemName: item,
    binName: bin,
    best: solution.bounds === "unchecked" ? "best by the plugin's own figures" : "proved best",
    items: (count) => plural(count, item),
    bins: (count) => plural(count, bin),
    length: lengthPhrase(model.problem, container, terms),
  };
  const answer = model.objective.describe(model, result, phrases);
  return {
    ...answer,
    figures: answer.figures.filter(({ key }) => sizes.every((size) => size.key !== key)),
    solution,
    trade,
    model,
    result,
    contents: describeContents(model, result, counts, phrases),
    counts,
    placed,
    leftOver,
    sizes,
    usage: describeUsage(model, result.density),
    phrases,
  };
}
