import { discs, refusal, until } from "../cli/harness.js";
import { freePort, password, test, wire } from "./harness.js";

const firstJob = (redis) => until(async () => (await redis.client.keys("*:start-0-1"))[0]);

test.concurrent("no worker is said plainly", async ({ redis, expect }) => {
  const { status, stderr } = await redis.solve("--starts 1").ended;
  expect(status).toBe(2);
  expect(stderr).toMatch(/^Saving .*\nwarning: No worker is listening.*\nerror: No worker came.*phipack worker.*\n$/);
  expect(await redis.client.keys("*")).toEqual([]);
});

test.concurrent.for([
  ["solve - --queue redis://:hunter2@ADDRESS", /Cannot reach Redis at redis:\/\/127.*nothing is listening/],
  ["worker --queue redis://me:hunter2@ADDRESS/3", /Cannot reach Redis/],
  ["worker --queue redis://:hunter2/x@ADDRESS", /percent-encoded/],
  ["solve stoyan-01 --qeue=redis://:hunter2@ADDRESS", /unknown option/],
])("`%s` is refused without showing the password", async ([line, cause], { desk, expect }) => {
  const address = `127.0.0.1:${await freePort()}`;
  const result = await desk.run(line.replace("ADDRESS", address), { input: JSON.stringify(discs) });
  expect(result).toEqual(refusal(expect, cause));
  expect(result.stderr).not.toContain("hunter2");
});

test.concurrent("a wrong password is refused, and the environment may give one", async ({ desk, redis, expect }) => {
  const line = `worker --queue redis://${new URL(redis.url).host}`;
  const wrong = await desk.run(line, { env: { PHIPACK_REDIS_PASSWORD: "wrong" } });
  expect(wrong).toEqual(refusal(expect, /password is missing or wrong/));
  await desk.start(line, { env: { PHIPACK_REDIS_PASSWORD: password } }).says("is listening");
});

test.concurrent("a worker without the run's plugin leaves it to one that has it", async ({ desk, redis, expect }) => {
  desk.write("gate", "");
  await redis.worker({ env: { GATE: "gate" } });
  const run = redis.solve("--strategy gated --starts 2 --json");
  await redis.starts(1);
  await redis.worker({ more: [] });
  await run.says('refuses this run: it may lack a --plugin. Unknown strategy "gated"');
  await redis.worker();
  await redis.starts(2);
  expect(run.child.exitCode).toBeNull();
});

test.concurrent.for([
  ["release", (version) => version.replace(/^\S+/, "99.0.0")],
  ["protocol", (version) => version.split(" ")[0]],
])("a worker refuses a job from another %s", async ([, change], { desk, redis, expect }) => {
  const worker = await redis.worker();
  worker.child.kill("SIGSTOP");
  const run = redis.solve("--strategy stepwise --starts 1");
  const key = await firstJob(redis);
  const ticket = JSON.parse(await redis.client.hget(key, "data"));
  await redis.client.hset(key, "data", JSON.stringify({ ...ticket, version: change(ticket.version) }));
  worker.child.kill("SIGCONT");
  const { status, stderr } = await run.ended;
  expect([status, desk.has("starts.log")]).toEqual([2, false]);
  expect(stderr).toContain(`it has phipack ${ticket.version}, and the run needs ${change(ticket.version)}.`);
  expect(stderr).toMatch(/\nerror: Every worker .* refuses this run/);
});

test.concurrent("the coordinator drops a packing that is not feasible, and junk", async ({ desk, redis, expect }) => {
  await redis.worker();
  const run = redis.solve("--strategy stepwise --time 1000 --target 25 --no-finish --json");
  const inbox = (await firstJob(redis)).replace("start-0-1", "inbox");
  const packings = [wire(new Array(18).fill(1), 3), { centers: "AAAA", size: 3 }, { centers: 1e12, size: "1" }, null];
  const reports = packings.map((packing) => JSON.stringify({ type: "packing", id: 0, packing }));
  await redis.client.rpush(inbox, "{", "null", "7", '{"type":"presence"}', ...reports);
  await run.says("not feasible");
  desk.write("go", "");
  const { status, stdout } = await run.ended;
  expect(status).toBe(0);
  expect(JSON.parse(stdout).size).toBeGreaterThan(15);
});

test.concurrent("a strategy's refusal ends the run, and a crash costs one start", async ({ redis, expect }) => {
  await redis.worker();
  const refused = await redis.solve("--strategy then-fail --starts 1 --json").ended;
  expect([refused.status, refused.stderr]).toEqual([2, "error: This strategy gives up.\n"]);
  const crashed = await redis.solve("--strategy crash-once --starts 2 --json").ended;
  expect([crashed.status, crashed.stderr]).toEqual([0, expect.stringContaining("Restart 0 failed")]);
});
