// Equal spheres against the best layout by hand. With `--goal fill`, the container is given, a hair larger than that
// layout needs, and the count is compared.
import { solve, verify } from "phipack";
import { mean, percent, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";
import { equalProblems } from "./problems/equal.js";

const { flags, chosen } = readArguments({ time: "10", workers: "2", seed: "1", most: "10000", goal: "smallest" });
const options = { time: Number(flags.time), workers: Number(flags.workers), seed: Number(flags.seed) };
const leads: number[] = [];

printHead("Problem", "By hand", "phipack", "Lead");
for (const { problem, count, handSize } of equalProblems) {
  if (!chosen(problem.name) || count > Number(flags.most)) continue;
  const hand = handSize();
  if (flags.goal === "fill") {
    const size = Number((hand * (1 + 1e-9)).toPrecision(11));
    const solution = await solve({ ...problem, size, spheres: [{ radius: 1, count: "any" }] }, options);
    if (!verify(solution).feasible) throw new Error(`The packing of ${problem.name} is not feasible.`);
    leads.push(solution.spheres.length / count - 1);
    printRow(problem.name, count, solution.spheres.length, percent(leads[leads.length - 1]));
  } else {
    const { size } = await solveVerified(problem, options);
    leads.push(1 - size / hand);
    printRow(problem.name, hand.toFixed(6), size.toFixed(6), percent(leads[leads.length - 1]));
  }
}
// The margin that makes a packing exactly feasible is about 1e-12 for each row.
const [behind, ahead] = [leads.filter((lead) => lead < -1e-9), leads.filter((lead) => lead > 1e-9)];
console.log(
  `\n${leads.length} problems: behind on ${behind.length}, ahead on ${ahead.length}. Mean lead ${percent(mean(leads))}.`,
);
