import { test } from "./harness.js";

const formula = (text) => ({ more: ["--container", `formula:${text}`] });

test.concurrent("a formula sets the dimension, and verify says how it is proved", async ({ desk, expect }) => {
  const line = "solve --radius 1 --count 5 --goal smallest --starts 1 --seed 1 --out s.json --out s.png";
  const solved = await desk.run(line, formula("max(abs(x), abs(y)/2) + z^4 <= 1"));
  expect([solved.status, solved.stderr]).toEqual([0, "Wrote s.json\nWrote s.png\n"]);
  expect((await desk.run("verify s.json")).stdout).toMatch(/3D formula, goal smallest: feasible.*checked +.*interval/s);

  const solution = desk.readJson("s.json");
  desk.write("t.json", { ...solution, size: solution.size * (1 - 1e-9) });
  const { status, stdout } = await desk.run("verify t.json");
  expect([status, stdout]).toEqual([1, expect.stringContaining("the boundary")]);
});

test.concurrent("a text is refused at its column, and is never run", async ({ desk, expect }) => {
  const { status, stderr } = await desk.run("solve --radius 1", formula("x^2 + process.exit(0) <= 1"));
  expect([status, stderr]).toEqual([2, expect.stringContaining("Column 14")]);
});
