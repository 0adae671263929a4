// Simplifies a model with a given size before items are chosen or shared among bins: item types that can stand in for
// each other are merged, and those that cannot fit are set aside.
import type { AnyProblem, Instance, Sphere, SphereRow } from "@phipack/core";
import { type ItemType, type Model, sphereOf } from "@phipack/core/internal";
import { createContainer, createInstance } from "@phipack/geometry";
import { tooWide } from "@phipack/geometry/internal";
import { type Footprint, leastPairGap, measureFootprints } from "../bounds/capacity.js";
import { largestRadius } from "../bounds/largest-sphere.js";

/** Each wall clearance costs a search for the largest sphere. Past so many, the items get the benefit of the doubt. */
const mostRoomSearches = 16;

interface Group extends Omit<ItemType, "label"> {
  /** The model's item types, and so the problem's rows, that it stands for. */
  readonly rows: number[];
  least: number;
  most: number;
}

export type MergedType = Readonly<Group> & Footprint;

export interface Presolved {
  readonly model: Model;
  /** Of the bin. */
  readonly size: number;
  /** Those that may fit, largest first. Until `postsolve`, layouts number item types by this list. */
  readonly itemTypes: readonly MergedType[];
  /** The rows of which it is proved that not one sphere fits. */
  readonly misfits: readonly number[];
  /** One sphere of each item type. Do not ask for it if there are none. */
  readonly instance: Instance;
  /** The problem of putting items of these types, in this order, into one bin. */
  problemOf(itemTypes: ArrayLike<number>): AnyProblem;
}

function groupRows({ itemTypes }: Model): Group[] {
  const groups = new Map<string, Group>();
  for (const [row, { radius, wallClearance, least, most, value, run }] of itemTypes.entries()) {
    if (most === 0) continue;
    const key = run === undefined ? `${radius} ${wallClearance} ${value}` : String(row);
    const group = groups.get(key) ?? { radius, wallClearance, value, run, rows: [] as number[], least: 0, most: 0 };
    group.rows.push(row);
    group.least += least;
    group.most += most;
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => b.radius - a.radius || b.wallClearance - a.wallClearance);
}

/** Returns a test for whether there may be room for an item among the walls and obstacles. Ask for the largest first. */
function createRoomTest({ clearance }: Model, instance: Instance, size: number): (item: Group) => boolean {
  const { unit, sizeUnit } = instance;
  const bounds = new Map<number, number>();
  return ({ radius, wallClearance }) => {
    if (!bounds.has(wallClearance) && bounds.size < mostRoomSearches) {
      const gaps = { wall: wallClearance / unit, lid: clearance.lid / unit };
      bounds.set(wallClearance, largestRadius(instance, size / sizeUnit, gaps, radius / unit));
    }
    return radius / unit <= (bounds.get(wallClearance) ?? Infinity);
  };
}

/** The problem of putting items of these groups, in this order, into one bin with the obstacles. */
function subproblem(model: Model, groups: readonly Group[], list: ArrayLike<number>): AnyProblem {
  const { dimension, container, size, periodic, structure, spheres: written } = model.problem;
  const spheres: SphereRow[] = [];
  for (let first = 0, end = 1; first < list.length; end++) {
    if (list[end] === list[first]) continue;
    const { rows, wallClearance } = groups[list[first]];
    spheres.push({
      radius: written[rows[0]].radius,
      diameter: written[rows[0]].diameter,
      wallClearance,
      count: end - first,
    });
    first = end;
  }
  for (const { itemType } of model.binTypes[0].obstacles) spheres.push(written[itemType]);
  // A proof about these items must hold for the least clearance that any pair has.
  const clearance = { ...model.clearance, pair: leastPairGap(model), pairs: undefined };
  return { dimension, container, size, clearance, periodic, structure, spheres };
}

export function presolve(model: Model): Presolved {
  const { problem } = model;
  const plugin = model.binTypes[0].container;
  const size = model.binTypes[0].size as number;
  const instanceOf = (groups: readonly Group[]): Instance =>
    createInstance(subproblem(model, groups, Int32Array.from(groups.keys())), plugin);
  const sphereIn = ({ rows }: Group): Sphere => sphereOf(problem, rows[0]);

  const shape = createContainer(problem, plugin);
  const all = groupRows(model);
  const narrow = all.filter((group) => tooWide(problem, plugin, shape, sphereIn(group)) === undefined);
  let itemTypes: MergedType[] = [];
  let instance = narrow.length > 0 ? instanceOf(narrow) : undefined;
  if (instance) {
    const footprintOf = measureFootprints(model, instance);
    const hasRoom = createRoomTest(model, instance, size);
    // Two spreads would give each object a hidden class of its own, which makes every later look at one slow.
    itemTypes = narrow.map((group) => Object.assign(group, footprintOf(group)));
    itemTypes = itemTypes.filter((type) => type.capacity > 0 && hasRoom(type));
    if (itemTypes.length < narrow.length) instance = undefined;
  }
  const kept = new Set(itemTypes.map(({ rows }) => rows));
  return {
    model,
    size,
    itemTypes,
    misfits: all.flatMap(({ rows }) => (kept.has(rows) ? [] : rows)).sort((a, b) => a - b),
    get instance() {
      instance ??= instanceOf(itemTypes);
      return instance;
    },
    problemOf: (list) => subproblem(model, itemTypes, list),
  };
}
