// The rules of a model that are not gaps. A fault names rows, bins and spheres as the file does, from 0.
import type { Containers, Plan, Rational } from "@phipack/core";
import { binCount, isPinned } from "@phipack/core";
import { createModel, nearestTotals, type OrderModel, type StatedPlan, type Tag } from "@phipack/core/internal";
import type { Written } from "./written.js";

type Rule = (model: OrderModel, written: Written<Plan>, arrangement: StatedPlan) => string | undefined;

const givenSize: Rule = ({ binTypes: [{ size: given }], problem }, written, { size }) => {
  if (given === undefined || problem.stock) return undefined;
  if (written.read(given, "problem.size").compare(written.read(size as number, "size")) === 0) return undefined;
  if (size === given) return "The size differs in its last digits from the one given.";
  return `The size is ${size}, not the ${given} that is given.`;
};

const counts: Rule = ({ itemTypes, problem }, written) => {
  const placed = new Int32Array(itemTypes.length);
  for (const { group } of written.spheres) placed[group]++;
  /** For each distribution, a row of its draws that has none placed. */
  const skipped = new Map<number | undefined, number>();
  const name = (row: number): string => `problem.spheres[${row}]`;
  for (const [row, type] of itemTypes.entries()) {
    const { least, most } = isPinned(problem, row) ? { least: 1, most: 1 } : type;
    const count = placed[row];
    if (count > most) return `${name(row)} has ${count} placed, but offers only ${most}.`;
    if (count < least) return `${name(row)} has ${count} placed, but must have ${least}.`;
    if (type.run === undefined) continue;
    const earlier = skipped.get(type.run);
    if (count === 0) skipped.set(type.run, row);
    else if (earlier !== undefined) return `${name(row)} is placed, but ${name(earlier)} of its run is not.`;
  }
  return undefined;
};

const pins: Rule = ({ problem }, written) => {
  for (const [i, { group }] of written.spheres.entries()) {
    const pin = problem.spheres[group].center;
    const differs = (x: Rational, k: number): boolean =>
      x.compare(written.read((pin as number[])[k], "problem.spheres", group, "center", k)) !== 0;
    if (pin && written.center(i).some(differs)) return `Sphere ${i} has left its pinned centre, (${pin.join(", ")}).`;
  }
  return undefined;
};

const bins: Rule = ({ objective: { supply }, problem }, written, arrangement) => {
  for (const [i, { bin = 0 }] of arrangement.spheres.entries()) {
    if (bin === 0) continue;
    if (bin >= supply) return `Sphere ${i} is in bin ${bin}, but this goal has no bin past bin ${supply - 1}.`;
    if (isPinned(problem, written.spheres[i].group)) return `Sphere ${i} is pinned, so it must be listed in bin 0.`;
  }
  const [stated, used] = [arrangement.bins, binCount(arrangement)];
  return stated === undefined || stated === used ? undefined : `bins is ${stated}, but the spheres take ${used}.`;
};

const supplies: Rule = ({ binTypes, problem }, _, { stock = [] }) => {
  const used = new Int32Array(binTypes.length);
  for (const row of problem.stock ? stock : []) used[row]++;
  const row = binTypes.findIndex(({ supply }, at) => used[at] > supply);
  if (row < 0) return undefined;
  return `problem.stock[${row}] is used for ${used[row]} of the bins, but its count is ${binTypes[row].supply}.`;
};

const nameGroup = (group: Tag | undefined): string =>
  group === undefined ? "no group" : `the group ${JSON.stringify(group)}`;

const groups: Rule = ({ itemTypes, binTypes, maxBins, problem }, written, { spheres, stock }) => {
  const groupIn = new Map<number, Tag | undefined>();
  const binsOf = new Map<Tag | undefined, number>();
  for (let i = 0; i < spheres.length; i++) {
    const [{ bin = 0 }, { group: row }] = [spheres[i], written.spheres[i]];
    if (isPinned(problem, row)) continue;
    const { group } = itemTypes[row];
    if (groupIn.has(bin)) {
      if (groupIn.get(bin) === group) continue;
      return `Bin ${bin} mixes spheres of ${nameGroup(groupIn.get(bin))} and of ${nameGroup(group)}.`;
    }
    const served = binTypes[(problem.stock && stock?.[bin]) ?? 0].group;
    if (served !== undefined && served !== group)
      return `Bin ${bin} holds spheres of ${nameGroup(group)}, but its stock serves only ${nameGroup(served)}.`;
    groupIn.set(bin, group);
    binsOf.set(group, 1 + (binsOf.get(group) ?? 0));
  }
  const [group, count] = [...binsOf].find(([, used]) => used > maxBins) ?? [];
  return count === undefined
    ? undefined
    : `The spheres of ${nameGroup(group)} take ${count} bins, but maxBins is ${maxBins}.`;
};

/** A cost may be a volume, so it too is checked to nine digits. */
const cost: Rule = ({ binTypes, problem }, _, { cost: stated, stock = [] }) => {
  if (typeof stated !== "number" || !problem.stock) return undefined;
  const total = nearestTotals.round(stock.map((row) => [1, binTypes[row].cost]));
  return Math.abs(stated - total) <= 1e-9 * total ? undefined : `cost is ${stated}, but the bins cost ${total}.`;
};

/** Volumes are irrational, so the total is checked to nine digits. */
const value: Rule = ({ itemTypes }, written, { value: stated }) => {
  if (typeof stated !== "number") return undefined;
  const total = written.spheres.reduce((sum, { group }) => sum + itemTypes[group].value, 0);
  if (stated === total || Math.abs(stated - total) <= 1e-9 * total) return undefined;
  return `value is ${stated}, but the spheres are worth ${total}.`;
};

/** A sentence on the first rule that an arrangement breaks. */
export function brokenRule(written: Written<StatedPlan>, containers: Containers): string | undefined {
  const { arrangement } = written;
  const model = createModel(arrangement.problem, containers);
  for (const rule of [givenSize, counts, pins, bins, supplies, groups, cost, value]) {
    const fault = rule(model, written, arrangement);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
