import type { NamedProblem } from "./generated.js";
import { ballRadius, inBox, tubeHeight } from "./hand-layouts.js";

/** Spheres of diameter 2, and the least size that a layout by hand reaches. */
export interface EqualProblem {
  readonly problem: NamedProblem;
  readonly count: number;
  handSize(): number;
}

/** The least size that is enough, by bisection. */
function leastSize(isEnough: (size: number) => boolean): number {
  let [low, high] = [0, 2];
  while (!isEnough(high)) [low, high] = [high, 2 * high];
  while (high - low > 1e-13 * high) {
    if (isEnough((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return high;
}

/** `widths` are a box's base or a cylinder's radius. The gap is kept between spheres, and half of it from the walls. */
export function equal(type: string, dimension: number, widths: number[], count: number, gap: number = 0): EqualProblem {
  const [apart, reach] = [2 + gap, 1 + gap / 2];
  const span = (width: number): number => (width - 2 * reach) / apart;
  const handSizes: Record<string, () => number> = {
    box: () => leastSize((size) => inBox([...widths.map(span), (size - reach - 1) / apart]) >= count),
    cube: () => leastSize((size) => inBox(new Array(dimension).fill(span(size))) >= count),
    ball: () => reach + apart * ballRadius(dimension, count),
    cylinder: () => reach + 1 + apart * tubeHeight((widths[0] - reach) / apart, count),
  };
  const container = {
    type,
    ...(type === "box" && { base: widths }),
    ...(type === "cylinder" && { radius: widths[0] }),
  };
  const name = [type, `${dimension}d`, widths.join("x"), count, gap > 0 && "gap"].filter(Boolean).join("-");
  const clearance = { pair: gap, wall: gap / 2 };
  const problem = { name, dimension, container, clearance, spheres: [{ radius: 1, count }] };
  return { problem, count, handSize: handSizes[type] };
}

const strip = (width: number, count: number, gap?: number): EqualProblem => equal("box", 2, [width], count, gap);
const box = (a: number, b: number, count: number, gap?: number): EqualProblem => equal("box", 3, [a, b], count, gap);
const tube = (radius: number, count: number, gap?: number): EqualProblem => equal("cylinder", 3, [radius], count, gap);

/** In each family, the first few counts complete a pattern exactly. */
export const equalProblems: readonly EqualProblem[] = [
  ...[strip(10, 77), strip(21, 200), strip(40, 1014), strip(100, 4950), strip(22, 143, 0.2), strip(15.9, 120)],
  ...[strip(3.3, 20), strip(6.7, 51), strip(12.5, 333), strip(18.6, 500, 0.3), strip(55.1, 2000), strip(131.7, 10000)],
  ...[strip(9.9, 64), strip(300, 700), strip(33.3, 3000, 0.1)],
  ...[box(22.8, 14, 1226), box(10, 10, 189), box(8, 6, 48), box(21, 19.4, 2000), box(13.2, 11, 300, 0.2)],
  ...[box(3.5, 4.7, 20), box(7.3, 9.1, 150), box(15.5, 12.2, 777), box(30, 26.5, 5000), box(44.4, 37, 10000, 0.1)],
  ...[box(2.6, 25, 240), box(60, 50, 2500)],
  ...[tube(5.05, 190), tube(3.02, 70), tube(11, 1500), tube(2.3, 20), tube(4.2, 100), tube(6.5, 400, 0.2)],
  ...[tube(8.8, 1000), tube(13.3, 3000, 0.1), tube(17, 5000), tube(21.5, 10000), tube(3.7, 600)],
  ...[37, 61, 199, 1045, 23, 150, 750, 3000, 10000].map((count) => equal("ball", 2, [], count)),
  ...[38, 55, 201, 1289, 20, 120, 500, 5000, 10000].map((count) => equal("ball", 3, [], count)),
  ...[25, 39, 120, 188, 1166, 73, 400, 2500, 10000].map((count) => equal("cube", 2, [], count)),
  ...[32, 63, 108, 500, 4000, 21, 230, 1500, 10000].map((count) => equal("cube", 3, [], count)),
  ...[2, 3].flatMap((dimension) => ["ball", "cube"].map((type) => equal(type, dimension, [], 300, 0.25))),
];
