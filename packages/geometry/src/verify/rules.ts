import type { AnyArrangement, ContainerPlugin, SolutionRecord } from "@phipack/core";
import { binCount, isPinned, type Rational } from "@phipack/core";
import { aimOf } from "@phipack/core/internal";
import { sphereValue } from "../shape/volume.js";
import type { Written } from "./written.js";

type Stated = AnyArrangement & SolutionRecord;
type Rule = (arrangement: Stated, written: Written, plugin: ContainerPlugin) => string | undefined;

const givenSize: Rule = ({ problem, size }, written, { drawn }) => {
  const given = problem.size ?? (drawn && !(problem.goal && aimOf(problem) === "size") ? 1 : undefined);
  if (given === undefined || written.read(given, "problem.size").compare(written.size()) === 0) return undefined;
  if (size === given) return "The size differs in its last digits from the one given.";
  return `The size is ${size}, not the ${given} that is given.`;
};

const counts: Rule = ({ problem }, written) => {
  const placed = new Int32Array(problem.spheres.length);
  for (const { group } of written.spheres) placed[group]++;
  const mayLeaveOut = aimOf(problem) === "value";
  const gaps = new Map<number | undefined, number>();
  for (const [row, { count = 1, required, center, run }] of problem.spheres.entries()) {
    if (count === "any") continue;
    const has = `Row ${row} has ${placed[row]} placed`;
    if (placed[row] > count) return `${has}, but offers only ${count}.`;
    if (placed[row] < count && (!mayLeaveOut || required || center)) return `${has}, but must have ${count}.`;
    if (placed[row] > 0 && gaps.has(run)) return `Row ${row} is placed, but row ${gaps.get(run)} of its run is not.`;
    if (placed[row] === 0 && run !== undefined) gaps.set(run, row);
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

const bins: Rule = (arrangement, written) => {
  const { problem, spheres } = arrangement;
  const isSingle = aimOf(problem) !== "bins";
  for (const [i, { bin = 0 }] of spheres.entries()) {
    if (bin === 0) continue;
    if (isSingle) return `Sphere ${i} is in bin ${bin}, but only the goal fewest has more than one container.`;
    if (isPinned(problem, written.spheres[i].group)) return `Sphere ${i} is pinned, so it must be listed in bin 0.`;
  }
  const [stated, used] = [arrangement.bins, binCount(arrangement)];
  return stated === undefined || stated === used ? undefined : `bins is ${stated}, but the spheres take ${used}.`;
};

/** Volumes are irrational, so the total is checked to nine digits. */
const value: Rule = ({ problem, value: stated }, written) => {
  if (typeof stated !== "number") return undefined;
  const total = written.spheres.reduce((sum, { group }) => sum + sphereValue(problem, group), 0);
  if (stated === total || Math.abs(stated - total) <= 1e-9 * total) return undefined;
  return `value is ${stated}, but the spheres are worth ${total}.`;
};

/** A sentence on the first rule of its goal that an arrangement breaks. These are the rules that are not gaps. */
export function brokenRule(arrangement: Stated, written: Written, plugin: ContainerPlugin): string | undefined {
  for (const rule of [givenSize, counts, pins, bins, value]) {
    const fault = rule(arrangement, written, plugin);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
