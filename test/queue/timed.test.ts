import { fileURLToPath } from "node:url";
import { verify } from "phipack";
import { until } from "../cli/harness.js";
import { test } from "./harness.js";

const long = "--strategy stepwise --time 1000";

test.concurrent("checkpoints follow a run, and Ctrl-C ends it everywhere", async ({ desk, redis, expect }) => {
  const worker = await redis.worker();
  const run = redis.solve(`${long} --out best.json`);
  await until(() => desk.has("best.json"));
  const first = desk.readJson("best.json");
  desk.write("go", "");
  await until(() => desk.readJson("best.json").size < first.size);
  run.child.kill("SIGINT");
  expect(await run.ended).toMatchObject({ status: 130 });
  const best = desk.readJson("best.json");
  expect([best.stopReason, verify(best).feasible]).toEqual(["interrupted", true]);
  await worker.says("is over");
  expect(await redis.client.keys("*")).toEqual([]);
});

test.concurrent("a second run is served while the first fills every thread", async ({ redis, expect }) => {
  await redis.worker();
  const first = redis.solve(`${long} --json`);
  await redis.starts(1);
  const second = await redis.solve(`${long} --target 100 --json`).ended;
  expect([second.status, JSON.parse(second.stdout).stopReason]).toEqual([0, "target"]);
  expect(first.child.exitCode).toBeNull();
});

test.concurrent("a start hears of a better packing from another worker", async ({ redis, expect }) => {
  await Promise.all([redis.worker(), redis.worker()]);
  const { status, stdout } = await redis.solve("--strategy follow --time 1000 --seed 1 --target 100 --json").ended;
  expect([status, JSON.parse(stdout).stopReason]).toEqual([0, "target"]);
});

test.concurrent("a worker joins midway, and its wrong clock does no harm", async ({ redis, expect }) => {
  await redis.worker();
  redis.solve(`${long} --json`);
  await redis.starts(1);
  await redis.worker({ node: ["--require", fileURLToPath(new URL("./skewed-clock.cjs", import.meta.url))] });
  const secondsLeft = Number((await redis.starts(2))[1]);
  expect(secondsLeft).toBeGreaterThan(800);
  expect(secondsLeft).toBeLessThan(1001);
});

test.concurrent("a run keeps the packing of a worker that leaves, even with Redis gone", async ({ redis, expect }) => {
  const worker = await redis.worker();
  const run = redis.solve(`${long} --json`);
  await redis.starts(1);
  worker.child.kill("SIGTERM");
  await run.says("No worker is listening");
  await redis.kill();
  run.child.kill("SIGINT");
  const { status, stdout } = await run.ended;
  expect([status, verify(JSON.parse(stdout)).feasible]).toEqual([130, true]);
});

test.concurrent("the time limit ends a run that has no worker", async ({ desk, redis, expect }) => {
  await desk.run("solve discs.json --starts 1 --out best.json");
  const { status, stdout } = await redis.solve("--resume best.json --time 1 --no-finish --json").ended;
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ stopReason: "time", size: desk.readJson("best.json").size });
  expect(await redis.client.keys("*")).toEqual([]);
});

test.concurrent("a worker serves its own database alone", async ({ redis, expect }) => {
  const [other] = await Promise.all([redis.worker(), redis.worker({ queue: `${redis.url}/3` })]);
  expect(await redis.solve("--strategy column --starts 1 --json", `${redis.url}/3`).ended).toMatchObject({ status: 0 });
  expect(other.stderr).not.toContain("Joined");
});
