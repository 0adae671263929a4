import { expect, test } from "vitest";
import { expandDistributions, readProblem } from "../src/index.js";
import { inBall, refusal } from "./support.js";

const problemOf = (diameter, count = 20_000) => ({ ...inBall, dimension: 3, spheres: [{ diameter, count }] });
const draw = (diameter, count) => expandDistributions(problemOf(diameter, count)).spheres.map((row) => row.diameter);
const sum = (values) => values.reduce((a, b) => a + b, 0);

function moments(values) {
  const mean = sum(values) / values.length;
  return [mean, Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length)];
}

const near = (values) => values.map((value) => expect.closeTo(value, 2));
const uniform = { distribution: "uniform", min: 1, max: 2 };
const sieve = { distribution: "sieve", by: "mass", sizes: [4, 2, 1, 0.5], passing: [100, 70, 20, 0] };

test("each distribution has the moments that it was given", () => {
  expect(moments(draw(uniform))).toEqual(near([1.5, Math.sqrt(1 / 12)]));
  expect(moments(draw({ distribution: "normal", mean: 3, sd: 0.2 }))).toEqual(near([3, 0.2]));
  expect(moments(draw({ distribution: "lognormal", median: 5, sigma: 0.2 }).map(Math.log))).toEqual(
    near([Math.log(5), 0.2]),
  );
});

test("a bound cuts the distribution off, and does not heap sizes on itself", () => {
  const sizes = draw({ distribution: "normal", mean: 3, sd: 0.2, min: 3 });
  expect(sizes.every((size) => size > 3)).toBe(true);
  expect(moments(sizes)[0]).toBeCloseTo(3 + 0.2 * Math.sqrt(2 / Math.PI), 2);
});

test.for([
  ["number", 3, 0],
  ["mass", 3, 3],
  ["mass", 2, 2],
])("sieving what was drawn by %s in %i dimensions gives the curve back", ([by, dimension, power]) => {
  const sizes = readProblem(JSON.stringify(problemOf({ ...sieve, by })), { dimension }).spheres.map(
    (row) => row.diameter,
  );
  const passing = (opening) => sum(sizes.filter((size) => size <= opening).map((size) => size ** power));
  expect([0.5, 1, Math.SQRT2, 2, 4].map((opening) => passing(opening) / passing(Infinity))).toEqual(
    near([0, 0.2, 0.45, 0.7, 1]),
  );
});

test("says when there are too few spheres for the coarse end of a curve", () => {
  const notes = [];
  expandDistributions(problemOf(sieve, 20), (note) => notes.push(note));
  expect(notes).toEqual([expect.stringContaining("between 2 and 4")]);
});

test("the seed decides the sizes", () => {
  expect(draw(uniform, 5)).toEqual(draw({ ...uniform, seed: 0 }, 5));
  expect(draw(uniform, 5)).not.toEqual(draw({ ...uniform, seed: 1 }, 5));
});

test("rows become plain, in order, and keep their label and clearance", () => {
  const shared = { label: "sand", wallClearance: 0.1 };
  const spheres = [
    { radius: uniform, count: 2, ...shared },
    { radius: 9, count: 3 },
    { radius: uniform, count: 0 },
  ];
  const drawn = { radius: expect.any(Number), ...shared };
  expect(expandDistributions({ ...inBall, spheres }).spheres).toEqual([drawn, drawn, spheres[1]]);
  expect(refusal(() => expandDistributions({ ...inBall, spheres: [spheres[0], { radius: 0 }] })).field).toBe(
    "spheres[1].radius",
  );
});

test.for([
  [{ ...uniform, distribution: "unifrom" }, /did you mean "uniform"/],
  [{ distributon: "uniform" }, /did you mean "distribution"/],
  [{ ...uniform, mean: 1 }, /Unknown key "mean"/],
  [{ ...uniform, min: 3 }, /max must be no less than min/],
  [{ ...uniform, seed: 0.5 }, /seed/],
  [{ distribution: "normal", mean: 1, sd: 1 }, /min is missing/],
  [{ distribution: "normal", mean: 1, sd: 0.1, min: 5 }, /min must be a bound/],
  [{ ...sieve, by: undefined }, /by is missing: give one of mass, number/],
  [{ ...sieve, passing: [0, 30, 80, 100] }, /rise from the finest/],
  [{ ...sieve, passing: [101, 70, 20, 5] }, /from 0 to 100/],
  [{ ...sieve, sizes: [4, 2, 1, 0] }, /sizes\[3\] must be a positive number/],
])("%j is refused", ([diameter, cause]) => {
  expect(refusal(() => draw(diameter, 5)).message).toMatch(cause);
});

test("a curve that stops short runs on to half the finest opening and twice the coarsest", () => {
  const sizes = draw({ distribution: "sieve", by: "number", sizes: [1, 2], passing: [10, 70] }, 1000).sort(
    (a, b) => a - b,
  );
  expect([sizes[0], sizes[100], sizes[700], sizes[999]]).toEqual([0.5, 1, 2, 4].map((size) => expect.closeTo(size, 1)));
});
