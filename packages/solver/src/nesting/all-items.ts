// Where one bin holds every item, the nesting is chosen first. What stays outermost is then a problem of solid circles.
import type { AnyProblem, Random, Strategy } from "@phipack/core";
import { createModel, type Layout, type MergedRows, type Model, mergeRows } from "@phipack/core/internal";
import { nearestOffset } from "@phipack/geometry";
import { gather, periodsOf } from "@phipack/geometry/internal";
import { Basket } from "../one-bin/basket.js";
import { mergedTypes } from "../presolve/postsolve.js";
import type { Context } from "../run/time-limit.js";
import { isDisordered } from "../shape.js";
import { findRings, flatten, type Nest, type NestedItem, rounderAt } from "./nest.js";
import { Nester } from "./nester.js";

/** By merged item type: what is in each item that lies in no ring. */
export type Outermost = readonly (readonly (Nest | undefined)[])[];

/** The number of each row's first sphere, and then the count of all. */
function firstSpheres(rows: AnyProblem["spheres"]): number[] {
  const firsts = [0];
  for (const { count = 1 } of rows) firsts.push(firsts[firsts.length - 1] + (count as number));
  return firsts;
}

export class WholeNesting {
  /** The item types that may be nested. A row that `clearance.pairs` names stays solid, and outside. */
  readonly itemTypes: readonly MergedRows[];
  readonly model: Model;
  private readonly nester: Nester;
  private readonly typeOfRow: Int32Array;
  private readonly rowOfSphere: (sphere: number) => number;

  /** `extent` is about the largest coordinate that a packing will have. */
  constructor(model: Model, extent: number) {
    const firsts = firstSpheres(model.problem.spheres);
    this.rowOfSphere = (sphere) => firsts.findLastIndex((first) => first <= sphere);
    const named = new Set(model.clearance.pairs.flatMap(([i, j]) => [i, j].map(this.rowOfSphere)));
    const free = model.itemTypes.map((type, row) =>
      named.has(row) || isDisordered(model) ? { ...type, most: 0 } : type,
    );
    this.model = model;
    this.itemTypes = mergeRows({ ...model, itemTypes: free });
    this.typeOfRow = mergedTypes(this);
    this.nester = new Nester({ model, itemTypes: this.itemTypes, extent });
  }

  /** Every item, worth about the area that it would take outside, and the larger the more for its area. */
  private basket(forSize: number): Basket {
    const { itemTypes } = this;
    const worthOf = (radius: number): number => this.areaOf(radius) * (1 + (forSize * radius) / itemTypes[0].radius);
    return new Basket(
      itemTypes.map(({ radius, most }, itemType) => ({ itemType, least: 0, most, value: worthOf(radius) })),
    );
  }

  private areaOf(radius: number): number {
    return ((radius + this.model.clearance.pair / 2) / this.itemTypes[0].radius) ** 2;
  }

  /** The area that stays outside, in which large items count for a little more. */
  areaOutside(outermost: Outermost): number {
    const each = (radius: number): number => this.areaOf(radius) * (1 + (0.3 * radius) / this.itemTypes[0].radius);
    return outermost.reduce((sum, { length }, type) => sum + length * each(this.itemTypes[type].radius), 0);
  }

  /** Whether any item stays outside that a hole is wide enough for. */
  mayImprove(outermost: Outermost): boolean {
    const widest = this.itemTypes.reduce((most, { hole }) => Math.max(most, hole), 0);
    return outermost.some(({ length }, type) => length > 0 && this.itemTypes[type].radius <= widest);
  }

  /** Nests the items, from the largest down. */
  draw(random: Random, isPlain: boolean): Outermost {
    const basket = this.basket(isPlain ? 1 : 8 * random.next() ** 2);
    const nesting = this.nester.open(basket, random, isPlain ? 0 : 0.5);
    return this.itemTypes.map((_, type) => {
      const nests: (Nest | undefined)[] = [];
      while (basket.tryTake(type)) nests.push(nesting.fill(type));
      return nests;
    });
  }

  /** Has a strategy look for better layouts of some holes. */
  search(strategy: Strategy, context: Context): Iterable<undefined> {
    return this.nester.open(this.basket(1), context.random).search(strategy, context);
  }

