import { verify } from "phipack";
import { centers, discs, refusal, strategies, test, until } from "./harness.js";

async function startLongRun(desk, flags, file) {
  desk.write("discs.json", discs);
  const run = desk.start(`solve discs.json --strategy stepwise --time 1000 --workers 1 ${flags}`, strategies);
  await until(() => desk.has(file) && desk.read(file));
  return run;
}

test.concurrent.for([
  ["--out best.json", "best.json"],
  ["", "discs.solution.json"],
])("kill -9 on `%s` leaves the latest packing in %s", async ([flags, file], { desk, expect }) => {
  const run = await startLongRun(desk, flags, file);
  const first = desk.readJson(file);
  desk.write("go", "");
  await until(() => desk.readJson(file).size < first.size);
  run.child.kill("SIGKILL");
  await run.ended;
  const left = desk.readJson(file);
  expect([left.stopReason, verify(left).feasible]).toEqual(["running", true]);
});

test.concurrent.for(["SIGINT", "SIGTERM"])("%s writes every output and exits 130", async (signal, { desk, expect }) => {
  const run = await startLongRun(desk, "--out best.json --out best.csv --json", "best.json");
  run.child.kill(signal);
  const { status, stdout } = await run.ended;
  const best = desk.readJson("best.json");
  expect([status, best.stopReason, verify(best).feasible]).toEqual([130, "interrupted", true]);
  expect(JSON.parse(stdout)).toEqual(best);
  expect(desk.has("best.csv")).toBe(true);
});

test.concurrent("--resume takes the solution's own problem, may write in place, and never ends worse", async ({
  desk,
  expect,
}) => {
  const loose = await desk.solve(discs, "--strategy column --starts 1 --no-finish", strategies);
  desk.write("best.json", loose);
  expect(await desk.run("solve --resume best.json --starts 1 --out best.json")).toMatchObject({ status: 0 });
  const tight = desk.readJson("best.json");
  expect(tight.size).toBeLessThan(loose.size / 2);

  const after = await desk.solve(discs, "--resume best.json --strategy column --starts 1 --no-finish", strategies);
  expect([after.size, centers(after)]).toEqual([tight.size, centers(tight)]);
  expect(await desk.run("solve stoyan-01 --resume best.json")).toEqual(refusal(expect, /other spheres/));
});

test.concurrent("a crashed worker costs only its own start, and is reported", async ({ desk, expect }) => {
  const line = "solve - --strategy crash-once --starts 2 --workers 1 --json";
  const { status, stdout, stderr } = await desk.run(line, { ...strategies, input: JSON.stringify(discs) });
  expect([status, JSON.parse(stdout).stopReason]).toEqual([0, "starts"]);
  expect(stderr.match(/^warning: .*/gm)).toEqual([expect.stringContaining("Restart 0 failed")]);
});

test.concurrent("a run that ends in an error still saves what it had found", async ({ desk, expect }) => {
  desk.write("discs.json", discs);
  const { status, stderr } = await desk.run("solve discs.json --strategy then-fail --out best.json", strategies);
  expect([status, stderr]).toEqual([2, "Wrote best.json\nerror: This strategy gives up.\n"]);
  expect(verify(desk.readJson("best.json")).feasible).toBe(true);
});
