import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createQueueExecutor } from "@phipack/queue";
import { transformSync } from "esbuild";
import { solve } from "phipack";
import { vi } from "vitest";
import { blocksOf } from "../blocks.js";
import { discs, plugin, until } from "../cli/harness.js";
import { test } from "./harness.js";

const example = transformSync(blocksOf("packages/queue/README.md", "ts")[0], { loader: "ts" }).code;
// From here, the packages can be imported by name.
const cwd = fileURLToPath(new URL(".", import.meta.url));
const lingering = 'const over = Date.now(); process.on("exit", () => console.log(Date.now() - over));';

test("the README's example runs on the queue, and ends when it has closed it", async ({ redis, expect }) => {
  const args = ["--input-type=module", "--eval", example + lingering];
  const env = { ...process.env, REDIS_URL: redis.url };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, env, timeout: 100_000 });
  expect(stderr).toBe("");
  const [size, lingeredMs] = stdout.trim().split("\n").map(Number);
  expect(size).toBeCloseTo(3, 6);
  expect(lingeredMs).toBeLessThan(10_000);
  const pushes = Number(/cmdstat_rpush:calls=(\d+)/.exec(await redis.client.info("commandstats"))?.[1]);
  expect(pushes).toBeGreaterThanOrEqual(8);
});

test("a program ends at once, though it closes its executor while that waits for a report", async ({
  redis,
  expect,
}) => {
  const program = `import { createQueueExecutor } from "@phipack/queue";
    const executor = await createQueueExecutor({ url: process.argv[1] });
    await new Promise((resolve) => process.stdin.on("end", resolve).resume());
    await executor.close();`;
  const args = ["--input-type=module", "--eval", program + lingering, redis.url];
  const running = promisify(execFile)(process.execPath, args, { cwd, timeout: 100_000 });
  await until(async () => /flags=b .*cmd=blpop/.test(await redis.client.client("LIST")));
  running.child.stdin.end();
  expect(Number.parseInt((await running).stdout, 10)).toBeLessThan(10_000);
});

test("one executor serves several problems, and Redis holds each once", async ({ redis, expect, onTestFinished }) => {
  await redis.worker({ threads: 2 });
  const executor = await createQueueExecutor({ url: redis.url });
  onTestFinished(() => executor.close());
  for (const label of ["first", "second"]) {
    const problem = { ...discs, spheres: [{ radius: label.length, label: label.repeat(20_000) }] };
    await redis.client.config("RESETSTAT");
    const options = { executor, plugins: [plugin("strategies.js")], strategy: "column", starts: 8, finish: false };
    expect((await solve({ ...problem, container: { type: "paraboloid", p: 50 } }, options)).size).toBe(
      12.125 * label.length,
    );
    const received = Number(/total_net_input_bytes:(\d+)/.exec(await redis.client.info("stats"))[1]);
    expect(received).toBeLessThan(4 * 100_000);
    expect(await redis.client.keys("*:cargo:*")).toHaveLength(1);
  }
});

test("a connection on which Redis has gone silent is made again", async ({ redis, expect, onTestFinished }) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const executor = await createQueueExecutor({ url: redis.url });
  // The coordinator's wait for a report stands in for a command that is lost on the way.
  const waiting = async () => /^id=(\d+) .*flags=b .*cmd=blpop/m.exec(await redis.client.client("LIST"))?.[1];
  const first = await until(waiting);
  vi.advanceTimersByTime(31_000);
  const second = await vi.waitUntil(async () => (await waiting()) !== first && waiting(), { timeout: 4000 });
  expect(second).not.toBe(first);
  await executor.close();
});
