// One distinct layout in words and figures.
import { materialOf } from "../model/handiness.js";
import type { BinType, OrderModel } from "../model/model.js";
import { nearestTotals } from "../model/totals.js";
import type { LayoutMark } from "../plugins/format.js";
import type { Tag } from "../problem/problem.js";
import type { Figure } from "./figure.js";
import { formatAmount, formatNumber, formatShare } from "./numbers.js";
import { type BinShape, formatSides } from "./stock.js";

/** Figures by their names. One that does not apply has no text. */
export type Texts = Readonly<Record<string, string | false | undefined>>;

/** The items of one row in one bin. */
export interface PartLine {
  readonly row: number;
  readonly label: string;
  readonly diameter: number;
  /** The diameter of a ring's hole. */
  readonly bore: number | undefined;
  /** Of one item. */
  readonly mass: number | undefined;
  readonly count: number;
  /** How many of them lie in a ring's hole. */
  readonly nested: number;
}

/** What a layout's figures are made from. */
export interface LayoutFacts extends LayoutMark {
  readonly binType: number;
  readonly size: number;
  readonly shape: BinShape;
  /** The bins that hold it, as the solution numbers them. */
  readonly bins: readonly number[];
  /** The spheres of the first of those, by their numbers in the solution. Pinned ones are not among them. */
  readonly spheres: readonly number[];
  /** By row. */
  readonly parts: readonly PartLine[];
  readonly remnant: readonly number[] | undefined;
}

export interface LayoutSummary extends LayoutFacts {
  readonly group: Tag | undefined;
  /** The volume of one bin's parts, less their holes. */
  readonly material: number;
  /** Of one bin: its mass, fill, yield, cost and remnant. */
  readonly figures: Texts;
}

/** The mass of so many of each part, summed on the decimals as written. */
export const massOf = (parts: readonly Pick<PartLine, "count" | "mass">[]): number =>
  nearestTotals.round(parts.map(({ count, mass = 0 }) => [count, mass]));

export function formatMass({ problem: { massUnit } }: OrderModel, mass: number): string {
  return formatAmount(mass) + (massUnit ? ` ${massUnit}` : "");
}

/** A figure for each text that there is, named by its key. */
export const toFigures = (texts: Texts): Figure[] =>
  Object.entries(texts).flatMap(([key, text]) => (text ? [{ key, name: key, text }] : []));

/** A volume in many dimensions may be beyond the range of a double, and then there is none. */
export const describeYield = (material: number, volume: number): string | false =>
  volume > 0 && volume < Infinity && formatShare(material / volume);

function describeMass(model: OrderModel, { maxMass }: BinType, parts: readonly PartLine[]): string | false {
  if (maxMass < Infinity) return `${formatAmount(massOf(parts))} of ${formatMass(model, maxMass)}`;
  return parts.some(({ mass }) => mass !== undefined) && formatMass(model, massOf(parts));
}

export function describeLayout(model: OrderModel, facts: LayoutFacts, isPriced: boolean): LayoutSummary {
  const { itemTypes, space, problem } = model;
  const { parts, shape, remnant } = facts;
  const binType = model.binTypes[facts.binType];
  const volumeOf = (isSolid: boolean): number =>
    parts.reduce((sum, { row, count }) => {
      const { radius, hole } = itemTypes[row];
      return sum + count * materialOf({ radius, hole: isSolid ? 0 : hole }, space.dimension);
    }, 0);
  const material = volumeOf(false);
  const figures = {
    mass: describeMass(model, binType, parts),
    fill:
      binType.maxFill < Infinity &&
      `${formatShare(volumeOf(true) / shape.volume)} of ${formatNumber(100 * binType.maxFill)}%`,
    yield: describeYield(material, shape.volume),
    cost: isPriced && formatAmount(binType.cost),
    remnant: remnant && formatSides(remnant, problem.unit, "down", 5),
  };
  return { ...facts, group: itemTypes[parts[0]?.row]?.group, material, figures };
}
