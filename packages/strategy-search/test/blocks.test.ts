import { createRandom } from "@phipack/core";
import { TangentPlacement } from "@phipack/geometry/internal";
import { expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { findSizeClasses, isWorthSegregating } from "../src/measures/size-classes.js";
import { Rounds } from "../src/schedule/rounds.js";
import { instanceOf, mixed, pack } from "./helpers.js";

const sizes = (counts) => Object.entries(counts).map(([radius, count]) => ({ radius: Number(radius), count }));
const box = (...base) => ({ type: "box", base });
/** The height of so many staggered rows, and of layers that lie in the hollows of square ones. */
const rows = (radius, count) => radius * (2 + (count - 1) * Math.sqrt(3));
const layers = (radius, count) => radius * (2 + (count - 1) * Math.SQRT2);

test.each([
  ["two sizes", 2, sizes({ 1: 40, 2: 30 }), 2, true],
  ["two sizes within their tolerances", 2, sizes({ 1: 20, 1.01: 20, 2: 15, 2.03: 15 }), 2, true],
  ["as many in 3D", 3, sizes({ 1: 40, 2: 30 }), 2, false],
  ["five small classes", 2, sizes({ 1: 30, 1.2: 30, 1.4: 30, 1.6: 30, 1.8: 30 }), 5, false],
  ["one size and a few odd ones", 2, sizes({ 1: 400, 0.7: 5 }), 2, false],
  ["one size", 2, sizes({ 1: 400 }), 0, false],
  ["a spread of sizes", 2, mixed(400), 0, false],
  ["dust among large spheres", 2, sizes({ 1: 100, 0.01: 100 }), 0, false],
])("finds the size classes of %s", (_, dimension, spheres, count, isParted) => {
  const instance = instanceOf({ dimension, container: { type: "ball" }, spheres });
  const byRadius = Int32Array.from(instance.radii.keys()).sort((a, b) => instance.radii[a] - instance.radii[b]);
  const classes = findSizeClasses(instance, byRadius);
  expect([classes.length, isWorthSegregating(classes, dimension)]).toEqual([count, isParted]);
});

test.each([
  ["two sizes in a strip", 2, box(63.2), { 1: 992, 0.7: 979 }, rows(1, 32) + rows(0.7, 22)],
  ["rows that span a strip exactly", 2, box(21), { 1: 100, 0.7: 145 }, rows(1, 10) + rows(0.7, 10)],
  ["three sizes", 2, box(41.5), { 1: 200, 0.75: 270, 0.5: 410 }, rows(1, 10) + rows(0.75, 10) + rows(0.5, 10)],
  ["layers that span a box exactly", 3, box(16, 16), { 1: 516, 0.8: 462 }, layers(1, 9) + layers(0.8, 5)],
])("is not behind blocks that are stacked by hand: %s", (_, dimension, container, counts, byHand) => {
  const goal = byHand * (1 + 1e-9);
  const problem = { dimension, container, spheres: sizes(counts) };
  const found = pack(problem, { goal });
  expect(found.size).toBeLessThan(goal);
  // As laid, after tangent placement and before any round.
  const placed = [...new TangentPlacement(instanceOf(problem)).packings()].map((packing) => packing?.size);
  expect(found.sizes.filter((size) => !placed.includes(size)).length).toBeLessThan(3);
});

test("a stack keeps the clearances, and has them once between two blocks", () => {
  const goal = rows(1.1, 10) + rows(0.6, 10) + 1e-8;
  const clearance = { pair: 0.2, wall: 0.1, lid: 0.1 };
  const problem = { dimension: 2, container: box(23.5), clearance, spheres: sizes({ 1: 100, 0.5: 190 }) };
  expect(pack(problem, { goal }).size).toBeLessThan(goal);
});

test("in a circle, two sizes pack better as crystals than from a melt", () => {
  const instance = instanceOf({ dimension: 2, container: { type: "ball" }, spheres: sizes({ 1: 300, 0.7: 450 }) });
  const reachedBy = (start) => {
    const clock = new Clock();
    const rounds = new Rounds(instance, createRandom(1), clock);
    Array.from(rounds.round(rounds.starts.at(start), clock.now() + 0.6));
    return rounds.best.size;
  };
  const [melt, blocks] = [reachedBy(0), reachedBy(-2)];
  expect(melt).toBeLessThan(Infinity);
  expect(blocks).toBeLessThan(0.997 * melt);
});
