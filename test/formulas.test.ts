// Containers from a formula or a distance, through the library with fixed work.
import { readFileSync } from "node:fs";
import { builtins, defineContainer, exportSolution } from "phipack";
import { describe, expect, test } from "vitest";
import { solveChecked } from "./solve-checked.js";

/** A plugin object keeps the search on this thread. */
const run = (problem, options = {}) => solveChecked(problem, { plugins: builtins, ...options });

const formula = (inside) => ({ type: "formula", inside });
const equal = (count, radius = 1) => [{ radius, count }];
const torus = formula("(sqrt(x^2 + y^2) - 1)^2 + z^2 <= 0.09");
const discs = formula("(x - 2)^2 + y^2 <= 1 or (x + 2)^2 + y^2 <= 1");
const ring = formula("1 <= x^2 + y^2 <= 9");

describe("a formula", () => {
  // docs/benchmarks.md derives these.
  test.each([
    ["a torus", 3, torus, 12, (1 + 1 / Math.sin(Math.PI / 12)) / 1.3],
    ["a shell", 3, formula("0.09 <= x^2 + y^2 + z^2 <= 1"), 12, 1 + 2 * Math.sin(0.4 * Math.PI)],
    ["two discs", 2, discs, 6, 1 + 2 / Math.sqrt(3)],
    ["a ball in 5D", 5, formula("x1^2 + x2^2 + x3^2 + x4^2 + (x5 - 7)^2 <= 4"), 2, 1],
  ])("meets the closed form for %s", async (_, dimension, container, count, size) => {
    const problem = { dimension, container, goal: "smallest", spheres: equal(count) };
    const solution = await run(problem, { starts: 8, target: size * (1 + 1e-8) });
    expect(solution.size / size).toBeCloseTo(1, 7);
    expect(solution).toMatchObject({ verification: "exact", proof: "interval" });
    expect(solution.lowerBound).toBeLessThanOrEqual(size);
  });

  test("is packed by the feasible directions method", async () => {
    const problem = { container: formula("x^2 + y^2 <= 1 and y >= 0"), goal: "smallest", spheres: equal(2) };
    expect((await run(problem, { strategy: "fdm", lp: "js", starts: 4 })).size).toBeCloseTo(1 + Math.SQRT2, 6);
  });

  test("holds a sphere that only the union of its parts has room for", async () => {
    const halves = formula("0 <= x <= 1 and 0 <= y <= 2 or 1 <= x <= 2 and 0 <= y <= 2");
    expect((await run({ container: halves, spheres: equal(1, 0.99) })).spheres).toHaveLength(1);
  });

  // Centres of radius 0.9 lie within 2.1 of the origin, where a ring of 7 has room and one of 8 has not.
  test.each([
    ["fit", { spheres: equal(7, 0.9) }, { size: 1 }],
    ["fill", { spheres: equal("any", 0.9) }, { spheres: { length: 7 } }],
    [
      "fill around a pin",
      { spheres: [{ radius: 0.9, center: [2, 0] }, ...equal("any", 0.9)] },
      { spheres: { length: 7 } },
    ],
    ["fewest", { goal: "fewest", spheres: equal(8, 0.9) }, { bins: 2 }],
    [
      "largest",
      { goal: "largest", clearance: { wall: 0.25 }, spheres: equal(4, 0.5) },
      { scale: expect.closeTo(1.5, 8) },
    ],
  ])("answers %s", async (_, keys, answer) => {
    expect(await run({ container: ring, ...keys })).toMatchObject(answer);
  });

  test("may be stock", async () => {
    const stock = [
      { container: ring, cost: 6 },
      { container: discs, cost: 2 },
    ];
    expect(await run({ stock, spheres: equal(9, 0.9) })).toMatchObject({ cost: 8, proof: "interval" });
  });

  test.each([
    ["a sphere that is too large", { spheres: equal(1, 1.01) }, /proved impossible/],
    ["a periodic axis", { spheres: equal(1, 0.5), periodic: [true, false] }, /periodic/],
    ["a text in too few dimensions", { dimension: 3, spheres: equal(1, 0.5) }, /no end along z/],
  ])("refuses %s", async (_, keys, message) => {
    await expect(run({ container: ring, ...keys })).rejects.toThrow(message);
  });

  test("is drawn with its hole, and its text stays text", async () => {
    const solution = await run({ container: formula("1<x^2+y^2<9"), spheres: equal(3, 0.9) });
    expect(await exportSolution(solution, ".svg")).toContain("1&#60;x^2+y^2&#60;9");
    const dxf = await exportSolution(solution, ".dxf");
    expect(dxf.match(/^\s*0\r?\n(CIRCLE|LWPOLYLINE|POLYLINE)\b/gm)).toHaveLength(3 + 2);
  });
});

describe("defineContainer", () => {
  test("the manual opens with a container of at most ten lines, which packs", async () => {
    const page = readFileSync(new URL("../docs/plugin-container.md", import.meta.url), "utf8");
    const [, code] = /^```\w+\n(.*?)\n```/ms.exec(page);
    expect(code.split("\n").length).toBeLessThanOrEqual(10);
    const module = code.replace(
      '"phipack"',
      JSON.stringify(new URL("../packages/phipack/dist/node.js", import.meta.url)),
    );
    const plugins = [(await import(`data:text/javascript,${encodeURIComponent(module)}`)).default];
    const problem = { dimension: 3, container: { type: "torus", tube: 0.4 }, goal: "smallest", spheres: equal(3) };
    expect((await run(problem, { plugins })).size).toBeCloseTo(2.5, 8);
  });

  test.each([1, -1])("a distance with the sign %i outside is packed, and never called proved", async (sign) => {
    const distance = (point, { half }) => {
      const beyond = point.map((x) => Math.abs(x - 3) - half);
      return sign * (Math.hypot(...beyond.map((x) => Math.max(x, 0))) + Math.min(Math.max(...beyond), 0));
    };
    const plugins = [defineContainer({ name: "square", parameters: { half: 0.5 }, distance })];
    const solution = await run({ container: { type: "square" }, goal: "smallest", spheres: equal(5) }, { plugins });
    expect(solution.size).toBeCloseTo(2 + 2 * Math.SQRT2, 6);
    expect(solution).toMatchObject({ verification: "floating-point", bounds: "unchecked" });
  });

  test.each([
    [{ name: "a b", inside: "x^2 + y^2 <= 1" }, /needs a name/],
    [{ name: "a" }, /either `inside`.* or `distance`/],
    [{ name: "a", inside: "x^2 + y^2 <= 1", distance: () => 0 }, /either/],
    [{ name: "a", inside: "x^2 + y^2 <= r" }, /column 14.*"r" is none of/s],
    [{ name: "a", inside: "x^2 + y^2 <= 1", parameters: { pi: 3 } }, /cannot be named "pi"/],
    [{ name: "a", inside: "x^2 + y^2 <= r", parameters: { r: -1 } }, /not negative/],
  ])("refuses %j", (definition, message) => {
    expect(() => defineContainer(definition)).toThrow(message);
  });

  test.each([
    ["is no distance", { distance: ([x, y]) => x * x + y * y - 1 }, /true distance/],
    ["gives no number", { distance: () => undefined }, /must be a number/],
    ["has another dimension", { inside: "x^2 + y^2 + z^2 <= 1" }, /3/],
  ])("one that %s is refused when it is used", async (_, keys, message) => {
    const plugins = [defineContainer({ name: "shape", ...keys })];
    await expect(run({ container: { type: "shape" }, spheres: equal(1, 0.1) }, { plugins })).rejects.toThrow(message);
  });
});
