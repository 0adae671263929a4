// A sweep of equal circles against a separate run for each count, in the same time in all.
import { sweep, verify } from "phipack";
import { gapText, numbers, printHead, printRow, readArguments, solveVerified } from "./lib/harness.js";

const { flags } = readArguments({ container: "ball", from: "2", to: "100", each: "1", workers: "2", seeds: "1,2,3" });
const [from, to, each, workers] = [flags.from, flags.to, flags.each, flags.workers].map(Number);
const problemOf = (count: number): Parameters<typeof solveVerified>[0] => ({
  dimension: 2,
  container: { type: flags.container },
  spheres: [{ radius: 1, count }],
});
/** Sizes that differ by less than this share are those of one minimum. */
const same = 1e-9;

printHead("Seed", "Better", "Worse", "Greatest gain", "The worse counts");
for (const seed of numbers(flags.seeds)) {
  const swept = await sweep(problemOf(to), { counts: { from, to }, time: each * (to - from + 1), workers, seed });
  const changes: number[] = [];
  for (const solution of swept) {
    if (!verify(solution).feasible) throw new Error("A packing of the sweep is not feasible.");
    const alone = await solveVerified(problemOf(solution.spheres.length), { time: each, workers, seed });
    changes.push(solution.size / alone.size - 1);
  }
  const worse = changes.flatMap((change, at) => (change > same ? `${from + at} by ${gapText(change)}` : []));
  const better = changes.filter((change) => change < -same).length;
  printRow(seed, better, worse.length, gapText(Math.min(...changes)), worse.join(", "));
}
