// A given container. The parts are `records`, `sheet`, `offer`, `circles` and `sheets`; a row's name chooses only that row.
import { type GoalProblem, type GoalSolution, solve, verify } from "phipack";
import { numbers, percent, printHead, printRow, readArguments, readTable, save } from "./lib/harness.js";

const { flags, chosen } = readArguments({
  /** By default, each part has its own. */
  time: "",
  workers: "2",
  seeds: "1",
  save: "",
});

interface Row {
  readonly name: string;
  readonly problem: GoalProblem;
  /** The run stops here. */
  readonly target?: number;
}

const series = <Item>(length: number, item: (at: number) => Item): Item[] =>
  Array.from({ length }, (_, at) => item(at));
const circle = { dimension: 2, container: { type: "ball" } };
const sheet = { dimension: 2, container: { type: "box", base: [1250] }, size: 2500 };

async function part<Own extends Row>(
  title: string,
  seconds: number,
  rows: readonly Own[],
  columns: Record<string, (solution: GoalSolution, row: Own) => string | number>,
): Promise<void> {
  const wanted = rows.filter(({ name }) => chosen(title) || chosen(name));
  if (wanted.length === 0) return;
  printHead("Problem", "Seed", ...Object.keys(columns), "Seconds");
  for (const row of wanted) {
    const { name, problem, target } = row;
    for (const seed of numbers(flags.seeds)) {
      const options = { time: Number(flags.time || seconds), workers: Number(flags.workers), seed, target };
      const solution = await solve({ ...problem, name }, options);
      if (!verify(solution).feasible) throw new Error(`The packing of ${name} is not feasible.`);
      printRow(name, seed, ...Object.values(columns).map((cell) => cell(solution, row)), solution.time.toFixed(1));
      save(flags.save, `${name}-${seed}`, solution);
    }
  }
  console.log();
}

const counts = {
  Wanted: (_: GoalSolution, { target = 0 }: Row): number => target,
  Placed: ({ spheres }: GoalSolution): number => spheres.length,
  Bound: ({ upperBound = 0 }: GoalSolution): number => upperBound,
};
const bins = {
  Containers: ({ bins = 0 }: GoalSolution): number => bins,
  Bound: ({ leastBins = 0 }: GoalSolution): number => leastBins,
  "Material used": ({ density }: GoalSolution): string => `${(100 * density).toFixed(1)}%`,
};

// The record count of equal spheres, in a container 0.2% larger than the record's.
const records = readTable("records.csv")
  .filter(([, , radii]) => radii === "1")
  .map(([type, dimension, , count, size]): Row => {
    const shape = { dimension: Number(dimension), container: { type }, size: 1.002 * Number(size) };
    const problem: GoalProblem = { ...shape, goal: "fill", spheres: [{ radius: 1, count: "any", value: 1 }] };
    return { name: `${type}-${dimension}d-${count}`, problem, target: Number(count) };
  });
await part("records", 10, records, counts);

// Staggered rows of 50 and 49 hold 5,693.
const discs: GoalProblem = { ...sheet, goal: "fill", spheres: [{ diameter: 25, count: "any", value: 1 }] };
await part("sheet", 2, [{ name: "discs-25", problem: discs }], { ...counts, Wanted: () => 5693 });

// Radii 1 to 20 are known to fit a radius of 58.4006.
const area = Math.PI * series(20, (at) => (at + 1) ** 2).reduce((sum, squared) => sum + squared);
const offer: GoalProblem = { ...circle, goal: "fill", size: 58.6, spheres: series(26, (at) => ({ radius: at + 1 })) };
await part("offer", 20, [{ name: "radii-1-26", problem: offer }], {
  Area: ({ value = 0 }) => value.toFixed(1),
  "Against radii 1 to 20": ({ value = 0 }) => percent(value / area - 1),
});

// Radii 1 to 15 are known to fit a radius of 38.838.
const copies = series(15, (at) => ({ radius: at + 1, count: 5 }));
await part(
  "circles",
  60,
  [{ name: "five-of-1-15", problem: { ...circle, goal: "fewest", size: 39.25, spheres: copies } }],
  bins,
);

// 20,000 discs of 12 evenly spaced diameters.
const orders = [
  [10, 54],
  [80, 124],
  [40, 260],
  [200, 750],
].map(([least, most]): Row => {
  const spheres = series(12, (at) => ({
    diameter: least + (at * (most - least)) / 11,
    count: Math.floor((20_000 + at) / 12),
  }));
  return { name: `diameters-${least}-${most}`, problem: { ...sheet, goal: "fewest", spheres } };
});
await part("sheets", 60, orders, {
  ...bins,
  "Peak MB so far": () => Math.round(process.resourceUsage().maxRSS / 1024),
});
