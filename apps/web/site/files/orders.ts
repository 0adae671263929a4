// The form has no place for stock, rings, masses, limits, groups or classes, and must not drop them.
import type { Order } from "@phipack/core";
import { fault, isRecord, usesOrders } from "@phipack/core/internal";

/** Takes a problem or a solution, which need not be valid. */
export function refuseOrder(given: unknown): void {
  const problem = isRecord(given) ? (given.problem ?? given) : undefined;
  if (!isRecord(problem)) return;
  if (!usesOrders({ ...problem, spheres: [problem.spheres].flat().filter(isRecord) } as unknown as Order)) return;
  const cause =
    "This is an order, with stock, rings, masses, limits, groups or classes, which the playground cannot hold";
  const remedy = "phipack solve plans it, and phipack export SOLUTION --out report.html shows its solution";
  throw fault("unsupported", `${cause}. Use the command: ${remedy}.`);
}

/** What a file holds, if it is JSON. */
export function peekJson(input: Uint8Array | string): unknown {
  try {
    return JSON.parse(typeof input === "string" ? input : new TextDecoder().decode(input));
  } catch {
    return undefined;
  }
}
