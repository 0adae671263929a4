// What the search's steps cost for each sphere, as their number grows. It reaches into the strategy's build, because
// steps are not part of its interface.
import { paraboloid } from "@phipack/containers";
import { createRandom } from "@phipack/core";
import { createInstance } from "@phipack/geometry";
import "../../packages/strategy-search/dist/search.js";
import { Clock } from "../../packages/strategy-search/dist/clock.js";
import { meltProtocol } from "../../packages/strategy-search/dist/measures/protocol.js";
import { anneal } from "../../packages/strategy-search/dist/phases/anneal.js";
import { SoftSystem } from "../../packages/strategy-search/dist/soft/system.js";
import { scatter } from "../../packages/strategy-search/dist/starts/scatter.js";
import { numbers, printHead, printRow, readArguments } from "./lib/harness.js";
import { largeProblem } from "./problems/generated.js";

const { flags } = readArguments({ counts: "10000,30000,100000" });
const repeats = 40;

function cost(count: number, step: () => void): string {
  const before = performance.now();
  for (let done = 0; done < repeats; done++) step();
  return `${Math.round((1e6 * (performance.now() - before)) / repeats / count)} ns`;
}

printHead("Radii", "Spheres", "Energy and gradient", "The same with new neighbour lists", "Annealing sweep");
for (const radii of ["uniform", "wide"]) {
  for (const count of numbers(flags.counts)) {
    // The run's clock counts sweeps, so that every size is timed over the same part of the same schedule.
    let sweeps = 0;
    const instance = createInstance(largeProblem(radii, count), paraboloid);
    const system = new SoftSystem(instance, new Clock(() => -sweeps));
    const { kernel } = system.soft;
    for (const _ of scatter({ system, protocol: meltProtocol(system.soft, 1), random: createRandom(1) }).place(0));
    system.useExactEnergy();
    system.setSoftness(0.05);
    for (const _ of system.relax(0.01, 100));
    const annealing = anneal(system, 3 * repeats, 0.5);
    const sweep = (): void => {
      annealing.next();
      sweeps++;
    };
    while (sweeps < 2 * repeats) sweep();
    const sweepCost = cost(count, sweep);
    const listCost = cost(count, () => {
      kernel.reachesChanged(true);
      kernel.energy();
    });
    printRow(radii, count, cost(count, kernel.energy), listCost, sweepCost);
  }
}
