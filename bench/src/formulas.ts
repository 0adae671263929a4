// Containers that are written as formulas. The parts are `twins`, `steps`, `closed`, `verify` and, with --folder,
// `quadrants`. The name of a row chooses only that row.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom, findPlugin, type Problem, type Solution } from "@phipack/core";
import { createInstance } from "@phipack/geometry";
import { builtins, verify } from "phipack";
import "../../packages/strategy-search/dist/search.js";
import { Clock } from "../../packages/strategy-search/dist/clock.js";
import { Rounds } from "../../packages/strategy-search/dist/schedule/rounds.js";
import { gapText, mean, parseTable, percent, printHead, printRow, readArguments, solveSeeds } from "./lib/harness.js";

const { flags, chosen } = readArguments({
  /** The folder that holds current.csv. */
  folder: "",
  /** By default, each part has its own. */
  time: "",
  workers: "2",
  seeds: "1,2,3",
  save: "",
});

const run = (name: string, problem: object, seconds: number, seeds: string = flags.seeds): Promise<Solution[]> =>
  solveSeeds({ ...problem, name } as Problem, { ...flags, seeds, time: flags.time || String(seconds) });

const formula = (inside: string): object => ({ type: "formula", inside });
const equal = (count: number | "any"): object[] => [{ radius: 1, count }];
const mixed = Array.from({ length: 200 }, (_, i) => ({ radius: 0.5 + i / 200 }));
const torus = "(sqrt(x^2 + y^2) - 1)^2 + z^2 <= 0.09";

/** Each built-in, a size that holds about 200 spheres of radius 1, and the same region at any size as a formula. */
const shapes = [
  {
    container: { type: "paraboloid", p: 2 },
    size: 15.5,
    inside: (size: number) => `x^2 + y^2 <= 4*z and z <= ${size}`,
  },
  { container: { type: "ball" }, size: 7.2, inside: (size: number) => `x^2 + y^2 + z^2 <= ${size}^2` },
  {
    container: { type: "cylinder", radius: 6 },
    size: 13,
    inside: (size: number) => `x^2 + y^2 <= 36 and 0 <= z <= ${size}`,
  },
];

/** Under `smallest` the formula is the container that the built-in reached, so its scale factor is the loss in length. */
async function twins(): Promise<void> {
  if (!chosen("twins") && !shapes.some(({ container }) => chosen(container.type))) return;
  printHead("Container", "Spheres", "Built-in", "Formula", "Loss in length", "Loss in density");
  for (const { container, size, inside } of shapes) {
    if (!chosen("twins") && !chosen(container.type)) continue;
    for (const [kind, spheres] of Object.entries({ equal: equal(200), mixed })) {
      const name = `${container.type}-${kind}`;
      const problem = { dimension: 3, goal: "smallest", spheres };
      const reached = mean((await run(name, { ...problem, container }, 10)).map((one) => one.size));
      const twin = await run(`${name}-formula`, { ...problem, container: formula(inside(reached)) }, 10);
      const factor = mean(twin.map((one) => one.size));
      const losses = [factor - 1, 1 - factor ** -3].map((loss) => percent(loss, 3));
      printRow(container.type, `200 ${kind}`, reached.toFixed(4), `× ${factor.toFixed(5)}`, ...losses);
    }
    const counts: number[] = [];
    for (const own of [{ container, size }, { container: formula(inside(size)) }]) {
      const name = `${container.type}-fill-${counts.length}`;
      const solutions = await run(name, { dimension: 3, goal: "fill", spheres: equal("any"), ...own }, 10);
      counts.push(mean(solutions.map(({ spheres }) => spheres.length)));
    }
    printRow(
      container.type,
      "as many as fit",
      ...counts.map((count) => count.toFixed(1)),
      "",
      percent(1 - counts[1] / counts[0], 3),
    );
  }
  console.log();
}

