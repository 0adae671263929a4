import { truncateSync } from "node:fs";
import { limits } from "@phipack/core";
import { discs, refusal, test } from "./harness.js";

const problem = (container, radii, dimension = 2) => ({
  dimension,
  container,
  spheres: radii.map((radius) => ({ radius })),
});
const ball = { type: "ball" };
const tube = { type: "cylinder", radius: 1 };

test.concurrent.for([
  ["one small sphere in a paraboloid", problem(discs.container, [1]), 2],
  ["one large sphere in a paraboloid", problem(discs.container, [6], 3), 16],
  ["the same in 24 dimensions", problem(discs.container, [6], 24), 16],
  ["a speck beside two discs", problem(ball, [3, 2, 0.0000001]), 5],
  ["radii far apart, in no order", problem(ball, [1, 4000, 30, 1, 900]), 4900],
  ["an exact fit", problem(tube, [1, 1, 1], 3), 6],
])("%s", async ([, given, size], { desk, expect }) => {
  const solution = await desk.solve(given, `--starts 4 --seed 1 --workers 1 --target ${size * (1 + 1e-9)}`);
  expect(solution.size / size).toBeGreaterThanOrEqual(1);
  expect(solution.size / size).toBeLessThan(1 + 1e-9);
  expect(solution.spheres.map(({ radius }) => ({ radius }))).toEqual(given.spheres);
});

test.concurrent("scaling every length scales the size", async ({ desk, expect }) => {
  const sizes = await Promise.all(
    [1, 1e-9, 1e12].map(async (scale) => {
      const radii = [1, 0.9, 0.8, 0.7, 0.5].map((radius) => radius * scale);
      const solution = await desk.solve(problem({ type: "paraboloid", p: 2 * scale }, radii), "--starts 1 --seed 1");
      return solution.size / scale;
    }),
  );
  for (const size of sizes) expect(size).toBeCloseTo(sizes[0], 7);
});

test.concurrent("seven wires: the summary gives the bundle's diameter, and a count of 0 skips its row", async ({
  desk,
  expect,
}) => {
  desk.write("wires.csv", "Diameter (mm);Qty\n2,5;7\n40;0\n");
  const { stdout } = await desk.run("solve wires.csv --container ball --dimension 2 --starts 1 --seed 1 --out b.json");
  const { size, spheres } = desk.readJson("b.json");
  expect(spheres).toHaveLength(7);
  expect(size).toBeCloseTo(3.75, 8);
  // Rounded up, so that a conduit of the size shown holds them.
  expect(stdout).toContain("radius 3.750001 mm, diameter 7.500001 mm");
});

const withRow = (row) => JSON.stringify({ ...discs, spheres: [{ radius: 1 }, row] });

test.concurrent.for([
  ["a sphere wider than its tube", JSON.stringify(problem(tube, [0.5, 1.1], 3)), /Sphere 1 .*is 2 wide/],
  ["radius 0", withRow({ radius: 0 }), /spheres\[1\]\.radius/],
  ["a negative radius", "radius\n1\n-2\n", /line 3/],
  ["NaN", "radius\n1\nNaN\n", /line 3/],
  ["text for a radius", withRow({ radius: "big" }), /spheres\[1\]\.radius/],
  ["count 2.5", withRow({ radius: 1, count: 2.5 }), /spheres\[1\]\.count/],
  ["p = 0", JSON.stringify({ ...discs, container: { type: "paraboloid", p: 0 } }), /container\.p/],
  ["a misspelt key", withRow({ raduis: 1 }), /raduis.*did you mean "radius"/],
  ["a pair out of range", JSON.stringify({ ...discs, clearance: { pairs: [[0, 9, 1]] } }), /clearance\.pairs\[0\]/],
  ["count 1e9", withRow({ radius: 1, count: 1e9 }), new RegExp(`count.*${limits.count}`)],
  ["dimension 1e6", JSON.stringify({ ...discs, dimension: 1e6 }), new RegExp(`dimension.*${limits.dimension}`)],
  ["a table that does not say radius or diameter", "1\n2\n", /--sizes/],
])("refuses %s", async ([, input, cause], { desk, expect }) => {
  const tableFlags = input.startsWith("{") ? "" : "--container ball --dimension 2";
  expect(await desk.run(`solve - --time 1000 ${tableFlags}`, { input })).toEqual(refusal(expect, cause));
  expect(desk.files()).toEqual([]);
});

test.concurrent("refuses a 2 GB file", async ({ desk, expect }) => {
  desk.write("huge.json", "");
  truncateSync(desk.path("huge.json"), 2e9);
  expect(await desk.run("solve huge.json")).toEqual(refusal(expect, /limit of 1500 MiB/));
});
