// Density, memory and verification time with many spheres.
import { verify } from "phipack";
import { printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";
import { largeProblem } from "./problems/generated.js";

const { flags } = readArguments({ count: "10000", time: "60", workers: "2", seed: "1", radii: "uniform" });
const problem = largeProblem(flags.radii, Number(flags.count));
let first: number | undefined;
const solution = await solveVerified(problem, {
  time: Number(flags.time),
  workers: Number(flags.workers),
  seed: Number(flags.seed),
  onProgress: (event) => {
    if (event.type === "improved") first ??= event.solution.time;
  },
});
const before = performance.now();
verify(solution);
const seconds = [first as number, solution.time, (performance.now() - before) / 1000].map(
  (time) => `${time.toFixed(2)} s`,
);
printHead("Radii", "Spheres", "Density", "First packing", "Whole run", "Verification", "Peak memory");
printRow(
  flags.radii,
  flags.count,
  solution.density.toFixed(4),
  ...seconds,
  `${process.resourceUsage().maxRSS >> 10} MB`,
);
