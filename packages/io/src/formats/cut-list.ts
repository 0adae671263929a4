import { massOf, summarize, summarizePlan } from "@phipack/core/internal";
import { cell, markFor } from "./cells.js";
import { each, planFormat } from "./format.js";

const headings = "layout,copies,stock,group,label,diameter,bore,unit,count,nested,total,mass,total mass,mass unit";

export const cutList = planFormat({
  extension: ".cuts.csv",
  summary: "A cut list: the parts of each distinct layout, with copies and totals",
  *lines(solution, containers, { layout } = {}) {
    const { unit, massUnit } = solution.problem;
    const { layouts } = summarizePlan(summarize(solution, containers), layout);
    const rows = layouts.flatMap(({ number, copies, stock, group, parts }) =>
      parts.map(({ label, diameter, bore, count, nested, mass }) => {
        const total = copies * count;
        const masses = [mass, mass && massOf([{ mass, count: total }]), massUnit];
        return [number, copies, stock, group, label, diameter, bore, unit, count, nested, total, ...masses];
      }),
    );
    yield markFor(rows.flat()) + headings;
    yield* each(rows, (row) => row.map(cell).join(","));
  },
});
