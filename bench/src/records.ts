// Published best sizes for balls and cubes, and our gap to each. A run stops once it has matched one to 1e-8.
import { gapText, mean, percent, printHead, printRow, readArguments, readTable, solveSeeds } from "./lib/harness.js";

const { flags, chosen } = readArguments({ time: "30", workers: "2", seeds: "1", save: "" });
const gaps: number[] = [];

printHead("Row", "Record", "Mean size", "Gap", "Matched", "Seconds");
for (const [type, dimension, radii, count, record] of readTable("records.csv")) {
  const name = `${type}-${dimension}d-${radii === "1" ? "equal" : "i"}-${count}`;
  if (!chosen(name)) continue;
  const spheres = Array.from({ length: Number(count) }, (_, i) => ({ radius: radii === "1" ? 1 : i + 1 }));
  const problem = { name, dimension: Number(dimension), container: { type }, spheres };
  const solutions = await solveSeeds(problem, flags, Number(record) * (1 + 1e-8));
  const [sizes, times] = [solutions.map(({ size }) => size), solutions.map(({ time }) => time)];
  const gap = mean(sizes) / Number(record) - 1;
  gaps.push(gap);
  const matched = sizes.filter((size) => size <= Number(record) * (1 + 1e-8)).length;
  printRow(name, record, mean(sizes).toFixed(9), gapText(gap), `${matched} of ${sizes.length}`, mean(times).toFixed(1));
}
console.log(`\nMean gap ${percent(mean(gaps))}, worst ${percent(Math.max(...gaps))}.`);
