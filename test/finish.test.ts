import { builtins, solve } from "phipack";
import { describe, expect, test, vi } from "vitest";
import { closedForms } from "../bench/src/problems/closed-forms.js";
import { solveChecked } from "./solve-checked.js";

const run = (problem, options = {}) => solveChecked(problem, { workers: 1, ...options });
const circle = (spheres, more = {}) => ({ container: { type: "ball" }, spheres, ...more });
const three = [{ radius: 1, count: 3 }];
const least = 1 + 2 / Math.sqrt(3);
const isExact = (size) => (found) => Math.abs(found / size - 1) <= 2e-14;

/** Gives three unit circles in a lopsided triangle, with room to spare. */
const loose = {
  kind: "strategy",
  name: "loose",
  summary: "",
  run: () => [{ centers: Float64Array.of(0, 1.4, 1.3, -0.6, -1.1, -0.9), size: 2.6 }],
};
const loosely = { plugins: [loose], strategy: "loose" };

test.each(closedForms.map(({ problem, size }) => [problem.name, problem, size]))(
  "%s meets its closed form",
  async (_, problem, size) => {
    expect((await run(problem, { starts: 2 })).size).toSatisfy(isExact(size));
  },
);

describe("after any strategy", () => {
  test.each(["highs", "js"])("a loose packing goes to its local minimum on %s", async (lp) => {
    const solution = await run(circle(three), { ...loosely, lp });
    expect([solution.size, solution.lp]).toEqual([expect.toSatisfy(isExact(least)), lp]);
  });

  test("FDM's result gets its last digits", async () => {
    expect((await run(circle(three), { strategy: "fdm" })).size).toSatisfy(isExact(least));
  });

  test("without it, the strategy's own result stands", async () => {
    expect((await run(circle(three), { ...loosely, finish: false })).size).toBe(2.6);
  });

  test("a packing whose forces balance needs no LP backend", async () => {
    const open = vi.fn();
    const solution = await run(circle(three), {
      plugins: [{ kind: "lp", name: "idle", summary: "", open }],
      lp: "idle",
    });
    expect([solution.size, solution.lp, open.mock.calls]).toEqual([expect.toSatisfy(isExact(least)), undefined, []]);
  });

  test.each([
    ["fails", () => ({ status: "numerical-failure", message: "No." })],
    ["lies", ({ objective }) => ({ status: "optimal", objective: 1, x: objective.map(() => 1) })],
  ])("a backend that %s makes nothing worse", async (_, answer) => {
    const lp = { kind: "lp", name: "bad", summary: "", open: async () => ({ solve: answer, dispose() {} }) };
    expect((await run(circle(three), { plugins: [loose, lp], strategy: "loose", lp: "bad" })).size).toBeLessThanOrEqual(
      2.6,
    );
  });
});

test.each([
  ["clearances", circle(three, { clearance: { pair: 0.5, wall: 0.25 } }), 1.25 + 2.5 / Math.sqrt(3)],
  ["a pin", circle([...three, { radius: Math.SQRT2, center: [0, 0] }]), 2 + Math.SQRT2],
  ["rings", circle([{ radius: 1, innerDiameter: 1.5, count: 3 }, { radius: 0.5 }]), least],
  [
    "a periodic cell",
    { container: { type: "cube" }, periodic: [true, true], spheres: [{ radius: 1, count: 2 }] },
    Math.sqrt(8),
  ],
  [
    "a drawing",
    {
      goal: "smallest",
      container: {
        type: "outline",
        points: [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      },
      spheres: [{ radius: 1 }],
    },
    2 + Math.SQRT2,
  ],
  ["a far scale", circle([{ radius: 1e-9, count: 3 }]), 1e-9 * least],
])("it holds with %s", async (_, problem, size) => {
  expect((await run(problem)).size).toSatisfy(isExact(size));
});

test("it holds under the goal largest", async () => {
  expect((await run(circle(three, { goal: "largest", size: 1 }))).scale).toSatisfy(isExact(1 / least));
});

test("a resumed packing is finished, unless it meets the target", async () => {
  const resume = await run(circle(three), { ...loosely, finish: false });
  expect((await run(circle(three), { ...loosely, resume, target: 3 })).spheres).toEqual(resume.spheres);
  expect((await run(circle(three), { ...loosely, resume })).size).toSatisfy(isExact(least));
});

test("a run that is too short for it is left as it is", async () => {
  const { size } = await solve(
    { dimension: 2, ...circle(three) },
    { ...loosely, plugins: [...builtins, loose], time: 1e-3 },
  );
  expect(size).toBeGreaterThan(least * (1 + 1e-13));
});
