import { createHash } from "node:crypto";
import { readProblem, readSolution, verify } from "phipack";
import { expect, test } from "vitest";
import { testRelease } from "./release.js";

const { text, runProgram, runCommand } = testRelease("0.1.0", "polygon.js");

test.each([
  ["readme", /^height \d/],
  ["narrow", /^$/],
  ["progress", / target\n$/],
  ["files", /^true /],
  ["use-containers", /\d/],
  ["use-core", /\d/],
  ["use-darts", /^\d/],
  ["use-dome", /in 3D the dome/],
  ["use-geometry", /^true/],
  ["use-io", /^mm .*diameter: 2\.5, count: 7/s],
  ["use-lp-highs", /\d/],
  ["use-lp-js", /\d/],
  ["use-render", /<svg/],
  ["use-solver", /^2\.1547/],
  ["use-strategy-fdm", /\d/],
  ["use-strategy-search", /\d/],
])("the program %s runs", async (name, output) => {
  expect(await runProgram(name)).toMatch(output);
});

// Three discs of radius 1 in a ball need 1 + 2/√3, and one in a dome needs 2.
test.each([
  ["polygon", "--container polygon:sides=4 --dimension 2", 4, 2],
  ["polygon", "--container prism:sides=4,apothem=1.0001 --dimension 3", 2, 4],
  ["dome", "--container dome --dimension 3", 1, 2],
  ["yalps", "--container ball --dimension 2 --strategy fdm --lp yalps", 3, 1 + 2 / Math.sqrt(3)],
])("the plugin %s serves the command: %s", async (name, flags, count, size) => {
  const line = `solve - --plugin ./dist/${name}.js ${flags} --starts 2 --seed 1 --workers 1 --json`;
  const { status, stdout, stderr } = await runCommand(line, `radius,count\n1,${count}\n`);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ format: "phipack-solution/1", size: expect.closeTo(size, 4) });
});

test.each([
  ["dish.problem.json", "dish.json", {}],
  ["drawn.problem.json", "drawn.json", {}],
  ["wires.csv", "wires.json", { container: { type: "ball" }, dimension: 2 }],
])("%s is still the problem of %s", (name, solution, options) => {
  expect(readProblem(text(name), options)).toEqual(JSON.parse(text(solution)).problem);
});

test("an exported table gives its spheres back", () => {
  const { spheres } = JSON.parse(text("wires.json"));
  const problem = readProblem(text("wires.export.csv"), { container: { type: "ball" }, dimension: 2 });
  expect([problem.unit, problem.spheres]).toEqual(["mm", spheres.map(({ radius, label }) => ({ radius, label }))]);
});

test.each(["drawn", "wires"])("%s.pac holds its solution", (name) => {
  const { arrangement, literals } = readSolution(text(`${name}.pac`));
  const { size, spheres } = JSON.parse(text(`${name}.json`));
  expect(arrangement).toMatchObject({ size, spheres: spheres.map(({ radius, center }) => ({ radius, center })) });
  expect(verify(arrangement, { literals }).feasible).toBe(true);
});

test("each distribution draws the same 10,000 spheres", () => {
  const problem = JSON.parse(text("drawn.problem.json"));
  const rows = problem.spheres.map((row) => ({ ...row, count: 10_000 }));
  const { spheres } = readProblem(JSON.stringify({ ...problem, spheres: rows }));
  expect(createHash("sha256").update(JSON.stringify(spheres)).digest("hex").slice(0, 16)).toBe("c6b13f8e068102e8");
});
