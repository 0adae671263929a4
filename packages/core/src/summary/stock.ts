import type { BinType } from "../model/model.js";
import { containerParameters } from "../parse/parameters.js";
import type { Order } from "../problem/problem.js";
import type { Rounding } from "./figure.js";
import { formatNumber } from "./numbers.js";

/** One bin type at one size. */
export interface BinShape {
  readonly volume: number;
  /** Of its bounding box. */
  readonly high: readonly number[];
  readonly sides: readonly number[];
  /** Whether it fills that box. */
  readonly isRectangular: boolean;
  /** Such as "1250 × 2500 mm" or "diameter 68 mm". */
  readonly text: string;
}

/** Without prices, stock costs its volume. */
export const isPriced = ({ stock = [] }: Order): boolean => stock.some(({ cost }) => cost !== undefined);

/** Such as "1250 × 2500 mm". The last digits of a length are only rounding, and do not decide how it is rounded. */
export function formatSides(sides: readonly number[], unit?: string, rounding?: Rounding, digits?: number): string {
  const lengths = sides.map((side) => formatNumber(Number(side.toPrecision(10)), rounding, digits));
  return lengths.join(" × ") + (unit ? ` ${unit}` : "");
}

export function shapeOf(
  { container: plugin, problem }: Pick<BinType, "container" | "problem">,
  size: number,
): BinShape {
  const container = plugin.create(containerParameters(plugin, problem), problem.dimension);
  const [volume, { low, high }] = [container.volume(size), container.bounds(size)];
  const sides = high.map((end, k) => end - low[k]);
  const isRectangular = sides.reduce((share, side) => share / side, volume) > 1 - 1e-12;
  const box = `${isRectangular ? "" : `${plugin.name} `}${formatSides(sides, problem.unit, "up")}`;
  const text = plugin.sizeName === "radius" ? `diameter ${formatSides([2 * size], problem.unit, "up")}` : box;
  return { volume, high, sides, isRectangular, text };
}

/** A shorter end than this share of the side is scrap. */
const leastRemnant = 0.1;

/** The sides of what is left at the high end of the longest side, past `reach` along each axis, if it is worth keeping. */
export function remnantOf({ high, sides, isRectangular }: BinShape, reach: readonly number[]): number[] | undefined {
  const longest = Math.max(...sides);
  const left = sides.map((side, k) => (side === longest ? Math.min(side, high[k] - reach[k]) : 0));
  const length = Math.max(...left);
  return isRectangular && length >= leastRemnant * longest ? sides.with(left.indexOf(length), length) : undefined;
}
