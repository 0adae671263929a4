import { InputError } from "../errors.js";
import { structureNames } from "../plugins/bed.js";
import { suggest } from "../suggest.js";
import { readText, refuse } from "./fields.js";

export const bedKeys: readonly string[] = ["periodic", "structure"];

function readPeriodic(value: unknown, dimension: number): readonly boolean[] {
  if (!Array.isArray(value) || value.length !== dimension) {
    refuse("periodic", `a list of ${dimension}, true or false for each axis`, value);
  }
  for (const [axis, wraps] of value.entries()) {
    if (typeof wraps !== "boolean") refuse(`periodic[${axis}]`, "true or false", wraps);
  }
  return value;
}

/** Checks `periodic` and `structure`. Whether the container can repeat along those axes needs its plugin. */
export function checkBedKeys({ periodic, structure }: Record<string, unknown>, dimension: number): void {
  const wraps = periodic === undefined ? [] : readPeriodic(periodic, dimension);
  if (structure !== undefined && !(structureNames as readonly string[]).includes(readText(structure, "structure"))) {
    const typed = String(structure).slice(0, 40);
    throw new InputError(`Unknown structure ${JSON.stringify(typed)}; ${suggest(typed, structureNames)}`, "structure");
  }
  if (structure === "settled" && wraps[dimension - 1]) {
    const message = "A settled bed needs a floor, so the last axis, along which gravity acts, cannot be periodic.";
    throw new InputError(message, "periodic");
  }
}
