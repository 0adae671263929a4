// What the user is told of an order that the stock cannot serve.
import type { InputError } from "@phipack/core";
import { fault, nameRow, type OrderModel, plural } from "@phipack/core/internal";
import type { Shortage } from "@phipack/geometry/internal";
import { onTrust } from "../presolve/misfits.js";

export function shortageError(
  { problem, itemTypes, maxBins }: OrderModel,
  shortage: Shortage,
  isChecked: boolean,
): InputError {
  const trust = onTrust(isChecked);
  const container = problem.stock ? "every container of the stock that serves it" : "this container";
  if ("row" in shortage) {
    const { row, lacks } = shortage;
    const { group, mass } = itemTypes[row];
    const reasons = {
      group: `no row of the stock serves ${group === undefined ? "rows with no group" : `its group, ${JSON.stringify(group)}`}`,
      supply: "the only stock that could hold it has a count of 0",
      room: `even one is too large for the room in ${container}${trust}`,
      maxMass: `its mass of ${mass} is over the maxMass of ${problem.stock ? "any stock that has room for it" : container}`,
      maxFill: `even one is over the maxFill of ${container}${trust}`,
    };
    return fault("no-room", `${nameRow(problem, row)} must be placed, but ${reasons[lacks]}.`, `spheres[${row}]`);
  }
  const { lacks, need, bins, group } = shortage;
  const whose = group === undefined ? "The spheres" : `The spheres of the group ${JSON.stringify(group)}`;
  const causes = {
    room: "their size",
    groups: "their groups, which never share one",
    maxMass: "the maxMass",
    maxFill: "the maxFill",
  };
  const cause = typeof need === "string" ? causes[need] : `the room that ${nameRow(problem, need.row)} takes`;
  const lead = `${whose} need at least ${plural(bins, "container")} because of ${cause}${trust}`;
  if (lacks === "maxBins") return fault("no-room", `${lead}, but maxBins is ${maxBins}.`, "maxBins", { bins });
  return fault("no-room", `${lead}, and the counts of the stock are too low for that.`, "stock", { bins });
}
