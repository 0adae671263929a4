// The feasible directions method against the paper, and the js LP backend against highs.
//
//   node bench/dist/fdm.js [NAME...]           the paper's examples; all eleven by default
//   node bench/dist/fdm.js --backends [NxM...]  M spheres in N dimensions; 2x10 and 3x8 by default
//
// Both take --starts (10), --seed (1) and --workers (2), and exit with status 1 if a goal is missed.
import { parseArgs } from "node:util";
import { type Problem, paperExamples, type Solution } from "phipack";
import { printHead, printRow, solveVerified } from "./lib/harness.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    backends: { type: "boolean" },
    starts: { type: "string", default: "10" },
    seed: { type: "string", default: "1" },
    workers: { type: "string", default: "2" },
  },
});

function run(problem: Problem, lp: string): Promise<Solution> {
  const [starts, seed, workers] = [values.starts, values.seed, values.workers].map(Number);
  return solveVerified(problem, { strategy: "fdm", lp, starts, seed, workers, finish: false });
}

const percentOver = (size: number, other: number): string => `${(100 * (size / other - 1)).toFixed(2)}%`;

function judge(isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? "met" : "missed";
}

/** The goal is a height within 2% of the paper's, in a fifth of its time. */
async function againstPaper(names: readonly string[]): Promise<void> {
  const known = paperExamples.map(({ problem }) => problem.name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`Unknown example ${unknown}; choose from ${known.join(", ")}.`);
  printHead("Example", "Height", "Paper's height", "Difference", "Seconds", "Paper's seconds", "Goal");
  for (const { problem, height, minutes, comparable } of paperExamples) {
    if (names.length > 0 && !names.includes(problem.name)) continue;
    const { size, time } = await run(problem, "highs");
    const goal = comparable ? judge(size <= 1.02 * height && time <= (60 * minutes) / 5) : "not comparable";
    printRow(problem.name, size.toFixed(6), height, percentOver(size, height), time.toFixed(1), 60 * minutes, goal);
  }
}

/** The backends break ties differently and so reach different minima. The goal is a height within 1% of highs's. */
async function compareBackends(shapes: readonly string[]): Promise<void> {
  printHead("Problem", "Height, js", "Height, highs", "Difference", "Seconds, js", "Seconds, highs", "Goal");
  for (const name of shapes) {
    const [dimension, count] = name.split("x").map(Number);
    const spheres = Array.from({ length: count }, (_, i) => ({ radius: 0.6 + (0.8 * i) / count }));
    const problem = { name, dimension, container: { type: "paraboloid", p: 2 }, spheres };
    const both = [await run(problem, "js"), await run(problem, "highs")];
    const [js, highs] = both.map(({ size }) => size);
    const times = both.map(({ time }) => time.toFixed(1));
    printRow(name, js.toFixed(6), highs.toFixed(6), percentOver(js, highs), ...times, judge(js <= 1.01 * highs));
  }
}

if (values.backends) await compareBackends(positionals.length > 0 ? positionals : ["2x10", "3x8"]);
else await againstPaper(positionals);
