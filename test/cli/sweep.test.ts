import { mkdirSync, rmSync } from "node:fs";
import { verify } from "phipack";
import { strategies, test, until } from "./harness.js";

const circles = "sweep --radius 1 --container ball --dimension 2 --workers 1";
const fixed = "--starts 1 --seed 1";
const countsOf = (solutions) => solutions.map(({ spheres }) => spheres.length);

test.concurrent("it gives a table, a plot, a list and a file for each count", async ({ desk, expect }) => {
  desk.write("known.csv", "count,size\n3,2.1547005\n4,2.5000\n");
  const outputs = "--out t.csv --out t.svg --out all.json --out n{count}.json --out n{count}.svg";
  const { status, stdout } = await desk.run(`${circles} ${fixed} --count 2..4 --known known.csv ${outputs}`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ {2}3 +2\.15470053838 +0\.646171 +6 +0 +proved best +2\.1547005 +matched$/m);
  expect(stdout).toContain("Of 2 known values: 1 matched, 1 beaten, 0 missed.");
  expect(desk.read("t.csv")).toMatch(/^count,size,density,contacts,loose,bound,proved,known,gap,mark\n2,2,0.5,3,0,/);
  expect([desk.read("t.svg"), desk.read("n4.svg")]).toEqual([
    expect.stringContaining("Density against count"),
    expect.stringContaining("4 circles"),
  ]);
  expect(desk.readJson("all.json")).toEqual([2, 3, 4].map((count) => desk.readJson(`n${count}.json`)));
  expect(await desk.run("verify n3.json")).toMatchObject({ status: 0, stderr: "" });
  expect((await desk.run("verify all.json")).stderr).toContain("This is a list of solutions");
});

test.concurrent("--json gives the list alone, for the first so many rows of a table", async ({ desk, expect }) => {
  desk.write("radii.csv", "radius\n1\n2\n3\n");
  const { stdout } = await desk.run(`sweep radii.csv --container ball --dimension 2 ${fixed} --count 1..3 --json`);
  expect(JSON.parse(stdout).map(({ size }) => size)).toEqual([1, 3, 5]);
});

test.concurrent("solutions that have no output are saved all the same", async ({ desk, expect }) => {
  await desk.run(`${circles} ${fixed} --count 3 --out t.csv`);
  expect(countsOf(desk.readJson("phipack.sweep.json"))).toEqual([3]);
});

test.concurrent.for([
  ["SIGINT", "all.json", "all.json"],
  ["SIGKILL", "n{count}.json", "n21.json"],
])("after %s it goes on from %s", async ([signal, name, file], { desk, expect }) => {
  const running = desk.start(`${circles} --count 2..21 --time 60 --out ${name}`);
  await until(() => desk.has(signal === "SIGINT" ? name : "n3.json"));
  running.child.kill(signal);
  expect((await running.ended).status).toBe(signal === "SIGINT" ? 130 : null);
  const before = signal === "SIGINT" ? desk.readJson(name) : [desk.readJson("n2.json"), desk.readJson("n3.json")];
  const { status, stdout } = await desk.run(
    `${circles} --count 2..21 --time 0.5 --resume ${name} --out ${name} --json`,
  );
  const after = JSON.parse(stdout);
  expect([status, after.length, desk.has(file), after.every((one) => verify(one).feasible)]).toEqual([
    0,
    20,
    true,
    true,
  ]);
  expect(before.filter(({ size }, at) => after[at].size > size)).toEqual([]);
});

test.concurrent("a list that is resumed in place keeps a count that gets no answer", async ({ desk, expect }) => {
  await desk.run(`${circles} ${fixed} --count 2..3 --out all.json`);
  const [two, three] = desk.readJson("all.json");
  desk.write("all.json", [two, { ...three, size: 2 }]);
  const line = `${circles} --count 2..3 --time 1000 --strategy endless --resume all.json --out all.json`;
  const running = desk.start(line, strategies);
  await running.says("only a starting point");
  running.child.kill("SIGINT");
  expect([(await running.ended).status, countsOf(desk.readJson("all.json"))]).toEqual([130, [2, 3]]);
});

test.concurrent("if the list's folder goes, checkpoints turn to a fresh file", async ({ desk, expect }) => {
  mkdirSync(desk.path("gone"));
  const running = desk.start(`${circles} --count 2..200 --time 1000 --out gone/all.json`);
  await until(() => desk.has("gone/all.json"));
  rmSync(desk.path("gone"), { recursive: true, maxRetries: 5 });
  await running.says("Saving the solutions in phipack.sweep.json");
  running.child.kill("SIGINT");
  expect((await running.ended).stderr).toMatch(/^error: .*gone\/all\.json/m);
  expect(desk.readJson("phipack.sweep.json").map((one) => verify(one).feasible)).toContain(true);
});

test.concurrent("a list is not replaced by one that lacks some of its counts", async ({ desk, expect }) => {
  await desk.run(`${circles} ${fixed} --count 2..3 --out all.json`);
  const { status, stderr } = await desk.run(`${circles} ${fixed} --count 4..5 --resume all.json --out all.json`);
  expect([status, stderr]).toEqual([2, expect.stringContaining("use --count 2..5")]);
  expect(countsOf(desk.readJson("all.json"))).toEqual([2, 3]);
});

test.concurrent.for([
  ["", /required option '--count/],
  ["--count 5..2", /rising range/],
  ["--count any", /rising range/],
  ["--count 2..3 --size 4", /needs --goal smallest or --goal largest/],
  ["--count 2..3 --out a.dxf", /put {count} in the name/],
  ["--count 2..3 --out a{layout}.dxf", /a sweep takes {count}/],
  ["--count 2..3 --out {count}/a.json", /in a folder's name/],
  ["--count 2..3 --out a{count}.json --out a2.json", /another output/],
  ["--count 2..3 --known k.csv --out k.csv", /an input file/],
  ["--count 2..3 --resume none{count}.json", /names no file/],
  ["--count 2..3 --resume k.csv", /k\.csv/],
])("`%s` is refused", async ([flags, message], { desk, expect }) => {
  desk.write("k.csv", "count,size\n2,2\n");
  const { status, stderr } = await desk.run(`${circles} ${flags}`.trim());
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
