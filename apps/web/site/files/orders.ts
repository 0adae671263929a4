// The form has no place for stock, rings, masses, limits, groups, classes or unknowns, and must not drop them.
import type { Order } from "@phipack/core";
import { fault, freeParameters, isRecord, objectiveOf, usesOrders } from "@phipack/core/internal";

function whatItIs(problem: Order): string | undefined {
  if (usesOrders(problem)) return "This is an order, with stock, rings, masses, limits, groups or classes";
  if (freeParameters(problem.container).length > 0) return "This container has a range";
  return objectiveOf(problem).scalesItems ? `This problem has the goal ${problem.goal}` : undefined;
}

/** Takes a problem or a solution, which need not be valid. */
export function refuseOrder(given: unknown): void {
  const problem = isRecord(given) ? (given.problem ?? given) : undefined;
  if (!isRecord(problem)) return;
  const cause = whatItIs({ ...problem, spheres: [problem.spheres].flat().filter(isRecord) } as unknown as Order);
  if (!cause) return;
  const remedy = "phipack solve plans it, and phipack export SOLUTION --out report.html shows its solution";
  throw fault("unsupported", `${cause}, which the playground cannot hold. Use the command: ${remedy}.`);
}

/** What a file holds, if it is JSON. */
export function peekJson(input: Uint8Array | string): unknown {
  try {
    return JSON.parse(typeof input === "string" ? input : new TextDecoder().decode(input));
  } catch {
    return undefined;
  }
}
