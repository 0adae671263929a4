// Particle beds: periodic, random, settled and large. Names choose the tables: mixture, random, crystal, million, settled.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "@phipack/core";
import {
  type AnyProblem,
  type AnySolution,
  measureBed,
  NoPackingError,
  type SolveOptions,
  solve,
  verify,
} from "phipack";
import { measureCommand } from "./lib/command.js";
import { numbers, printHead, printRow, readArguments, save } from "./lib/harness.js";

const { flags, chosen } = readArguments({ workers: "2", seeds: "1", scale: "1", counts: "100000,1000000", save: "" });
const workers = Number(flags.workers);
/** Scales the counts and times of the timed tables, for a quick look. */
const scale = Number(flags.scale);

const equal = (count: number): AnyProblem["spheres"] => [{ radius: 1, count: Math.round(count) }];

function uniform(count: number): AnyProblem["spheres"] {
  const random = createRandom(1);
  return Array.from({ length: Math.round(count) }, () => ({ radius: 0.5 + random.next() }));
}

function inCell(spheres: AnyProblem["spheres"], more: Partial<AnyProblem> = {}): AnyProblem {
  return { dimension: 3, container: { type: "cube" }, periodic: [true, true, true], spheres, ...more };
}

/** Solves once for each seed, and verifies each result again. A density that is missed shows as the one reached. */
async function* runs(
  name: string,
  problem: AnyProblem,
  options: SolveOptions<AnySolution>,
): AsyncGenerator<AnySolution> {
  for (const seed of numbers(flags.seeds)) {
    const solution = await solve(problem, { workers, seed, ...options }).catch((error) => {
      if (error instanceof NoPackingError && error.nearest) return error.nearest;
      throw error;
    });
    if (!verify(solution).feasible) throw new Error(`The packing of ${name} is not feasible.`);
    save(flags.save, `${name}-${seed}`, solution);
    yield solution;
  }
}

const seconds = ({ time }: { time: number }): string => `${time.toFixed(2)} s`;

async function mixture(): Promise<void> {
  printHead("Radii 0.5–1.5, one worker", "Asked", "Density", "Time");
  for (const [density, time] of [
    [0.656, 3.5],
    [0.705, 60],
  ]) {
    const spheres = uniform(1e4 * scale);
    const cases = {
      [`${(time * scale).toFixed(1)} s`]: inCell(spheres),
      [`density ${density}`]: inCell(spheres, { density }),
    };
    for (const [asked, problem] of Object.entries(cases)) {
      const options = { workers: 1, time: problem.density ? 2 * time * scale : time * scale };
      for await (const solution of runs(`mixture-${asked.replace(" ", "-")}`, problem, options)) {
        printRow(spheres.length, asked, solution.density.toFixed(4), seconds(solution));
      }
    }
  }
}

async function random(): Promise<void> {
  printHead("Equal spheres, random", "Density", "Q6", "Time");
  for await (const solution of runs("random", inCell(equal(1e4 * scale), { structure: "random" }), {
    time: 20 * scale,
  })) {
    const order = (await measureBed(solution)).bondOrder?.value ?? NaN;
    printRow(solution.spheres.length, solution.density.toFixed(4), order.toFixed(4), seconds(solution));
  }
}

async function crystal(): Promise<void> {
  printHead("Equal spheres, densest", "Density", "Time");
  for (const count of [32, 108, 256]) {
    for await (const solution of runs(`crystal-${count}`, inCell(equal(count)), { time: 2 })) {
      printRow(count, solution.density.toFixed(5), seconds(solution));
    }
  }
}

function million(): void {
  const folder = mkdtempSync(join(tmpdir(), "phipack-beds-"));
  printHead(
    "Equal spheres at 0.55",
    "Verified and written",
    "For each sphere",
    "Peak memory",
    "For each sphere",
    "File",
  );
  try {
    for (const count of numbers(flags.counts)) {
      const out = join(flags.save || folder, `random-${count}.json`);
      const words = `solve --radius 1 --count ${count} --container cube --dimension 3 --periodic xyz --structure random`;
      const limits = `--density 0.55 --time 600 --seed 1 --workers ${workers}`;
      const { seconds: time, bytes } = measureCommand([...`${words} ${limits}`.split(" "), "--out", out]);
      const megabytes = (value: number): string => `${Math.round(value / 1e6)} MB`;
      const each = [`${((1e6 * time) / count).toFixed(1)} µs`, `${Math.round(bytes / count)} B`];
      printRow(count, seconds({ time }), each[0], megabytes(bytes), each[1], megabytes(statSync(out).size));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function settled(): Promise<void> {
  printHead("Settled in a cylinder", "Height", "Not held up", "Mean contacts", "Porosity of the core", "Time");
  const count = 5000 * scale;
  const bed = { dimension: 3, container: { type: "cylinder", radius: 14 }, structure: "settled" } as const;
  const cases = {
    equal: { ...bed, spheres: equal(count) },
    mixed: { ...bed, spheres: uniform(count) },
    poured: { ...bed, spheres: equal(count), size: 100 },
  };
  for (const [name, problem] of Object.entries(cases)) {
    for await (const solution of runs(`settled-${name}`, problem, { time: 60 * scale })) {
      const { unsupported, meanContacts, corePorosity = NaN } = await measureBed(solution);
      const figures = [unsupported?.length ?? NaN, meanContacts.toFixed(2), corePorosity.toFixed(4)];
      printRow(`${solution.spheres.length} ${name}`, solution.size.toFixed(3), ...figures, seconds(solution));
    }
  }
}

for (const table of [mixture, random, crystal, million, settled]) {
  if (!chosen(table.name)) continue;
  await table();
  console.log();
}
