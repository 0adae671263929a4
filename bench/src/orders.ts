// Whole orders. The parts are `rings`, `large`, `equal` and `huge`; a ring order's name chooses only that one.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listLayouts, type Order, type OrderSolution, readOrder, verify } from "phipack";
import { measureCommand } from "./lib/command.js";
import { numbers, parseTable, percent, printHead, printRow, readArguments, save } from "./lib/harness.js";

const { flags, chosen } = readArguments({
  /** The folder that holds baseline.csv and the ring orders that it names. Without it they are left out. */
  folder: "",
  /** By default, each part has its own. */
  time: "",
  seeds: "1,2,3",
  save: "",
});
const seeds = numbers(flags.seeds);

interface Run {
  readonly solution: OrderSolution;
  readonly seconds: number;
  readonly megabytes: number;
}

function run(name: string, order: Order, time: number, seed: number): Run {
  const folder = mkdtempSync(join(tmpdir(), "phipack-bench-"));
  const [given, found] = ["order.json", "plan.json"].map((file) => join(folder, file));
  writeFileSync(given, JSON.stringify(order));
  const limits = ["--time", flags.time || `${time}`, "--seed", `${seed}`];
  const { seconds, bytes } = measureCommand(["solve", given, "--out", found, ...limits]);
  const solution: OrderSolution = JSON.parse(readFileSync(found, "utf8"));
  rmSync(folder, { recursive: true });
  if (!verify(solution).feasible) throw new Error(`The plan for ${name} is not feasible.`);
  save(flags.save, `${name}-${time}-${seed}`, solution);
  return { solution, seconds, megabytes: Math.round(bytes / 1e6) };
}

const listed = (runs: readonly Run[], figure: (run: Run) => string | number | undefined): string =>
  runs.map(figure).join(", ");

const read = (name: string): string => readFileSync(join(flags.folder, name), "utf8");
const ringOrders = (flags.folder ? parseTable(read("baseline.csv")) : [])
  .map(([file, baseline]) => ({ file, baseline, name: file.replace(/\.json$/, "") }))
  .filter(({ name }) => chosen("rings") || chosen(name));

if (ringOrders.length > 0) {
  const totals = seeds.map(() => 0);
  let baselines = 0;
  printHead("Order", "Baseline", "Containers", "Bound");
  for (const { file, baseline, name } of ringOrders) {
    const runs = seeds.map((seed) => run(name, readOrder(read(file)), 30, seed));
    for (const [at, { solution }] of runs.entries()) totals[at] += solution.bins ?? 0;
    baselines += Number(baseline);
    printRow(
      name,
      baseline,
      listed(runs, ({ solution }) => solution.bins),
      runs[0].solution.leastBins ?? 0,
    );
  }
  printRow("Total", baselines, totals.map((total) => `${total} (${percent(total / baselines - 1, 1)})`).join(", "), "");
  console.log();
}

const rectangle = (...sides: number[]): NonNullable<Order["container"]> => ({ type: "rectangle", sides });
const clearance = { pair: 5, wall: 10 };
const onSheets = (...rows: number[][]): Order => ({
  ...{ dimension: 2, goal: "fewest", container: rectangle(1250, 2500), clearance },
  spheres: rows.map(([diameter, count]) => ({ diameter, count })),
});
const large = onSheets([340, 1200], [220, 2000], [100, 3000]);
const huge: Order = {
  ...{ dimension: 2, clearance },
  stock: [
    { container: rectangle(1000, 2000), cost: 120 },
    { container: rectangle(1250, 2500), cost: 180 },
    { container: rectangle(1500, 3000), cost: 255 },
    { container: rectangle(2000, 4000), cost: 470, count: 40 },
    { container: rectangle(800, 1200), cost: 30, count: 100 },
  ],
  spheres: Array.from({ length: 40 }, (_, at) => ({ diameter: Math.round(40 + 5 * at + 0.15 * at * at), count: 2500 })),
};
const orders = [
  ["large", large, 1],
  ["large", large, 10],
  ["equal", onSheets([220, 2000]), 1],
  ["huge", huge, 60],
] as const;

const wanted = orders.filter(([name]) => chosen(name));
if (wanted.length > 0)
  printHead("Order", "Limit", "Sheets or cost", "Bound", "Layouts", "Material used", "Seconds", "Peak MB");
for (const [name, order, time] of wanted) {
  const runs = seeds.map((seed) => run(name, order, time, seed));
  const [{ solution: first }] = runs;
  printRow(
    name,
    `${flags.time || time} s`,
    listed(runs, ({ solution }) => solution.cost ?? solution.bins),
    first.leastCost ?? first.leastBins ?? 0,
    listed(runs, ({ solution }) => listLayouts(solution).length),
    listed(runs, ({ solution }) => `${(100 * solution.density).toFixed(1)}%`),
    listed(runs, ({ seconds }) => seconds.toFixed(1)),
    Math.max(...runs.map(({ megabytes }) => megabytes)),
  );
}
