import { fault } from "../errors.js";
import type { AnyProblem, Structure } from "../problem/problem.js";
import type { Strategy } from "./strategy.js";

export const structureNames: readonly Structure[] = ["densest", "random", "settled"];

/** Throws an `InputError` that names the strategy, if it cannot give the problem's periodic axes or structure. */
export function checkBedStrategy(
  { name, honoursPeriodic, structures = [] }: Strategy,
  { periodic, structure = "densest" }: AnyProblem,
): void {
  const refuse = (what: string): never => {
    throw fault("unsupported", `The strategy ${name} cannot ${what}; choose another, such as search.`, "strategy");
  };
  if (periodic?.includes(true) && !honoursPeriodic) refuse("pack along a periodic axis");
  if (structure !== "densest" && !structures.includes(structure)) refuse(`give the structure ${structure}`);
}