/** The processor time of one round of the search, for each unit of the work that its clock counts. */
function costOfWork(container: object): number {
  const problem = { dimension: 3, container, spheres: mixed } as unknown as Problem;
  const instance = createInstance(problem, findPlugin(builtins, "container", problem.container.type));
  const costs = [1, 2].map((seed) => {
    const clock = new Clock(undefined);
    const rounds = new Rounds(instance, createRandom(seed), clock);
    const [before, start] = [process.cpuUsage().user, clock.now()];
    for (const _ of rounds.round(rounds.starts[0], start + 1));
    return (process.cpuUsage().user - before) / (clock.now() - start);
  });
  // The first round warms the compiler up.
  return costs[1];
}

function steps(): void {
  printHead("Container", "A step with the formula, against the built-in");
  for (const { container, size, inside } of shapes) {
    printRow(container.type, `${(costOfWork(formula(inside(size))) / costOfWork(container)).toFixed(2)}×`);
  }
  console.log();
}

/** docs/benchmarks.md derives these. */
async function closedForms(): Promise<void> {
  const discs = "(x - 2)^2 + y^2 <= 1 or (x + 2)^2 + y^2 <= 1";
  const rows = [
    ["torus", 3, torus, 10, 1 / 0.3],
    ["torus", 3, torus, 12, (1 + 1 / Math.sin(Math.PI / 12)) / 1.3],
    ["shell", 3, "0.3^2 <= x^2 + y^2 + z^2 <= 1", 12, 1 + 2 * Math.sin(0.4 * Math.PI)],
    ["shell", 3, "0.6^2 <= x^2 + y^2 + z^2 <= 1", 30, 2 / 0.4],
    ["two-discs", 2, discs, 6, 1 + 2 / Math.sqrt(3)],
    ["two-discs", 2, discs, 14, 3],
  ] as const;
  printHead("Container", "Spheres", "Closed form", "Worst size", "Gap");
  for (const [name, dimension, inside, count, size] of rows) {
    const problem = { dimension, container: formula(inside), goal: "smallest", spheres: equal(count) };
    const worst = Math.max(...(await run(`${name}-${count}`, problem, 2)).map((one) => one.size));
    printRow(name, count, size.toPrecision(14), worst.toPrecision(14), gapText(worst / size - 1));
  }
  console.log();
}

/** The torus is written twice: as a distance, which the verifier reduces to a line, and as a quartic, which it cannot. */
async function verification(): Promise<void> {
  printHead("Torus", "Spheres", "Density", "Verification");
  for (const [name, inside] of Object.entries({ torus, quartic: "(x^2 + y^2 + z^2 + 0.91)^2 <= 4*(x^2 + y^2)" })) {
    const problem = { dimension: 3, container: formula(inside), goal: "smallest", spheres: equal(10_000) };
    const [solution] = await run(`${name}-10000`, problem, 20, "1");
    const before = performance.now();
    verify(solution);
    printRow(
      `\`${inside}\``,
      10_000,
      solution.density.toFixed(4),
      `${((performance.now() - before) / 1000).toFixed(2)} s`,
    );
  }
  console.log();
}

async function quadrants(): Promise<void> {
  const rows = parseTable(readFileSync(join(flags.folder, "current.csv"), "utf8")).filter(
    ([shape]) => shape === "quadrant",
  );
  const container = formula("x^2 + y^2 <= 1 and x >= 0 and y >= 0");
  printHead("Circles", "Best known radius", "Gap, for each seed");
  for (const [, , count, , best] of rows) {
    const solutions = await run(
      `quadrant-${count}`,
      { dimension: 2, container, goal: "smallest", spheres: equal(Number(count)) },
      30,
    );
    printRow(count, best, solutions.map(({ size }) => gapText(size * Number(best) - 1)).join(", "));
  }
}

await twins();
if (chosen("steps")) steps();
if (chosen("closed")) await closedForms();
if (chosen("verify")) await verification();
if (flags.folder && chosen("quadrants")) await quadrants();
