import { test } from "./harness.js";

const fixed = "--starts 2 --seed 1";

test.concurrent("a range is summarised by the value reached, and its target is an area", async ({ desk, expect }) => {
  const coil = "--diameter 50 --count 3 --container box:base=100..175 --dimension 2 --unit mm";
  const { status, stdout, stderr } = await desk.run(`solve ${coil} ${fixed} --target 7000 --out s.json`);
  expect(stdout).toMatch(/height 50 mm\n.*\n +base +150 mm\n +area +7500\n/);
  expect([status, stderr]).toEqual([1, expect.stringContaining("The target 7000 was missed.")]);
  expect(desk.readJson("s.json").problem.container).toEqual({ type: "box", base: [150] });
});

test.concurrent("largest is verified and resumed with the scaled radii", async ({ desk, expect }) => {
  const tin = "--radius 2 --count 2 --container ball --dimension 2 --size 10 --goal largest";
  expect((await desk.run(`solve ${tin} ${fixed} --out s.json --out s.csv`)).stdout).toMatch(
    /scaled by +2\.(5|499999)\n/,
  );
  expect((await desk.run("verify s.json")).stdout).toMatch(/sizes reached +D10 10,/);
  const resumed = await desk.run(`solve ${tin} ${fixed} --resume s.csv --json`);
  expect(JSON.parse(resumed.stdout).scale).toBeCloseTo(2.5, 9);
});
