// Measures what the queue costs against the local pool, for starts of about 5 s: `node bench/dist/queue.js`.
// It times whole commands, start-up included, with redis-server and one worker on this machine.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import type { Solution, Strategy } from "@phipack/core";
import { search } from "@phipack/strategy-search";
import { verify } from "phipack";
import { mean, percent, printHead, printRow } from "./lib/harness.js";
import { command, freePort, startRedis, startWorkerProcess } from "./lib/services.js";

const startSeconds = 5;
const startsPerThread = 5;
const pairs = 5;
const threads = availableParallelism();
const problem = {
  dimension: 2,
  container: { type: "paraboloid", p: 2 },
  spheres: Array.from({ length: 16 }, (_, i) => ({ radius: 1 + i / 8 })),
};

/** This file is also the plugin that makes a start long enough. Its URL says how many searches make one start. */
const rounds = Number(new URL(import.meta.url).searchParams.get("rounds"));
const plugin = (count: number): string[] => ["--plugin", `${import.meta.url}?rounds=${count}`];
const repeated: Strategy = {
  ...search,
  name: "repeated",
  *run(instance, context) {
    for (let round = 0; round < rounds; round++) yield* search.run(instance, context);
  },
};
export default repeated;

async function timeSolve(starts: number, flags: readonly string[]): Promise<{ seconds: number; solution: Solution }> {
  const args = [command, "solve", "-", "--json", "--seed", "1", "--strategy", "repeated", "--starts", String(starts)];
  const began = performance.now();
  const running = promisify(execFile)(process.execPath, [...args, ...flags]);
  running.child.stdin?.end(JSON.stringify(problem));
  const { stdout } = await running;
  const seconds = (performance.now() - began) / 1000;
  const solution: Solution = JSON.parse(stdout);
  if (!verify(solution).feasible) throw new Error("A solution is not feasible.");
  return { seconds, solution };
}

/** How many searches fill one start. The difference of two runs leaves start-up and warm-up out. */
async function calibrate(): Promise<number> {
  const { seconds: one } = await timeSolve(threads, plugin(1));
  for (let count = 4; ; count *= 3) {
    const extra = (await timeSolve(threads, plugin(count))).seconds - one;
    if (extra > 1) return Math.max(1, Math.round((startSeconds * (count - 1)) / extra));
  }
}

async function main(): Promise<void> {
  const port = await freePort();
  const queue = ["--queue", `redis://127.0.0.1:${port}`];
  const redis = await startRedis(port);
  const work = plugin(await calibrate());
  const starts = startsPerThread * threads;
  const worker = await startWorkerProcess([...queue, ...work]);
  const [local, queued]: number[][] = [[], []];
  printHead("Local pool", "Queue");
  // The two take turns, since the speed of a machine drifts by more than the overhead.
  for (let pair = 0; pair < pairs; pair++) {
    const here = await timeSolve(starts, work);
    const there = await timeSolve(starts, [...work, ...queue]);
    if (JSON.stringify(there.solution.spheres) !== JSON.stringify(here.solution.spheres)) {
      throw new Error("The queue gave a different packing from the local pool.");
    }
    local.push(here.seconds);
    queued.push(there.seconds);
    printRow(`${here.seconds.toFixed(2)} s`, `${there.seconds.toFixed(2)} s`);
  }
  worker.kill();
  redis.kill();
  const each = (mean(local) / startsPerThread).toFixed(1);
  console.log(`\n${starts} starts of ${each} s on ${threads} threads.`);
  console.log(`Overhead ${percent(mean(queued) / mean(local) - 1)}, with the same packing.`);
}

if (!rounds) await main();
