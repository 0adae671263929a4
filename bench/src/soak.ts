// Many small runs of every goal on a queue whose workers are killed and whose Redis is restarted, all on loopback:
//   node bench/dist/soak.js [--runs 200] [--save DIR] [NAME...]
// Each run must return the packing that a local run gives, and that must pass `verify` as its file is read back.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createQueueExecutor, type QueueExecutor } from "@phipack/queue";
import { type AnyProblem, type AnySolution, exportSolution, readSolution, solve, verify } from "phipack";
import { printHead, printRow, readArguments } from "./lib/harness.js";
import { freePort, startRedis, startWorkerProcess } from "./lib/services.js";

const { flags, chosen } = readArguments({ runs: "200", save: "" });
const runs = Number(flags.runs);
const runsAtOnce = 3;
const [runsPerKill, runsPerRestart] = [6, 20];
/** A run that takes longer counts as lost. */
const patienceMs = 180_000;

const source = new URL("../../test/fixtures/small-problems.json", import.meta.url);
const problems = Object.entries<AnyProblem>(JSON.parse(readFileSync(source, "utf8"))).filter(([name]) => chosen(name));
const port = await freePort();
const url = `redis://127.0.0.1:${port}`;
const startWorker = (): Promise<ChildProcess> => startWorkerProcess(["--queue", url, "--workers", "1"]);
let redis = await startRedis(port);
const workers = await Promise.all([startWorker(), startWorker()]);

const tally = { begun: 0, ended: 0, kills: 0, restarts: 0, disturbed: 0, faults: 0 };
let restarting: Promise<void> = Promise.resolve();

async function end(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  const exited = once(child, "exit");
  if (!child.kill(signal)) throw new Error(`${child.spawnargs.join(" ")} had ended by itself.`);
  await exited;
}

async function killWorker(): Promise<void> {
  const which = tally.kills % workers.length;
  await end(workers[which], ++tally.kills % 3 === 0 ? "SIGTERM" : "SIGKILL");
  workers[which] = await startWorker();
}

async function restartRedis(): Promise<void> {
  await end(redis, "SIGKILL");
  await sleep(300 * (tally.restarts++ % 4));
  redis = await startRedis(port);
}

async function makeTrouble(): Promise<void> {
  while (tally.ended < runs) {
    // Out of step with the runs, so that it meets them at every stage.
    await sleep(100 + ((tally.begun * 137) % 700));
    if (tally.begun >= runsPerKill * (tally.kills + 1)) await killWorker();
    if (tally.begun < runsPerRestart * (tally.restarts + 0.5)) continue;
    restarting = restartRedis();
    await restarting;
  }
}

/** A run that cannot reach Redis at its start is refused, as documented, and is begun again. */
async function connect(): Promise<QueueExecutor> {
  const before = restarting;
  await before;
  return createQueueExecutor({ url }).catch((error) => (restarting === before ? Promise.reject(error) : connect()));
}

const localAnswers = new Map<string, Promise<AnySolution>>();
const packingOf = ({ size, spheres }: AnySolution): string => JSON.stringify({ size, spheres });

async function runOne(number: number): Promise<void> {
  const [name, problem] = problems[number % problems.length];
  const starts = number % 7 === 0 ? 3 : 1;
  const work = { seed: starts, starts };
  const key = `${name} ${starts}`;
  if (!localAnswers.has(key)) localAnswers.set(key, solve(problem, { ...work, workers: 1 }));
  const local = await (localAnswers.get(key) as Promise<AnySolution>);

  const executor = await connect();
  let isDisturbed = false;
  const remote = await solve(problem, {
    ...work,
    executor,
    signal: AbortSignal.timeout(patienceMs),
    onProgress: (event) => {
      isDisturbed ||= event.type === "warning" && !event.isNote;
    },
  }).finally(() => executor.close());
  if (isDisturbed) tally.disturbed++;

  const file = await exportSolution(remote, ".json");
  if (flags.save) writeFileSync(join(flags.save, `${number}.json`), file);
  const { arrangement, literals } = readSolution(file);
  if (!verify(arrangement, { literals }).feasible) throw new Error(`${name} is not feasible`);
  if (remote.stopReason !== local.stopReason) throw new Error(`${name} ended as ${remote.stopReason}`);
  if (packingOf(remote) !== packingOf(local)) throw new Error(`${name} differs from a local run`);
}

async function runMany(): Promise<void> {
  while (tally.begun < runs) {
    const number = tally.begun++;
    await runOne(number).catch((error: Error) => {
      tally.faults++;
      console.error(`Run ${number}: ${error.message}`);
    });
    if (++tally.ended % 20 === 0) console.error(`${tally.ended} of ${runs}`);
  }
}

await Promise.all([makeTrouble(), ...Array.from({ length: runsAtOnce }, runMany)]);
printHead("Runs", "Problems", "Workers killed", "Restarts of Redis", "Runs that warned of it", "Lost or wrong");
printRow(runs, problems.length, tally.kills, tally.restarts, tally.disturbed, tally.faults);
process.exit(tally.faults > 0 ? 1 : 0);
