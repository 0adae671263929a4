// The hole of a ring is one more bin type. Its layouts are of one level: a ring in it is solid here, with a hole of its own.
import type { Random, SphereRow, Strategy } from "@phipack/core";
import { ClassGaps, createModel, type MergedRows, type Model, type Tag } from "@phipack/core/internal";
import { roundContainer } from "@phipack/geometry/internal";
import { Draft } from "../construct/plane/draft.js";
import { Floor } from "../construct/plane/floor.js";
import { type Choice, sketch } from "../construct/plane/sketch.js";
import { countTypes } from "../one-bin/knapsack.js";
import { searchBin } from "../one-bin/search.js";
import { presolve, solidRow } from "../presolve/presolve.js";
import type { Context } from "../run/time-limit.js";

/** What lies in a hole, with centres from that of the ring. */
export interface HoleLayout {
  readonly types: readonly number[];
  readonly centers: readonly number[];
  readonly counts: ReadonlyMap<number, number>;
  /** Whether it has no margin, so that it holds only where the ring's centre is a short decimal too. */
  readonly isTight: boolean;
}

export type NestedType = Readonly<Omit<MergedRows, "least" | "most" | "value">>;

/** What all the holes of a model share. */
export interface HoleSetting {
  readonly model: Model;
  /** Largest first. */
  readonly itemTypes: readonly NestedType[];
  /** The largest coordinate in the outermost bin. */
  readonly extent: number;
}

const mostLayouts = 80;

const holdsAllOf = (first: HoleLayout, second: HoleLayout): boolean =>
  [...second.counts].every(([type, count]) => (first.counts.get(type) ?? 0) >= count);

export class Hole {
  /** Those found so far, of which none holds all that another does. The latest to be used come last. */
  readonly layouts: HoleLayout[] = [];
  private readonly setting: HoleSetting;
  private readonly ring: NestedType;
  private readonly gaps: ClassGaps;
  private readonly classes: readonly (Tag | undefined)[];
  private readonly floor: Floor;

  constructor(setting: HoleSetting, ring: NestedType) {
    const { model, itemTypes, extent } = setting;
    const { pair, classes } = model.clearance;
    this.setting = setting;
    this.ring = ring;
    this.gaps = new ClassGaps(model.clearance);
    this.classes = [undefined, ...classes.flatMap((entry) => entry.slice(0, 2))];
    const container = { type: roundContainer.name };
    const problem = { dimension: 2, container, size: ring.hole, clearance: { pair, classes }, spheres: [] };
    this.floor = new Floor({ problem, plugin: roundContainer, itemTypes, rowOf: (type) => this.rowOf(type), extent });
  }

  /**
   * The gap that an item keeps from the ring. It is more than their own clearance if the item must stay so much farther
   * than the ring from the walls, or from some class, that the ring's thickness does not make up for it.
   */
  private gapOf({ class: own, wallClearance }: NestedType): number {
    const { ring, gaps } = this;
    const excess = this.classes.map((other) => gaps.between(own, other) - gaps.between(ring.class, other));
    const farther = Math.max(wallClearance - ring.wallClearance, ...excess);
    return Math.max(gaps.between(own, ring.class), farther - (ring.radius - ring.hole));
  }

  private rowOf(type: number): SphereRow & { readonly wallClearance: number } {
    const { model, itemTypes } = this.setting;
    return { ...solidRow(model, itemTypes[type]), wallClearance: this.gapOf(itemTypes[type]) };
  }

  /** Whether one item of a type may fit. */
  admits(type: number): boolean {
    const item = this.setting.itemTypes[type];
    return item.group === this.ring.group && this.floor.reachesOf(type).wall <= this.ring.hole * (1 + 1e-15);
  }

  markUsed(layout: HoleLayout): void {
    const at = this.layouts.indexOf(layout);
    if (at >= 0) this.layouts.push(...this.layouts.splice(at, 1));
  }

  private add(types: readonly number[], given: readonly number[], mayBeTight: boolean): void {
    const { layouts } = this;
    // One item lies in the middle, where it needs no margin.
    const centers = types.length === 1 ? [0, 0] : given;
    const layout = { types, centers, counts: countTypes(types), isTight: mayBeTight && types.length > 1 };
    // An exact fit off the middle does not survive being wrapped into a periodic cell.
    if (layout.isTight && this.setting.model.space.isPeriodic) return;
    const beats = (first: HoleLayout, second: HoleLayout): boolean =>
      holdsAllOf(first, second) && (!first.isTight || second.isTight || first.types.length > second.types.length);
    if (types.length === 0 || layouts.some((known) => beats(known, layout))) return;
    if (mayBeTight && !this.floor.isFeasible(types, centers)) return;
    const kept = layouts.filter((known) => !beats(layout, known));
    layouts.splice(0, Infinity, ...kept.slice(-mostLayouts), layout);
  }

  /** Draws one more layout, of choices that the hole admits. */
  sketch(choices: readonly Choice[], random: Random | undefined): void {
    for (const maySnap of [false, true]) {
      if (maySnap && !this.floor.hasNearMiss) return;
      const draft = new Draft(this.floor, maySnap);
      const left = new Map(choices.map(({ type, most }) => [type, most]));
      const has = (type: number): boolean => (left.get(type) as number) > 0;
      const take = (type: number): void => void left.set(type, (left.get(type) as number) - 1);
      sketch(draft, choices, { has, take }, { random, hasRows: random ? undefined : false });
      this.add(
        draft.types,
        draft.xs.flatMap((x, i) => [x, draft.ys[i]]),
        draft.isTight,
      );
    }
  }

  /** Has a strategy look for more layouts, of choices that the hole admits. */
  *search(strategy: Strategy, choices: readonly Choice[], context: Context): Generator<undefined> {
    const { problem } = this.floor.setting;
    // The strategy's own margin is for the hole's coordinates, and not for those of the bin.
    const { margin } = this.floor;
    const { pair = 0, classes = [] } = problem.clearance ?? {};
    const clearance = { pair: pair + margin, classes: classes.map(([a, b, gap]) => [a, b, gap + margin] as const) };
    const spheres = choices.map(({ type, most, worth }) => {
      const row = this.rowOf(type);
      return { ...row, wallClearance: row.wallClearance + margin, count: most, value: worth };
    });
    const presolved = presolve(createModel({ ...problem, clearance, spheres }, roundContainer));
    const knapsack = presolved.itemTypes.map(({ rows: [row], capacity }, itemType) => ({
      itemType,
      least: 0,
      most: Math.min(choices[row].most, capacity),
      value: choices[row].worth,
    }));
    if (knapsack.every(({ itemType }) => presolved.itemTypes[itemType].capacity < 2)) return;
    for (const layout of searchBin(presolved, strategy, knapsack, context)) {
      const types = Array.from(layout?.itemTypes ?? [], (type) => choices[presolved.itemTypes[type].rows[0]].type);
      if (layout) this.add(types, [...layout.centers], false);
      yield;
    }
  }
}
