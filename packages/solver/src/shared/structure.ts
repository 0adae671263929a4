import type { AnyProblem } from "@phipack/core";

/** Whether the problem asks for disorder. Only a strategy can give that, so no plain packing may answer it. */
export function isDisordered({ structure = "densest" }: AnyProblem): boolean {
  return structure !== "densest";
}
