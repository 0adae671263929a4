// Lays a summary out as lines of text.
import type { OrderAnswer, StopReason } from "@phipack/core";
import { ordinal, type Summary, summarizePlan } from "@phipack/core/internal";
import { orderRows, planLines } from "./plan.js";
import { describeProblem, describeVerification, nounOf, sizeRows, table, withUnit } from "./text.js";

const reasons: Record<Exclude<StopReason, "optimal">, string> = {
  time: "the time limit was reached",
  starts: "all restarts are done",
  target: "the target was reached",
  interrupted: "interrupted",
  running: "still running",
};

const mostRowsListed = 30;

function nameRow(solution: OrderAnswer, row: number): string {
  const { label, radius, diameter } = solution.problem.spheres[row];
  const size = withUnit(radius === undefined ? `diameter ${diameter}` : `radius ${radius}`, solution);
  return `${ordinal(row, "row")}, ${size}${label ? `, ${JSON.stringify(label)}` : ""}`;
}

function countText(placed: number, leftOver: number, pinned: number = 0): string {
  return `${placed} placed${leftOver > 0 ? `, ${leftOver} left over` : ""}${pinned > 0 ? `, ${pinned} pinned` : ""}`;
}

/** How many spheres of each row are placed and left over. Of many rows, only those with spheres left over are listed. */
function rowLines(solution: OrderAnswer, { model, placed, leftOver }: Summary): string[] {
  const free = [...placed.keys()].filter((row) => !model.problem.spheres[row].center);
  if (free.length === 1) return [];
  // A distribution's draws have a row each, and are not worth a line each.
  const stated = free.filter((row) => model.itemTypes[row].run === undefined);
  const listed = stated.length > mostRowsListed ? stated.filter((row) => leftOver[row] > 0) : stated;
  const lines = table(
    listed.slice(0, mostRowsListed).map((row) => [nameRow(solution, row), countText(placed[row], leftOver[row])]),
  );
  const more = listed.length - mostRowsListed;
  return more > 0 ? [...lines, `  and ${more} more rows with spheres left over`] : lines;
}

export function summaryLines(solution: OrderAnswer, summary: Summary): string[] {
  const { strategy, lp, seed, time, stopReason } = solution;
  const { counts, usage, figures } = summary;
  const hasRows = "goal" in solution.problem;
  const [noun, plan] = [nounOf(summary.trade), summary.trade.isOrder ? summarizePlan(summary) : undefined];
  const hasLayouts = plan && summary.model.objective.supply > 1;
  const rows = [
    ...sizeRows(summary.sizes),
    ...(hasRows && !hasLayouts ? [[`${noun}s`, countText(counts.placed, counts.leftOver, counts.pinned)]] : []),
    ...(plan ? orderRows(summary, plan) : []),
    ...[...(plan ? [] : usage), ...figures].map(({ name, text }) => [name, text]),
    ["verified", describeVerification(solution)],
    ["strategy", lp ? `${strategy} on ${lp}` : strategy],
    ["seed", String(seed)],
    ["time", `${time.toFixed(2)} s`],
    ["stopped", stopReason === "optimal" ? summary.whenOptimal : reasons[stopReason]],
  ];
  const each = hasRows && !hasLayouts ? rowLines(solution, summary) : [];
  return [
    describeProblem(solution.problem, noun),
    ...table(rows),
    ...(plan ? planLines(summary, plan) : []),
    ...(each.length > 0 ? ["", ...each] : []),
  ];
}
