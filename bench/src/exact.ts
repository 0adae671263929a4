// The last digits, against closed forms, and the proofs for a few circles.
import { createRandom, type Solution } from "@phipack/core";
import { gapText, printHead, printRow, readArguments, solveSeeds } from "./lib/harness.js";
import { closedForms } from "./problems/closed-forms.js";
import type { NamedProblem } from "./problems/generated.js";

const { flags, chosen } = readArguments({
  time: "3",
  /** For the proofs. */
  "proof-time": "10",
  workers: "2",
  seeds: "1,2,3",
  /** How many sets of four circles are drawn. */
  draws: "100",
  save: "",
});
const greatest = (values: readonly number[]): number => Math.max(...values);

if (chosen("digits")) {
  printHead("Problem", "Closed form", "Greatest error");
  for (const { problem, size } of closedForms) {
    const errors = (await solveSeeds(problem, flags)).map((solution) => Math.abs(solution.size / size - 1));
    printRow(problem.name, size, gapText(greatest(errors)));
  }
  console.log();
}

function problemOf(name: string, type: string, radii: readonly number[], dimension: number = 2): NamedProblem {
  return { name, dimension, container: { type }, spheres: radii.map((radius) => ({ radius })) };
}

async function printProofs(name: string, problems: readonly NamedProblem[]): Promise<void> {
  const solutions: Solution[] = [];
  for (const problem of problems)
    solutions.push(...(await solveSeeds(problem, { ...flags, time: flags["proof-time"] })));
  const proved = solutions.filter(({ stopReason }) => stopReason === "optimal").length;
  const gap = greatest(solutions.map(({ size, lowerBound }) => size / lowerBound - 1));
  const seconds = greatest(solutions.map(({ time }) => time));
  printRow(name, `${proved} of ${solutions.length}`, gapText(gap), seconds.toFixed(2));
}

if (chosen("proofs")) {
  const random = createRandom(1);
  // The radii of a set lie within a factor of about 1.01, 1.1, 2 or 10.
  const fours = Array.from({ length: Number(flags.draws) }, (_, at) =>
    Array.from({ length: 4 }, () => Number((1 + [0.01, 0.1, 1, 9][at % 4] * random.next()).toFixed(4))),
  );
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);
  printHead("Problems", "Proved best", "Greatest gap", "Longest, s");
  await printProofs(
    "Four circles in a circle",
    fours.map((radii, at) => problemOf(`four-${at}`, "ball", radii)),
  );
  await printProofs(
    "Four circles in a square",
    fours.slice(0, 20).map((radii, at) => problemOf(`square-${at}`, "cube", radii)),
  );
  await printProofs("Radii 1…10 in a circle", [problemOf("circle-i-10", "ball", upTo(10))]);
  await printProofs("Radii 1…10 in a ball", [problemOf("ball-i-10", "ball", upTo(10), 3)]);
  await printProofs("Radii 1…8 in a square", [problemOf("square-i-8", "cube", upTo(8))]);
}
