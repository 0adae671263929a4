import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { exportSolution, type Solution } from "phipack";

/** Replaces the stored packing of this problem if the solution is better. */
export async function keepIfBest(solution: Solution): Promise<void> {
  const file = new URL(`../../best/${solution.problem.name}.json`, import.meta.url);
  if (existsSync(file) && JSON.parse(readFileSync(file, "utf8")).size <= solution.size) return;
  writeFileSync(file, await exportSolution(solution, ".json"));
}
