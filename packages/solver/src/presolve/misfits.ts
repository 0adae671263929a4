// What the user is told of rows that are too large or too heavy for the bin.

import type { Notice } from "@phipack/core";
import { fault, type Model, nameRow, notice } from "@phipack/core/internal";
import { createLimitCheck, mostInBin } from "@phipack/geometry/internal";
import type { Presolved } from "./presolve.js";

const mostNotes = 5;

export const onTrust = (isChecked: boolean): string => (isChecked ? "" : ", by its plugin's own figures");

/** Throws for the first row that must be placed and cannot be. */
export function refuseMisfits({ model, misfits, isChecked }: Presolved): void {
  const row = misfits.find((at) => model.itemTypes[at].least > 0);
  if (row === undefined) return;
  const message = `${nameRow(model.problem, row)} must be placed, but even one is too large for the room in this container${onTrust(isChecked)}.`;
  throw fault("no-room", message, `spheres[${row}]`);
}

/** Throws if the items that one bin must hold are over its limits. A free size is raised to meet a limit on the fill. */
export function refuseOverload({ problem, itemTypes, binTypes: [{ container, size }] }: Model): void {
  if ((problem.maxMass ?? problem.maxFill) === undefined) return;
  const check = createLimitCheck(
    size === undefined ? { ...problem, maxFill: undefined } : problem,
    container,
    size ?? 1,
  );
  const excess = check(itemTypes.map(({ least }, row) => [row, least]));
  if (!excess) return;
  throw fault("no-room", `The spheres that must be placed would give the container ${excess.has}.`, excess.limit);
}

function noteOverloads({ model, itemTypes }: Presolved): Notice[] {
  return itemTypes
    .filter((type) => mostInBin(type) === 0)
    .slice(0, mostNotes)
    .map(({ rows: [row], massShare }) => {
      const message = `Even one of ${nameRow(model.problem, row)} is over the container's ${massShare > 1 ? "maxMass" : "maxFill"}, so it is left out.`;
      return notice("no-room", message, `spheres[${row}]`);
    });
}

export function noteMisfits(presolved: Presolved): Notice[] {
  const { model, misfits, isChecked } = presolved;
  const notes = misfits.slice(0, mostNotes).map((row) => {
    const message = `${nameRow(model.problem, row)} is too large for the container${onTrust(isChecked)}, and is left out.`;
    return notice("no-room", message, `spheres[${row}]`);
  });
  notes.push(...noteOverloads(presolved));
  const more = misfits.length - mostNotes;
  return more > 0 ? [...notes, notice("no-room", `${more} more rows are too large.`, "spheres")] : notes;
}
