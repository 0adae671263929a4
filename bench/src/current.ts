// Equal circles in a rectangle or a quadrant, against a table of the greatest known radii.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ContainerSpec } from "@phipack/core";
import { keepIfBest } from "./lib/best.js";
import { gapText, mean, parseTable, printHead, printRow, readArguments, solveSeeds } from "./lib/harness.js";

const { flags, chosen } = readArguments({
  /** The folder that holds current.csv. */
  folder: "",
  time: "30",
  workers: "2",
  seeds: "1",
  /** A run stops once it is within this share of the table, and its finish does the rest. */
  within: "1e-10",
  /** With "yes", a packing that is below the table is stored in bench/best. */
  keep: "",
  save: "",
});
if (!flags.folder) throw new Error("Name the folder of the published table with --folder.");
const matched = 1e-11;

printHead("Row", "Table", "Least gap", "Greatest gap", "Matched or below", "Seconds");
for (const [shape, height, count, , radius] of parseTable(readFileSync(join(flags.folder, "current.csv"), "utf8"))) {
  const name = shape === "quadrant" ? `quadrant-${count}` : `rectangle-${height}-${count}`;
  if (!chosen(name)) continue;
  const container: ContainerSpec =
    shape === "quadrant"
      ? { type: "formula", inside: "x^2 + y^2 <= 1 and x >= 0 and y >= 0" }
      : { type: shape, sides: [1, Number(height)] };
  // Circles of radius 1 need a container that is scaled by one over the table's radius.
  const size = 1 / Number(radius);
  const problem = { name, dimension: 2, container, goal: "smallest", spheres: [{ radius: 1, count: Number(count) }] };
  const solutions = await solveSeeds(problem, flags, size * (1 + Number(flags.within)));
  const gaps = solutions.map((solution) => solution.size / size - 1);
  for (const [at, solution] of solutions.entries()) if (flags.keep && gaps[at] < -matched) await keepIfBest(solution);
  const tally = `${gaps.filter((gap) => gap <= matched).length} of ${gaps.length}`;
  const seconds = mean(solutions.map(({ time }) => time)).toFixed(1);
  printRow(name, size.toFixed(9), gapText(Math.min(...gaps)), gapText(Math.max(...gaps)), tally, seconds);
}
