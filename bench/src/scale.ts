// What a large bed costs outside the search: CPU time for each sphere at each stage, and the peak memory so far.
// The packing is a jittered grid in no order, so that no search is needed.
import { cube } from "@phipack/containers";
import { type AnyProblem, createRandom, type Packing } from "@phipack/core";
import { certify, createInstance, NeighborSearch, periodsAt } from "@phipack/geometry";
import { densityProfile, measureBed, pairCorrelation } from "@phipack/geometry/report";
import { exportSolution, readSolution, verify } from "phipack";
import { printHead, printRow, readArguments } from "./lib/harness.js";

const { flags, chosen } = readArguments({ count: "100000", radii: "equal", periodic: "true", spacing: "2.1" });
const count = Number(flags.count);
const random = createRandom(1);
const problem: AnyProblem = {
  dimension: 3,
  container: { type: "cube" },
  periodic: new Array(3).fill(flags.periodic === "true"),
  spheres:
    flags.radii === "equal"
      ? [{ radius: 1, count }]
      : Array.from({ length: count }, () => ({ radius: 1 - 0.5 * random.next() })),
};

/** With a spacing of 2, equal spheres touch exactly, and every contact must be decided in rationals. */
function grid(spacing: number, unit: number): Packing {
  const side = Math.ceil(Math.cbrt(count));
  const centers = new Float64Array(3 * count).map((_, at) => {
    const site = (Math.floor(at / 3) * 1_000_003) % side ** 3;
    const step = Math.floor(site / [1, side, side * side][at % 3]) % side;
    return ((step + 0.5) * spacing + (spacing - 2) * 0.9 * (random.next() - 0.5)) / unit;
  });
  return { centers, size: (side * spacing) / unit };
}

async function stage<Result>(name: string, work: () => Result): Promise<Awaited<Result>> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  const memory = `${process.resourceUsage().maxRSS >> 10} MB`;
  printRow(name, `${((user + system) / 1e6).toFixed(2)} s`, `${((user + system) / count).toFixed(2)} µs`, memory);
  return result;
}

printHead("Stage", "CPU time", "For each sphere", "Peak memory");
const instance = await stage("instance", () => createInstance(problem, cube));
const packing = grid(Number(flags.spacing), instance.unit);
const reach = instance.pairReach.map((own) => 1.2 * own);
await stage("neighbours", () =>
  new NeighborSearch(3).find(packing.centers, reach, periodsAt(instance.cell, packing.size)),
);
const bed = await stage("certify", () => certify(problem, cube, instance, packing));
if (!bed) throw new Error("The grid is not feasible.");
if (chosen("report")) {
  await stage("report", () => measureBed(bed, cube));
  await stage("plots", () => [pairCorrelation(bed, cube), densityProfile(bed, cube)]);
}
for (const extension of [".json", ".csv", ".lmp", ".xyz", ".vtk"].filter((one) => chosen(one.slice(1)))) {
  const text = await stage(`write ${extension}`, () => exportSolution(bed, extension));
  if (extension === ".vtk") continue;
  const frame =
    extension === ".json" ? {} : { container: problem.container, size: bed.size, periodic: problem.periodic };
  const read = await stage(`read ${extension}`, () => readSolution(text, { fileName: `bed${extension}`, ...frame }));
  const { feasible } = await stage("verify", () => verify(read.arrangement, read));
  if (!feasible) throw new Error(`The bed is not feasible as read from ${extension}.`);
}
