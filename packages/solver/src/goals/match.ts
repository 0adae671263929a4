import {
  type AnyArrangement,
  type AnyProblem,
  type ContainerPlugin,
  InputError,
  placedRows,
  radiusOf,
} from "@phipack/core";

export interface Matched {
  readonly row: number;
  readonly bin: number;
  readonly center: readonly number[];
}

function refuse(reason: string): never {
  throw new InputError(`The solution to resume is for other spheres: ${reason}.`, "resume");
}

/**
 * Finds a row of the problem for each sphere of an arrangement, but those that are pinned, and returns them in row
 * order. A sphere keeps its row where it can. With `all`, every row must get its count.
 */
export function matchRows(problem: AnyProblem, arrangement: AnyArrangement, all: boolean): Matched[] {
  const { spheres, problem: own } = arrangement;
  const left = problem.spheres.map(({ count = 1, center }) => (center ? 0 : count === "any" ? Infinity : count));
  const pins = new Set(problem.spheres.flatMap((row) => (row.center ? `${radiusOf(row)} ${row.center}` : [])));
  const ownRows = placedRows(arrangement);
  const matched: Matched[] = [];
  const strays: number[] = [];
  const put = (i: number, row: number): void => {
    left[row]--;
    matched.push({ row, bin: spheres[i].bin ?? 0, center: spheres[i].center });
  };
  for (const [i, { radius, center }] of spheres.entries()) {
    const row = ownRows[i];
    if (center?.length !== problem.dimension) refuse(`its spheres[${i}].center is not ${problem.dimension} numbers`);
    if (pins.size > 0 && pins.has(`${radius} ${center}`)) continue;
    if (left[row] > 0 && radiusOf(problem.spheres[row]) === radius) put(i, row);
    else if (!own.spheres[row]?.center) strays.push(i);
  }
  const open = new Map<number, number[]>();
  for (let row = left.length - 1; row >= 0 && strays.length > 0; row--) {
    const radius = radiusOf(problem.spheres[row]);
    if (left[row] > 0 && !open.get(radius)?.push(row)) open.set(radius, [row]);
  }
  const sharesDraws = !all && matched.some(({ row }) => problem.spheres[row].run !== undefined);
  for (const i of strays) {
    const rows = open.get(spheres[i].radius) ?? [];
    // The run for a smaller container ends sooner.
    if (rows.length === 0 && sharesDraws && own.spheres[ownRows[i]]?.run !== undefined) continue;
    const row =
      rows.at(-1) ?? refuse(`its spheres[${i}] has radius ${spheres[i].radius}, and the problem has no more of those`);
    put(i, row);
    if (left[row] === 0) rows.pop();
  }
  const short = all ? left.findIndex((count) => count > 0) : -1;
  if (short >= 0) refuse(`it lacks ${left[short]} of the problem's spheres[${short}]`);
  return matched.sort((a, b) => a.row - b.row);
}

/** The factor by which centres follow the container from one size to another. Only a drawn one needs them to. */
export function stretchFor(plugin: ContainerPlugin, from: number, to: number): number {
  return plugin.drawn ? to / from : 1;
}
