import { readFileSync } from "node:fs";
import { createQueueExecutor } from "@phipack/queue";
import { solve, verify } from "phipack";
import { strategies, until } from "../cli/harness.js";
import { test, wire } from "./harness.js";

const problems = JSON.parse(readFileSync(new URL("../fixtures/small-problems.json", import.meta.url), "utf8"));

test("every goal gives the answer of a local run, and goes on from it", async ({ redis, expect, onTestFinished }) => {
  await redis.worker();
  const executor = await createQueueExecutor({ url: redis.url });
  onTestFinished(() => executor.close());
  const unsearched = [];
  for (const [name, problem] of Object.entries(problems)) {
    let starts = 0;
    const onProgress = (event) => {
      expect(event.type !== "warning" || event.isNote, `${name}: ${event.message}`).toBe(true);
      if (event.type === "start-finished") starts++;
    };
    const work = { seed: 3, starts: 1, ...(name === "fill" && { resume: await solve(problem, { time: 0.01 }) }) };
    const [remote, local] = await Promise.all([
      solve(problem, { ...work, executor, onProgress }),
      solve(problem, { ...work, workers: 1 }),
    ]);
    expect(verify(remote).feasible, name).toBe(true);
    expect({ ...remote, time: 0 }, name).toEqual({ ...local, time: 0 });
    if (starts === 0) unsearched.push(name);
  }
  expect(unsearched).toEqual([]);
});

test.concurrent.for([
  ["fill", "a value that its spheres do not have", [0, 1, 1, 1, 1.2, 1.2], -1e6],
  ["fewest", "spheres left out", [0, 1, 1, 0, 1, 1], 1],
  ["fit", "overlaps", new Array(18).fill(0), 2.772],
])("under %s, the coordinator drops a result with %s", async ([goal, , centers, size], { desk, redis, expect }) => {
  desk.write("problem.json", problems[goal]);
  await redis.worker();
  const line = `solve problem.json --queue ${redis.url} --strategy endless --time 1000 --out best.json`;
  const run = desk.start(line, strategies);
  const job = await until(async () => (await redis.client.keys("*:start-0-1"))[0]);
  const report = { type: "packing", id: 0, packing: wire(centers, size) };
  await redis.client.rpush(job.replace("start-0-1", "inbox"), JSON.stringify(report));
  await run.says("not feasible; it was dropped");
  run.child.kill("SIGINT");
  expect(await run.ended).toMatchObject({ status: 130 });
  expect(!desk.has("best.json") || verify(desk.readJson("best.json")).feasible).toBe(true);
});
