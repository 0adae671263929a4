import { fileURLToPath } from "node:url";
import { discs, test } from "./harness.js";

const input = (name) => fileURLToPath(new URL(`../fixtures/claims/${name}.json`, import.meta.url));

test.concurrent("verify, export and --resume say that a stated bound is false", async ({ desk, expect }) => {
  const honest = await desk.solve(discs);
  desk.write("forged.json", { ...honest, lowerBound: honest.size, stopReason: "optimal" });
  const lines = ["verify forged.json", "export forged.json --out again.json", "solve --resume forged.json --starts 1"];
  for (const { status, stdout, stderr } of await Promise.all(lines.map((line) => desk.run(line)))) {
    expect([status, stdout.includes("proved")]).toEqual([0, false]);
    expect(stderr).toMatch(/warning: The solution's lowerBound, [\d.]+, cannot be proved; [\d.]+ stands in its place/);
  }
  expect(desk.readJson("again.json")).toEqual({ ...honest, stopReason: undefined });
});

test.concurrent("verify confirms a true claim", async ({ desk, expect }) => {
  await desk.run("solve --goal fill --out five.json", { more: [input("far-strip")] });
  expect(await desk.run("verify five.json")).toMatchObject({
    stdout: expect.stringContaining("proved best"),
    stderr: "",
  });
});

test.concurrent("solve and verify say what a clearance holds up", async ({ desk, expect }) => {
  const { stderr } = await desk.run("solve --starts 1 --seed 1 --out bed.json", { more: [input("resting-on-a-gap")] });
  expect(stderr).toMatch(/note: Sphere \d is held up only by a clearance/);
  expect((await desk.run("verify bed.json")).stdout).toMatch(/not held up +1 \(\d\) by anything solid/);
});

test.concurrent("a flag that is lost, or has no effect, gets a note", async ({ desk, expect }) => {
  const line = "solve --radius 1 --count 1 --dimension 2 --starts 1 --no-finish --json --out a.csv --out b.csv";
  const { stdout, stderr } = await desk.run(`${line} --container cube --container ball --seed 1 --seed 1 --lp js`);
  expect(JSON.parse(stdout).problem.container.type).toBe("ball");
  expect(stderr.match(/^note: .*/gm)).toEqual([
    "note: --container was given 2 times, and only the last counts: ball",
    "note: --lp js has no effect, as the search strategy solves no LP.",
  ]);
  expect((await desk.run(`${line} --container ball --strategy fdm --lp js`)).stderr).not.toContain("note:");
});

test.concurrent("flags for pictures get a note if none is drawn", async ({ desk, expect }) => {
  desk.write("discs.json", await desk.solve(discs));
  expect((await desk.run("export discs.json --out a.csv --contacts")).stderr).toContain("--contacts has no effect");
  expect((await desk.run("export discs.json --out a.svg --contacts")).stderr).not.toContain("note:");
});