  /** The model of the outermost items as solids, with no limits. Its rows are the problem's, with lesser counts. */
  flatModel(outermost: Outermost): Model {
    const { problem, binTypes } = this.model;
    const left = outermost.map(({ length }) => length);
    const spheres = problem.spheres.map(({ innerDiameter: _, ...row }, at) => {
      const type = this.typeOfRow[at];
      if (type < 0) return row;
      const count = Math.min(left[type], this.model.itemTypes[at].most);
      left[type] -= count;
      return { ...row, count };
    });
    const [before, after] = [problem.spheres, spheres].map(firstSpheres);
    const renumber = (sphere: number): number =>
      sphere - before[this.rowOfSphere(sphere)] + after[this.rowOfSphere(sphere)];
    const pairs = this.model.clearance.pairs.map(([i, j, gap]) => [renumber(i), renumber(j), gap] as const);
    const flat = {
      ...problem,
      clearance: { ...problem.clearance, pairs },
      spheres,
      maxMass: undefined,
      maxFill: undefined,
    };
    return createModel(flat, binTypes[0].container);
  }

  private periodsAt(size: number): Float64Array | undefined {
    return periodsOf(this.model.problem, this.model.binTypes[0].container, size);
  }

  /** From a layout of the flat model, the layout of every item in the model's order. */
  expand(outermost: Outermost, flat: Layout): Layout {
    const { itemTypes, typeOfRow, model } = this;
    if (outermost.every((nests) => nests.every((nest) => !nest))) return flat;
    const used = new Int32Array(itemTypes.length);
    // A row that stays outside has a type of its own, after the merged ones.
    const items = Array.from(flat.itemTypes, (row, i): NestedItem => {
      const type = typeOfRow[row];
      const [x, y] = flat.centers.subarray(2 * i, 2 * i + 2);
      return type < 0
        ? { type: itemTypes.length + row, x, y, nest: undefined }
        : { type, x, y, nest: outermost[type][used[type]++] };
    });
    const all = flatten(items, itemTypes, this.periodsAt(flat.size));
    const places = model.itemTypes.map((): number[] => []);
    const next = new Int32Array(itemTypes.length);
    for (const [i, type] of all.itemTypes.entries()) {
      const row = itemTypes[type]?.rows[next[type]] ?? type - itemTypes.length;
      if (places[row].push(i) === model.itemTypes[row].most) next[type]++;
    }
    const rows = Int32Array.from(places.flatMap((own, row) => own.map(() => row)));
    return { ...flat, itemTypes: rows, centers: gather(all.centers, 2, places.flat()) };
  }

  /** The reverse of `expand`, for a feasible layout: its nesting, and the centres of the flat model's items. */
  split(layout: Layout): { outermost: Outermost; centers: Float64Array } | undefined {
    const { itemTypes, typeOfRow, model } = this;
    const { itemTypes: rows, centers } = layout;
    const periods = this.periodsAt(layout.size);
    const rings =
      model.space.dimension === 2 ? findRings(layout, model.itemTypes, periods) : new Int32Array(rows.length).fill(-1);
    const inside = Array.from(rows, (): number[] => []);
    for (const [i, ring] of rings.entries()) inside[ring]?.push(i);
    if (rings.some((ring, i) => ring >= 0 && Math.min(typeOfRow[rows[i]], typeOfRow[rows[ring]]) < 0)) return undefined;
    const offset = new Float64Array(2);
    const nestOf = (ring: number): Nest | undefined => {
      if (inside[ring].length === 0) return undefined;
      const short = rounderAt(centers[2 * ring], centers[2 * ring + 1], itemTypes[typeOfRow[rows[ring]]].radius);
      const items = inside[ring].map((i): NestedItem => {
        nearestOffset(centers, i, ring, periods, offset);
        return { type: typeOfRow[rows[i]], x: short(offset[0]), y: short(offset[1]), nest: nestOf(i) };
      });
      // A layout does not say whether it has margins, and one item in the middle needs none.
      return { items, isTight: items.some(({ x, y }) => x !== 0 || y !== 0) };
    };
    const outer = [...rings.keys()].filter((i) => rings[i] < 0);
    const byType = itemTypes.map((): number[] => []);
    for (const i of outer) byType[typeOfRow[rows[i]]]?.push(i);
    const outermost = byType.map((own) => own.map(nestOf));
    // In the flat model, the outermost items of a type have its first rows.
    const byRow = model.itemTypes.map(({ most }, row) =>
      typeOfRow[row] < 0 ? outer.filter((i) => rows[i] === row) : byType[typeOfRow[row]].splice(0, most),
    );
    return { outermost, centers: gather(centers, model.space.dimension, byRow.flat()) };
  }
}
