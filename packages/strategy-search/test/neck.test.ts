import { expect, test } from "vitest";
import { sizeAtNeck } from "../src/measures/neck.js";
import { instanceOf } from "./helpers.js";

const discs = { radius: 1, count: 8 };

test("the neck of an hourglass is near its waist", () => {
  const container = { type: "hourglass", a: 1.5, b: 3, waist: 6 };
  const size = sizeAtNeck(instanceOf({ dimension: 2, container, spheres: [discs] }));
  expect(Math.abs(size - 6)).toBeLessThan(0.7);
});

test("a bowl has no neck", () => {
  const container = { type: "paraboloid", p: 2 };
  expect(sizeAtNeck(instanceOf({ dimension: 2, container, spheres: [discs] }))).toBeUndefined();
});

test("a drawing has no lid to close a chamber with, even if it narrows and has a pin", () => {
  const points = [
    [0, 20],
    [4, 10],
    [0, 0],
    [10, 0],
    [6, 10],
    [10, 20],
  ];
  const spheres = [discs, { radius: 0.5, center: [5, 2] }];
  const problem = { dimension: 2, container: { type: "outline", points }, size: 1, goal: "fit", spheres };
  expect(sizeAtNeck(instanceOf(problem))).toBeUndefined();
});
