import { checkFigures, exportSolution, readSolution, solve, verify } from "phipack";
import { expect } from "vitest";

/** Solves, and verifies the file that would be written. */
export async function solveChecked(problem, options = {}) {
  const warnings = [];
  const onProgress = (event) => event.type === "warning" && warnings.push(event.message);
  const solution = await solve({ dimension: 2, ...problem }, { starts: 1, seed: 1, onProgress, ...options });
  const { arrangement, literals } = readSolution(await exportSolution(solution, ".json", options));
  expect(verify(arrangement, { ...options, literals }).feasible).toBe(true);
  expect([...warnings, ...checkFigures(solution, options).notices]).toEqual([]);
  return solution;
}
