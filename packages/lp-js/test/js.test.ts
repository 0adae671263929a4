import { lpConformance } from "@phipack/testkit";
import library from "javascript-lp-solver";
import { afterEach, expect, test, vi } from "vitest";
import { js } from "../src/index.js";
import { provesOptimal } from "../src/proof.js";

test.each(lpConformance(js, { spheres: 30 }))("$name", ({ run }) => run());

afterEach(() => vi.restoreAllMocks());

/** Maximise Σ x subject to Σ x ≤ 0.5 and |x_j| ≤ 1. */
const program = (variables: number) => ({
  objective: new Float64Array(variables).fill(1),
  columnLower: new Float64Array(variables).fill(-1),
  columnUpper: new Float64Array(variables).fill(1),
  rowLower: Float64Array.of(-Infinity),
  rowUpper: Float64Array.of(0.5),
  rowStart: Int32Array.of(0, variables),
  columns: Int32Array.from({ length: variables }, (_, j) => j),
  values: new Float64Array(variables).fill(1),
});
const failure = { status: "numerical-failure", message: expect.stringContaining("choose highs") };

test.each([
  ["the optimum", 2, 1, true],
  ["a feasible point short of the optimum", 0, 1, false],
  ["a point outside the rows", 3, 1.5, false],
  ["multipliers that bound nothing", 0, 0, false],
  ["a value that is not a number", Number.NaN, 1, false],
])("the proof of %s", (_, u, y, holds) => {
  const form = { costs: [1], rows: [{ columns: [0], values: [1], limit: 2 }] };
  expect(provesOptimal(form, { primal: Float64Array.of(u), dual: Float64Array.of(y) })).toBe(holds);
});

test("a false optimum of 0 from the library is not passed on", async () => {
  vi.spyOn(library.Tableau.prototype, "phase2").mockReturnValue(0);
  expect((await js.open()).solve(program(3))).toEqual(failure);
});

test("a library that pivots for ever is stopped", async () => {
  vi.spyOn(library.Tableau.prototype, "phase2").mockImplementation(function (this: {
    pivot(r: number, c: number): void;
  }) {
    for (;;) this.pivot(1, 1);
  });
  expect((await js.open()).solve(program(3))).toEqual(failure);
});

test("keeps to its limits of time and size", async () => {
  const solver = await js.open();
  expect(solver.solve(program(3), { seconds: -1 }).status).toBe("time-limit");
  expect(solver.solve(program(2000))).toEqual({ ...failure, status: "too-large" });
});
