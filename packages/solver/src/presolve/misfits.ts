// What the user is told of rows that are too large for the bin.

import type { Notice } from "@phipack/core";
import { fault, nameRow, notice } from "@phipack/core/internal";
import type { Presolved } from "./presolve.js";

const mostNotes = 5;

const onTrust = (isChecked: boolean): string => (isChecked ? "" : ", by its plugin's own figures");

/** Throws for the first row that must be placed and cannot be. */
export function refuseMisfits({ model, misfits, isChecked }: Presolved): void {
  const row = misfits.find((at) => model.itemTypes[at].least > 0);
  if (row === undefined) return;
  const message = `${nameRow(model.problem, row)} must be placed, but even one is too large for the room in this container${onTrust(isChecked)}.`;
  throw fault("no-room", message, `spheres[${row}]`);
}

export function noteMisfits({ model, misfits, isChecked }: Presolved): Notice[] {
  const notes = misfits.slice(0, mostNotes).map((row) => {
    const message = `${nameRow(model.problem, row)} is too large for the container${onTrust(isChecked)}, and is left out.`;
    return notice("no-room", message, `spheres[${row}]`);
  });
  const more = misfits.length - mostNotes;
  return more > 0 ? [...notes, notice("no-room", `${more} more rows are too large.`, "spheres")] : notes;
}
