// The verifier takes a plan one row of stock at a time, as an arrangement in copies of one container.
import {
  type AnyArrangement,
  type ContainerPlugin,
  type Containers,
  isPinned,
  type Literals,
  type Plan,
} from "@phipack/core";
import { withStockRow } from "@phipack/core/internal";
import { Written } from "./written.js";

export interface Part {
  readonly written: Written;
  readonly plugin: ContainerPlugin;
  /** With stock: its row, and the number in the whole plan of each sphere of the part. */
  readonly stockRow?: number;
  readonly numbers?: readonly number[];
}

/** The literals by the paths that they have in a part. */
function renamed(literals: Literals, stockRow: number, numbers: readonly number[]): Literals {
  const placeOf = new Map(numbers.map((number, at) => [String(number), at]));
  const own = `problem.stock.${stockRow}.`;
  const [kept, overriding] = [new Map<string, string>(), new Map<string, string>()];
  for (const [path, text] of literals) {
    const [head, number, ...rest] = path.split(".");
    if (path === `${own}size`) overriding.set("size", text);
    else if (path.startsWith(own)) overriding.set(`problem.${path.slice(own.length)}`, text);
    else if (head === "problem") kept.set(path, text);
    else if (head === "spheres" && placeOf.has(number)) kept.set([head, placeOf.get(number), ...rest].join("."), text);
  }
  return new Map([...kept, ...overriding]);
}

/** Pinned spheres are in every part. */
export function splitByStock(whole: Written<Plan>, containers: Containers, literals?: Literals): Part[] {
  const { problem, spheres, stock = [] } = whole.arrangement;
  const plugins = [containers].flat();
  if (!problem.stock) return [{ written: whole as Written<AnyArrangement>, plugin: plugins[0] }];
  const members = new Map(stock.map((row) => [row, [] as number[]]));
  for (const [i, { bin = 0 }] of spheres.entries()) {
    if (isPinned(problem, whole.spheres[i].group)) for (const numbers of members.values()) numbers.push(i);
    else members.get(stock[bin])?.push(i);
  }
  return Array.from(members, ([stockRow, numbers]) => {
    const own = withStockRow(problem, stockRow);
    const arrangement = { problem: own, size: own.size as number, spheres: numbers.map((i) => spheres[i]) };
    const rows = numbers.map((i) => whole.spheres[i].group);
    const written = new Written(arrangement, rows, literals?.size ? renamed(literals, stockRow, numbers) : undefined);
    return { written, plugin: plugins[stockRow], stockRow, numbers };
  });
}
