import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { verify } from "phipack";
import { discs, refusal, strategies, test, until } from "./harness.js";

test.concurrent.for([
  ["--out best.jsno", /did you mean "\.json"/],
  ["--out best", /one of .*\.svg/],
  ["--out nowhere/best.json", /nowhere/],
  ["--out folder.json", /folder\.json/],
  ["--dimension 3 --out best.json --out best.dxf", /best\.dxf/],
  ["--out ./discs.json", /replace the input/],
  ["--out link.json", /replace the input/],
])("refuses `%s` before the search", async ([flags, cause], { desk, expect }) => {
  desk.write("discs.json", discs);
  mkdirSync(desk.path("folder.json"));
  symlinkSync("discs.json", desk.path("link.json"));
  const result = await desk.run(`solve discs.json --strategy stepwise --time 1000 ${flags}`, strategies);
  expect(result).toEqual(refusal(expect, cause));
  expect(desk.files()).toEqual(["discs.json", "folder.json", "link.json"]);
  expect(desk.readJson("discs.json")).toEqual(discs);
});

test.concurrent("with no --out or --json, each run saves to a file of its own and says where", async ({
  desk,
  expect,
}) => {
  desk.write("discs.json", discs);
  desk.write("discs.solution.json", "precious");
  const runs = await Promise.all(
    [1, 2].map((seed) => desk.run(`solve discs.json --strategy column --starts 1 --seed ${seed}`, strategies)),
  );
  const saved = runs.map(({ stderr }) => desk.readJson(stderr.match(/discs-[23]\.solution\.json/)[0]));
  expect(saved).toMatchObject([1, 2].map((seed) => ({ seed, stopReason: "starts" })));
  expect(desk.read("discs.solution.json")).toBe("precious");
  expect(desk.files()).toHaveLength(4);
});

test.concurrent("if an output fails late, the others are written and the solution is saved elsewhere", async ({
  desk,
  expect,
}) => {
  desk.write("discs.json", discs);
  desk.write("gate", "");
  mkdirSync(desk.path("gone"));
  const line = "solve discs.json --strategy gated --starts 1 --out gone/best.json --out best.csv";
  const run = desk.start(line, { ...strategies, env: { GATE: "gate" } });
  await until(() => desk.has("gone/best.json"));
  rmSync(desk.path("gone"), { recursive: true, maxRetries: 5 });
  rmSync(desk.path("gate"));
  const { status, stderr } = await run.ended;
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: .*gone\/best\.json/m);
  expect(stderr).toContain("discs.solution.json");
  const rescued = desk.readJson("discs.solution.json");
  expect([rescued.stopReason, verify(rescued).feasible]).toEqual(["starts", true]);
  expect(desk.read("best.csv")).toContain(String(rescued.spheres[0].center[1]));
});

test.concurrent("export writes what solve does, and --contacts adds to a picture", async ({ desk, expect }) => {
  desk.write("discs.json", discs);
  await desk.run("solve discs.json --starts 1 --seed 1 --out a.json --out a.csv --out a.svg");
  expect(await desk.run("export a.json --out b.json --out b.CSV --out b.svg")).toMatchObject({ status: 0 });
  expect(["b.json", "b.CSV", "b.svg"].map(desk.read)).toEqual(["a.json", "a.csv", "a.svg"].map(desk.read));
  await desk.run("export - --contacts --out c.svg", { input: desk.read("a.json") });
  expect(desk.read("c.svg").length).toBeGreaterThan(desk.read("a.svg").length);
  expect(await desk.run("export a.json --out a.json")).toEqual(refusal(expect, /replace the input/));
});

test.concurrent("a named pipe gets the last solution alone", async ({ desk, expect }) => {
  desk.write("discs.json", discs);
  desk.write("gate", "");
  execFileSync("mkfifo", [desk.path("pipe.json")]);
  const reader = desk.launch("cat", ["pipe.json"]);
  const line = "solve discs.json --strategy gated --time 1000 --target 25 --out pipe.json --out file.json";
  const run = desk.start(line, { ...strategies, env: { GATE: "gate" } });
  await until(() => desk.has("file.json"));
  rmSync(desk.path("gate"));
  expect(JSON.parse((await reader.ended).stdout).stopReason).toBe("target");
  expect([(await run.ended).status, reader.stdout]).toEqual([0, desk.read("file.json")]);
});

test.concurrent("a signal ends the wait for a pipe's reader, and the solution is saved", async ({ desk, expect }) => {
  desk.write("discs.json", discs);
  execFileSync("mkfifo", [desk.path("pipe.json")]);
  const run = desk.start("solve discs.json --strategy column --starts 1 --out pipe.json --out best.csv", strategies);
  await run.says("Waiting for a program to read pipe.json");
  expect(desk.has("best.csv")).toBe(true);
  run.child.kill("SIGTERM");
  expect(await run.ended).toMatchObject({ status: 2, stderr: expect.stringContaining("no program read it") });
  expect(verify(desk.readJson("discs.solution.json")).feasible).toBe(true);
});
