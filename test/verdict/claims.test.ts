// What a run claims: that its answer is feasible, that it is the best, or that there is none.
import { solve, tallyRows, verify } from "phipack";
import { expect, test } from "vitest";

const strategy = (more) => ({ kind: "strategy", name: "test", summary: "", run: () => [], ...more });
const using = (plugin, options = {}) => ({ plugins: [plugin], strategy: "test", starts: 1, ...options });
/** With it, an answer is the constructed packing. */
const idle = using(strategy());
const circle = (size, spheres, more = {}) => ({ dimension: 2, container: { type: "ball" }, size, spheres, ...more });
/** Five discs fit, but on no lattice, so no constructed packing has them all. */
const pentagon = (others, more) => circle(2.702, [{ radius: 1, count: 5, value: 1 }, ...others], more);
const strip = (width, size, spheres, more = {}) => ({
  ...circle(size, spheres, more),
  container: { type: "box", base: [width] },
});

test.for(["fit", "fill", "fewest"])("under %s, a strategy's overlapping filling is not an answer", async (goal) => {
  let calls = 0;
  const heap = strategy({
    *fill({ most }) {
      calls++;
      yield { kinds: new Int32Array(most[0]), centers: new Float64Array(2 * most[0]) };
    },
  });
  const offered = [];
  const onProgress = ({ solution }) => solution && offered.push(solution);
  // Three circles are needed, where the bound is two.
  const problem = goal === "fewest" ? circle(2.99, [{ radius: 1, count: 11 }], { goal }) : pentagon([], { goal });
  await solve(problem, using(heap, { onProgress })).then(
    (solution) => offered.push(solution),
    (error) => expect(error.name).toBe("NoPackingError"),
  );
  expect(calls).toBeGreaterThan(0);
  expect(offered.filter((solution) => !verify(solution).feasible)).toEqual([]);
});

test.for([
  ["fill", -1000],
  ["fewest", 1],
])("under %s, a worker's result counts for what it holds, not for what it says", async ([goal, size]) => {
  // Row, bin and centre of five discs: each in a bin of its own, or one alone.
  const bins = goal === "fill" ? [0] : [0, 1, 2, 3, 4];
  const executor = {
    concurrency: 1,
    run: async () => ({ centers: Float64Array.from(bins.flatMap((bin) => [0, bin, 0, 0])), size }),
  };
  const warnings = [];
  const onProgress = ({ message }) => message && warnings.push(message);
  const solution = await solve(pentagon([], { goal }), { starts: 1, executor, onProgress });
  expect(verify(solution).feasible).toBe(true);
  expect(warnings).toEqual([expect.stringContaining("dropped")]);
});

test("a fit just above the lower bound is not called impossible", async () => {
  const spheres = [{ radius: 1 }, { radius: 0.7 }, { radius: 0.4 }];
  // In 2D and 3D, tangent placement would find the packing.
  const space = { dimension: 4 };
  const { size, lowerBound } = await solve(circle(undefined, spheres, space), { starts: 1, seed: 1 });
  expect(lowerBound).toBeGreaterThan(0.95 * size);
  const failure = await solve(circle(1.0001 * size, spheres, space), idle).catch((error) => error);
  expect(failure).toMatchObject({ name: "NoPackingError", isProved: false });
});

test("a size near the lower bound is not called optimal", async () => {
  const lone = strategy({ run: () => [{ centers: new Float64Array(2), size: 1.0001 }] });
  expect(await solve(circle(undefined, [{ radius: 1 }]), { ...using(lone), finish: false })).toMatchObject({
    stopReason: "starts",
  });
});

test("the bound on the value counts pins, and a value just below it is not called optimal", async () => {
  const solution = await solve(pentagon([{ radius: 0.1, center: [9, 9], value: 1000 }], { goal: "fill" }), idle);
  expect(solution.value).toBeLessThan(1005);
  expect(solution).toMatchObject({ upperBound: 1005, stopReason: "starts" });
});

test("the bound on the value allows for large spheres that may go nearer to the wall than small ones", async () => {
  const spheres = [
    { radius: 1, count: "any", value: 1 },
    { radius: 0.9, count: "any", value: 1, wallClearance: 2 },
  ];
  const solution = await solve(circle(3.001, spheres), idle);
  expect(solution.upperBound).toBeGreaterThanOrEqual(7);
});

test("a run ends at its first sphere that cannot fit, and so does its bound", async () => {
  const spheres = [1, 5, 1].map((radius) => ({ radius, run: 0, value: 1 }));
  const solution = await solve(strip(6, 6, spheres), idle);
  expect(tallyRows(solution).map(({ placed }) => placed)).toEqual([1, 0, 0]);
  expect(solution).toMatchObject({ upperBound: 1, stopReason: "optimal" });
});

test("the bound on the bins is no more than the best packing takes", async () => {
  expect(await solve(circle(3.001, [{ radius: 1, count: 14 }], { goal: "fewest" }), idle)).toMatchObject({
    leastBins: 2,
  });
});
