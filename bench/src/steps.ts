// The cost of one sweep of the search's dynamics, for each sphere, as their number grows. It reaches into the strategy's
// build, because a sweep is not part of its interface.
import { paraboloid } from "@phipack/containers";
import { createRandom } from "@phipack/core";
import { createInstance } from "@phipack/geometry";
import { anneal } from "../../packages/strategy-search/dist/anneal.js";
import { Run } from "../../packages/strategy-search/dist/run.js";
import { scatter } from "../../packages/strategy-search/dist/scatter.js";
import { numbers, printHead, printRow, readArguments } from "./harness.js";
import { largeProblem } from "./problems.js";

const { flags } = readArguments({ counts: "10000,30000,100000", time: "3" });

printHead("Radii", "Spheres", "Nanoseconds for each sphere and sweep");
for (const radii of ["uniform", "wide"]) {
  for (const count of numbers(flags.counts)) {
    const instance = createInstance(largeProblem(radii, count), paraboloid);
    const run = new Run(instance, { random: createRandom(1), secondsLeft: () => -performance.now() / 1000 });
    scatter(run);
    run.exact();
    run.press(0.05);
    for (const _ of run.relax(0.01, 100));
    const before = performance.now();
    let sweeps = 0;
    for (const _ of anneal(run, run.now() + Number(flags.time), 0.5)) sweeps++;
    printRow(radii, count, Math.round((1e6 * (performance.now() - before)) / sweeps / count));
  }
}
