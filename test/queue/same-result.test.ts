import { rmSync } from "node:fs";
import { centers, discs, strategies, until } from "../cli/harness.js";
import { password, test } from "./harness.js";

const work = "--strategy gated --seed 5 --starts 2";
const gated = { threads: 2, env: { GATE: "gate" } };

/** Checks the run's packing against a local run's, and that nothing is left in Redis. */
async function expectLocalResult({ desk, redis, expect }, run, flags = work) {
  const { status, stdout, stderr } = await run.ended;
  expect(status, stderr).toBe(0);
  const [remote, local] = [JSON.parse(stdout), await desk.solve(discs, flags, strategies)];
  expect([remote.size, centers(remote)]).toEqual([local.size, centers(local)]);
  expect(await redis.client.keys("*")).toEqual([]);
  return stderr;
}

test.concurrent("two runs share two workers, and no log shows the password", async ({ desk, redis, expect }) => {
  const workers = await Promise.all([redis.worker(), redis.worker()]);
  const flags = ["--seed 1 --starts 3", "--seed 2 --starts 6 --strategy gated"];
  const runs = flags.map((line) => redis.solve(`${line} --json`));
  await Promise.all(runs.map((run) => run.ended));
  for (const [at, run] of runs.entries()) await expectLocalResult({ desk, redis, expect }, run, flags[at]);
  const logs = [...workers, ...runs].map(({ stdout, stderr }) => stdout + stderr).join("");
  expect(logs).toContain("Joined run");
  expect(logs).not.toContain(password.slice(0, 6));
});

test.concurrent.for(["SIGKILL", "SIGTERM"])("a worker gets %s midway", async (signal, { desk, redis, expect }) => {
  desk.write("gate", "");
  const doomed = await redis.worker(gated);
  const run = redis.solve(`${work} --json`);
  await redis.starts(2);
  doomed.child.kill(signal);
  await redis.worker();
  const log = await expectLocalResult({ desk, redis, expect }, run);
  if (signal === "SIGKILL") expect(log).toContain("has stopped answering");
  else expect(await doomed.ended).toMatchObject({ status: 130 });
});

test.concurrent("Redis restarts, and the starts that were running carry on", async ({ desk, redis, expect }) => {
  desk.write("gate", "");
  await redis.worker(gated);
  const run = redis.solve(`${work} --json`);
  await redis.starts(2);
  await redis.kill();
  await run.says("Lost the connection");
  rmSync(desk.path("gate"));
  await redis.revive();
  expect(await expectLocalResult({ desk, redis, expect }, run)).toContain("is back");
});

test.concurrent("Redis restarts, and the starts that were waiting are queued again", async ({
  desk,
  redis,
  expect,
}) => {
  desk.write("gate", "");
  const first = await redis.worker(gated);
  const run = redis.solve(`${work} --json`);
  await redis.starts(2);
  first.child.kill("SIGTERM");
  await until(async () => (await redis.client.keys("*:start-?-2")).length === 2);
  await redis.kill();
  await redis.revive();
  await redis.worker();
  await expectLocalResult({ desk, redis, expect }, run);
});

test.concurrent("a sweep gives the same packings on the queue", async ({ desk, redis, expect }) => {
  await redis.worker();
  const line = "sweep --radius 1 --container ball --dimension 2 --count 7..9 --seed 1 --starts 2 --json";
  const packings = async (flags) => JSON.parse((await desk.run(`${line} ${flags}`)).stdout).map(centers);
  expect(await packings(`--queue ${redis.url}`)).toEqual(await packings("--workers 1"));
  expect(await redis.client.keys("*")).toEqual([]);
});
