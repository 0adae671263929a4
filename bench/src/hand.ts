// Equal spheres against the best layout by hand. With `--goal fill`, the container is given, a hair larger than that
// layout needs, and the count is compared. With `--until level`, a run stops once it has matched the layout.
import { solve, verify } from "phipack";
import { gapText, mean, percent, printHead, printRow, readArguments, save } from "./lib/harness.js";
import { equalProblems } from "./problems/equal.js";

const { flags, chosen } = readArguments({
  time: "10",
  workers: "2",
  seed: "1",
  most: "10000",
  goal: "smallest",
  until: "",
  save: "",
});
const options = { time: Number(flags.time), workers: Number(flags.workers), seed: Number(flags.seed) };
/** The margin that makes a packing exactly feasible is about 1e-12 for each row. */
const level = 1e-9;
const isFill = flags.goal === "fill";
const [leads, times]: number[][] = [[], []];

printHead("Problem", "By hand", "phipack", "Lead", "Seconds");
for (const { problem, count, handSize } of equalProblems) {
  if (!chosen(problem.name) || count > Number(flags.most)) continue;
  const hand = handSize();
  const size = Number((hand * (1 + level)).toPrecision(12));
  const target = flags.until === "level" ? (isFill ? count : size) : undefined;
  const asked = isFill ? { ...problem, size, spheres: [{ radius: 1, count: "any" as const, value: 1 }] } : problem;
  const solution = await solve(asked, { ...options, target });
  if (!verify(solution).feasible) throw new Error(`The packing of ${problem.name} is not feasible.`);
  save(flags.save, problem.name, solution);
  const lead = isFill ? solution.spheres.length / count - 1 : 1 - solution.size / hand;
  leads.push(lead);
  times.push(solution.time);
  const figures = isFill ? [count, solution.spheres.length] : [hand.toFixed(6), solution.size.toFixed(6)];
  printRow(problem.name, ...figures, gapText(lead), solution.time.toFixed(2));
}
const [behind, ahead] = [leads.filter((lead) => lead < -level), leads.filter((lead) => lead > level)];
console.log(`\n${leads.length} problems: behind on ${behind.length}, ahead on ${ahead.length}.`);
console.log(
  `Mean lead ${percent(mean(leads))}. Mean time ${mean(times).toFixed(2)} s, longest ${Math.max(...times).toFixed(2)} s.`,
);
