import { setTimeout as sleep } from "node:timers/promises";
import { startWorker } from "@phipack/queue";
import { builtinsModule } from "phipack";
import { vi } from "vitest";
import { plugin, until } from "../cli/harness.js";
import { test } from "./harness.js";

test("workers clear up after a coordinator that was killed", async ({ redis, expect, onTestFinished }) => {
  // The worker's beat is its only interval, so faking those skips the half minute of silence.
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const log = [];
  const modules = [builtinsModule, plugin("strategies.js")];
  const worker = await startWorker({ url: redis.url, modules, workers: 1, onMessage: (line) => log.push(line) });
  onTestFinished(() => worker.close());

  const run = redis.solve("--strategy endless --time 1000");
  await until(async () => (await redis.client.keys("*:lock")).length > 0);
  run.child.kill("SIGKILL");
  await run.ended;
  await sleep(100);
  expect(await redis.client.dbsize()).toBeGreaterThan(0);

  vi.advanceTimersByTime(31_000);
  await until(async () => (await redis.client.dbsize()) === 0);
  expect(log.at(-1)).toContain("has gone silent");
});
