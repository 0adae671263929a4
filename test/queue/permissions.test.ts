import { setTimeout as sleep } from "node:timers/promises";
import { refusal } from "../cli/harness.js";
import { test } from "./harness.js";

const work = "--strategy column --starts 3 --json";

test.concurrent("a user who may not run INFO, or anything dangerous, is served", async ({ redis, expect }) => {
  const queue = await redis.user("hosted", "-info -@dangerous -@admin -client");
  const worker = await redis.worker({ queue });
  const { status, stderr } = await redis.solve(work, queue).ended;
  expect(status, stderr).toBe(0);
  worker.child.kill("SIGTERM");
  expect(await worker.ended).toMatchObject({ status: 130 });
  expect(stderr + worker.stderr).not.toMatch(/NOPERM|warning/);
  expect(await redis.client.keys("*")).toEqual([]);
});

test.concurrent.for([
  ["-eval", /no permissions to run the 'eval'/],
  ["-rpush", /no permissions to run the 'rpush'/],
  ["resetchannels", /no permissions to access .*channel/],
])("a worker with %s is refused at the start", async ([rules, cause], { desk, redis, expect }) => {
  expect(await desk.run(`worker --queue ${await redis.user("w", rules)}`)).toEqual(refusal(expect, cause));
});

test.concurrent.for([
  ["-blpop", /no permissions to run the 'blpop'/],
  ["-xadd", /ACL LOG/],
])("a coordinator with %s ends with the reason", async ([rules, cause], { redis, expect }) => {
  await redis.worker();
  expect(await redis.solve(work, await redis.user("c", rules)).ended).toEqual(refusal(expect, cause));
});

test.concurrent.for([
  ["take", "-rpoplpush -lmove"],
  ["finish", "-lrem"],
])("a worker that may not %s a start refuses the run, and can be stopped", async ([, rules], { redis, expect }) => {
  const worker = await redis.worker({ queue: await redis.user("w", rules) });
  const { status, stderr } = await redis.solve(work).ended;
  expect([status, stderr]).toEqual([2, expect.stringMatching(/refuses this run: .*ACL LOG/)]);
  worker.child.kill("SIGTERM");
  expect(await worker.ended).toMatchObject({ status: 130 });
});

test.concurrent("a run says once that Redis takes no writes, and goes on when it does", async ({
  desk,
  redis,
  expect,
}) => {
  await redis.worker();
  const run = redis.solve("--strategy stepwise --time 1000 --target 25 --json");
  await redis.starts(1);
  await redis.client.config("SET", "min-replicas-to-write", 1);
  await run.says("NOREPLICAS");
  await sleep(1500);
  await redis.client.config("SET", "min-replicas-to-write", 0);
  desk.write("go", "");
  const { status, stderr } = await run.ended;
  expect([status, stderr.match(/NOREPLICAS/g).length]).toEqual([0, 1]);
});
