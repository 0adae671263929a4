import type { AnyProblem, AnySolution, ContainerPlugin, StopReason } from "@phipack/core";
import { isPinned, tallyRows } from "@phipack/core";
import { wordingOf } from "./answer.js";
import { describeProblem, describeSize, describeVerification, table, withUnit } from "./text.js";

const reasons: Record<Exclude<StopReason, "optimal">, string> = {
  time: "the time limit was reached",
  starts: "all starts are done",
  target: "the target was reached",
  interrupted: "interrupted",
  running: "still running",
};

const mostRowsListed = 30;

function nameRow(solution: AnySolution, row: number): string {
  const { label, radius, diameter } = solution.problem.spheres[row];
  const size = withUnit(radius === undefined ? `diameter ${diameter}` : `radius ${radius}`, solution);
  return `row ${row}, ${size}${label ? `, ${JSON.stringify(label)}` : ""}`;
}

const countText = (placed: number, leftOver: number): string =>
  `${placed} placed${leftOver > 0 ? `, ${leftOver} left over` : ""}`;

/** How many spheres are placed and left over: in all, and then of each row, those with spheres left over first. */
function describePlaced(solution: AnySolution): { total: string; each: string[] } {
  const problem: AnyProblem = solution.problem;
  const tallies = tallyRows(solution).map((tally, row) => ({ ...tally, row }));
  const free = tallies.filter(({ row }) => !isPinned(problem, row));
  const sum = (key: "placed" | "leftOver"): number => free.reduce((count, tally) => count + tally[key], 0);
  const pinned = tallies.length - free.length;
  const total = countText(sum("placed"), sum("leftOver")) + (pinned > 0 ? `, ${pinned} pinned` : "");
  // A distribution's draws have a row each, and are not worth a line each.
  const stated = free.filter(({ row }) => problem.spheres[row].run === undefined);
  if (free.length === 1) return { total, each: [] };
  const ofNote = stated.length > mostRowsListed ? stated.filter(({ leftOver }) => leftOver > 0) : stated;
  const each = table(
    ofNote
      .slice(0, mostRowsListed)
      .map(({ row, placed, leftOver }) => [nameRow(solution, row), countText(placed, leftOver)]),
  );
  const more = ofNote.length - mostRowsListed;
  return { total, each: more > 0 ? [...each, `  and ${more} more rows with spheres left over`] : each };
}

export function summarize(solution: AnySolution, container: ContainerPlugin): string[] {
  const { strategy, lp, seed, time, stopReason, verification } = solution;
  const wording = wordingOf(solution);
  const placed = "goal" in solution.problem ? describePlaced(solution) : undefined;
  const rows = [
    ["size", describeSize(solution, container)],
    ...(placed ? [["spheres", placed.total]] : []),
    ...wording.rows(solution),
    ["verified", describeVerification(verification)],
    ["strategy", lp ? `${strategy} on ${lp}` : strategy],
    ["seed", String(seed)],
    ["time", `${time.toFixed(2)} s`],
    ["stopped", stopReason === "optimal" ? wording.optimal : reasons[stopReason]],
  ];
  const each = placed?.each.length ? ["", ...placed.each] : [];
  return [describeProblem(solution.problem), ...table(rows), ...each];
}
