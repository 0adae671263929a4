import type { Plan } from "@phipack/core";
import {
  objectiveOf,
  type PlanSummary,
  pinnedFlags,
  summarize,
  summarizePlan,
  usesOrders,
} from "@phipack/core/internal";
import { cell, markFor } from "./cells.js";
import { each, planFormat } from "./format.js";

type Column = [heading: string, values: readonly Parameters<typeof cell>[0][]];

function goalColumns(solution: Plan): Column[] {
  const { problem, spheres } = solution;
  const pins = pinnedFlags(solution);
  const columns: Column[] = [];
  if (spheres[0]?.row !== undefined) columns.push(["row", spheres.map(({ row }) => row)]);
  if (objectiveOf(problem).supply > 1) columns.push(["bin", spheres.map(({ bin = 0 }) => bin)]);
  if (pins.includes(true)) columns.push(["pinned", pins]);
  return columns;
}

function orderColumns({ problem, spheres }: Plan, { layoutOf, rows, hosts }: PlanSummary): Column[] {
  const [layouts, own] = [spheres.map(({ bin = 0 }) => layoutOf[bin]), rows.map((row) => problem.spheres[row])];
  return [
    ["layout", layouts.map(({ number }) => number)],
    ["stock", layouts.map(({ stock }) => stock)],
    ["bore", own.map(({ innerDiameter }) => innerDiameter)],
    ["mass", own.map(({ mass }) => mass)],
    ["group", own.map(({ group }) => group)],
    ["host", Array.from(hosts, (host) => (host < 0 ? undefined : host))],
  ];
}

export const csv = planFormat({
  extension: ".csv",
  summary: "A table of centres and sizes, for spreadsheets",
  *lines(solution, containers, { layout } = {}) {
    const { problem, spheres } = solution;
    const { dimension, unit } = problem;
    const extras = goalColumns(solution);
    if (usesOrders(problem))
      extras.push(...orderColumns(solution, summarizePlan(summarize(solution, containers), layout)));
    const axes = Array.from({ length: dimension }, (_, k) => (dimension > 3 ? `x${k + 1}` : "xyz"[k]));
    const unitCell = unit ? `${cell(unit)},` : "";
    const texts = [[unit], spheres.map(({ label }) => label), ...extras.map(([, values]) => values)];
    const headings = ["index", ...axes, "radius", "diameter", ...(unit ? ["unit"] : []), "label"];
    yield (texts.map(markFor).find(Boolean) ?? "") + [...headings, ...extras.map(([heading]) => heading)].join(",");
    yield* each(spheres, ({ radius, center, label }, i) => {
      const more = extras.map(([, values]) => `,${cell(values[i])}`).join("");
      return `${i},${center.join(",")},${radius},${2 * radius},${unitCell}${cell(label)}${more}`;
    });
  },
});
