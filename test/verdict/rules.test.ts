// Each case is a feasible solution and the one change that spoils it.
import { verify } from "phipack";
import { expect, test } from "vitest";

const box = { dimension: 2, container: { type: "box", base: [20] }, size: 4 };
const square = {
  type: "outline",
  points: [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ],
};

/** Unit discs in a row, each given as its row and, after that, any bin or place of its own. */
function arrange(problem, placed, record = {}) {
  const spheres = placed.map(([row, own], i) => ({
    radius: 1,
    center: problem.spheres[row].center ?? [1 + 2 * i, 1],
    row,
    ...own,
  }));
  return { problem, size: problem.size ?? 1, spheres, ...record };
}

const fill = (...spheres) => ({ ...box, goal: "fill", spheres: spheres.map((row) => ({ radius: 1, ...row })) });
const fewest = (...rows) => ({ ...fill(...rows), goal: "fewest" });
const pin = { center: [10, 1] };

test.for([
  ["more than a row offers", fill({ count: 2 }), [[0], [0]], [[0], [0], [0]], /offers only 2/],
  [
    "a required row cut short",
    fill({ count: 2, required: true }, {}),
    [[0], [0]],
    [[0], [1]],
    /spheres\[0\] .* have 2/,
  ],
  ["a pin left out", fill({}, pin), [[1]], [[0]], /spheres\[1\] .* must have 1/],
  ["a gap in a run", fill({ run: 0 }, { run: 0 }, { run: 1 }), [[0], [2]], [[1], [2]], /\[0\] of its run is not/],
  ["a sphere left out of the bins", fewest({ count: 2 }), [[0], [0, { bin: 1 }]], [[0]], /must have 2/],
  ["a second bin under fill", fill({}), [[0, { bin: 0 }]], [[0, { bin: 1 }]], /no bin past bin 0/],
])("%s is a fault", ([, problem, sound, spoilt, fault]) => {
  expect(verify(arrange(problem, sound)).feasible).toBe(true);
  expect(verify(arrange(problem, spoilt))).toMatchObject({ feasible: false, fault: expect.stringMatching(fault) });
});

test.for([
  ["value", fill({ count: 2, value: 3 }), [[0], [0]], 6, [6.00001, 5.99999]],
  ["bins", fewest({ count: 2 }), [[0], [0, { bin: 1 }]], 2, [1, 3]],
])("a stated %s must be the true one", ([key, problem, placed, right, wrong]) => {
  const verdicts = [right, ...wrong].map((stated) => verify(arrange(problem, placed, { [key]: stated })).feasible);
  expect(verdicts).toEqual([true, false, false]);
});

test("a drawing with no size is taken as drawn, unless the goal is smallest", () => {
  const enlarged = (goal) =>
    arrange({ dimension: 2, container: square, goal, spheres: [{ radius: 1 }] }, [[0]], { size: 2 });
  expect(verify(enlarged("smallest")).feasible).toBe(true);
  expect(verify(enlarged("fit")).fault).toMatch(/size is 2, not the 1/);
});

test("a pin stands in every bin", () => {
  const beside = (x) => arrange(fewest({ count: 2 }, pin), [[0], [0, { bin: 1, center: [x, 1] }], [1]]);
  expect(verify(beside(8)).feasible).toBe(true);
  expect(verify(beside(8.01))).toMatchObject({ feasible: false, worst: { spheres: [1, 2] } });
});

test("a pair's own clearance holds between a pin and a free sphere", () => {
  const apart = (gap) => arrange({ ...fill({}, pin), goal: "fit", clearance: { pairs: [[0, 1, gap]] } }, [[0], [1]]);
  expect([7, 7.01].map((gap) => verify(apart(gap)).feasible)).toEqual([true, false]);
});

test("a cell holds its near face and not its far one, and a sphere keeps its clearance from its own image", () => {
  const inCell = (y, pair) =>
    arrange({ ...fill({}), periodic: [false, true], clearance: { pair } }, [[0, { center: [1, y] }]]);
  const verdicts = [inCell(0, 2), inCell(4, 2), inCell(0, 2.01)].map((solution) => verify(solution).feasible);
  expect(verdicts).toEqual([true, false, false]);
});

test("a literal only adds digits: it cannot move a sphere", () => {
  const overlapping = arrange(fill({ count: 2 }), [[0], [0, { center: [2.9999999999999996, 1] }]]);
  expect(verify(overlapping, { literals: new Map([["spheres.1.center.0", "3"]]) }).feasible).toBe(false);
});

test("a small sphere far from the origin may not cross a wall by less than the rounding there", () => {
  const atLid = arrange({ ...fill({}), goal: "smallest", size: undefined }, [[0, { center: [1, 999_999] }]], {
    size: 1e6,
  });
  const verdicts = ["1000000.000000000001", "999999.999999999999"].map(
    (size) => verify(atLid, { literals: new Map([["size", size]]) }).feasible,
  );
  expect(verdicts).toEqual([true, false]);
});
