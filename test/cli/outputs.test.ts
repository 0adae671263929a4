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
