import type { AnyProblem, ContainerPlugin, Instance, Sphere, SphereRow } from "@phipack/core";
import { InputError } from "@phipack/core";
import { sphereOf } from "@phipack/core/internal";
import { createContainer, createInstance } from "@phipack/geometry";
import { tooWide } from "@phipack/geometry/internal";
import { leastPairGap, measureNeeds, type Need } from "./capacity.js";
import { largestRadius } from "./room.js";

/** Spheres that may stand in for each other. */
export interface Kind extends Need, Pick<Sphere, "radius" | "wallClearance"> {
  /** Its rows in the problem. */
  readonly rows: readonly number[];
  /** How many those offer: Infinity for "any". */
  readonly count: number;
  readonly run: number | undefined;
  /** One such sphere, as a row of its own. */
  readonly single: SphereRow;
}

/** The spheres of a problem with a given size, other than those that are pinned. */
export interface Catalogue {
  readonly problem: AnyProblem;
  readonly plugin: ContainerPlugin;
  /** Those that may fit, largest first. */
  readonly kinds: readonly Kind[];
  /** The rows of which it is proved that not one sphere fits. */
  readonly misfits: readonly number[];
  /** One sphere of each kind. Do not ask for it if there are none. */
  readonly instance: Instance;
  /** A problem of these spheres in order, and then the pinned ones, in one container. */
  problemOf(kinds: ArrayLike<number>): AnyProblem;
}

type Group = Omit<Kind, keyof Need>;

function groupRows(problem: AnyProblem): Group[] {
  const groups = new Map<string, Omit<Group, "rows" | "count"> & { rows: number[]; count: number }>();
  for (const [at, row] of problem.spheres.entries()) {
    const { count = 1, center, value, run, diameter } = row;
    if (center || count === 0) continue;
    const { radius, wallClearance } = sphereOf(problem, at);
    const key = run === undefined ? `${radius} ${wallClearance} ${value}` : String(at);
    const single = { radius: row.radius, diameter, wallClearance };
    const group = groups.get(key) ?? { radius, wallClearance, run, single, rows: [] as number[], count: 0 };
    group.rows.push(at);
    group.count += count === "any" ? Infinity : count;
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => b.radius - a.radius || b.wallClearance - a.wallClearance);
}

/** Returns a test for whether there may be room for a sphere among the walls and pins. Ask for the largest first. */
function createRoomTest(problem: AnyProblem, instance: Instance): (sphere: Group) => boolean {
  const { unit, sizeUnit } = instance;
  const lid = (problem.clearance?.lid ?? 0) / unit;
  const bounds = new Map<number, number>();
  return ({ radius, wallClearance }) => {
    const gaps = { wall: wallClearance / unit, lid };
    // Each clearance costs a search. Past a few, the spheres get the benefit of the doubt.
    if (!bounds.has(wallClearance) && bounds.size < 16) {
      bounds.set(wallClearance, largestRadius(instance, (problem.size as number) / sizeUnit, gaps, radius / unit));
    }
    return radius / unit <= (bounds.get(wallClearance) ?? Infinity);
  };
}

/** These kinds in order, with one row for each stretch of equal ones. */
function rowsOf(kinds: readonly Kind[], list: ArrayLike<number>): SphereRow[] {
  const rows: SphereRow[] = [];
  for (let first = 0, end = 1; first < list.length; end++) {
    if (list[end] === list[first]) continue;
    const { radius, diameter, wallClearance } = kinds[list[first]].single;
    rows.push({ radius, diameter, wallClearance, count: end - first });
    first = end;
  }
  return rows;
}

export function createCatalogue(problem: AnyProblem, plugin: ContainerPlugin): Catalogue {
  const { dimension, container, size, periodic, structure } = problem;
  // Only the goal fit has clearances for single pairs. It takes proofs from here, which must hold for the least of them.
  const clearance = { ...problem.clearance, pair: leastPairGap(problem), pairs: undefined };
  const pins = problem.spheres.filter(({ center }) => center);
  const inOne = (rows: readonly SphereRow[]): AnyProblem => ({
    ...{ dimension, container, size, goal: "fit", clearance, periodic, structure },
    spheres: rows.concat(pins),
  });
  const instanceOf = (groups: readonly Group[]): Instance =>
    createInstance(inOne(groups.map(({ single }) => single)), plugin);
  const sphereIn = ({ rows }: Group): Sphere => sphereOf(problem, rows[0]);

  const shape = createContainer(problem, plugin);
  const all = groupRows(problem);
  const narrow = all.filter((group) => tooWide(problem, plugin, shape, sphereIn(group)) === undefined);
  let kinds: Kind[] = [];
  let instance = narrow.length > 0 ? instanceOf(narrow) : undefined;
  if (instance) {
    const needOf = measureNeeds(problem, plugin, instance);
    const hasRoom = createRoomTest(problem, instance);
    // Two spreads would give each kind a shape of its own, which makes every later look at one slow.
    kinds = narrow.map((group) => Object.assign(group, needOf(sphereIn(group))));
    kinds = kinds.filter((kind) => kind.capacity > 0 && hasRoom(kind));
    if (kinds.length < narrow.length) instance = undefined;
  }
  const kept = new Set(kinds.map(({ rows }) => rows));
  return {
    problem,
    plugin,
    kinds,
    misfits: all.flatMap(({ rows }) => (kept.has(rows) ? [] : rows)).sort((a, b) => a - b),
    get instance() {
      instance ??= instanceOf(kinds);
      return instance;
    },
    problemOf: (list) => inOne(rowsOf(kinds, list)),
  };
}

/** Such as `spheres[2] ("drum", radius 30)`. */
export function nameRow(problem: AnyProblem, row: number): string {
  const { label, radius, diameter } = problem.spheres[row];
  const size = radius === undefined ? `diameter ${diameter}` : `radius ${radius}`;
  return `spheres[${row}] (${label === undefined ? "" : `${JSON.stringify(label)}, `}${size})`;
}

/** Throws for the first row that must be placed and cannot be. */
export function refuseMisfits({ problem, misfits }: Catalogue, mustPlace: (row: SphereRow) => boolean): void {
  const row = misfits.find((at) => mustPlace(problem.spheres[at]));
  if (row === undefined) return;
  const message = `${nameRow(problem, row)} must be placed, but even one is too large for the room in this container.`;
  throw new InputError(message, `spheres[${row}]`);
}

/** A number of containers that so many spheres of each kind cannot do with less than. */
export function leastBins(kinds: readonly Kind[], counts: readonly number[]): number {
  const shares = kinds.reduce((sum, { share }, kind) => sum + share * counts[kind], 0);
  let least = Math.ceil(shares * (1 - 1e-9));
  // The kinds come largest first, so each one's capacity bounds those before it that have its wall clearance.
  const larger = new Map<number, number>();
  for (const [kind, { wallClearance, capacity }] of kinds.entries()) {
    const count = (larger.get(wallClearance) ?? 0) + counts[kind];
    larger.set(wallClearance, count);
    least = Math.max(least, Math.ceil(count / capacity));
  }
  return least;
}
