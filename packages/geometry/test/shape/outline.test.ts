import { expect, test } from "vitest";
import { containerOutline } from "../../src/shape/outline.js";
import { flatWall } from "../../src/walls/flat.js";
import { radialWall } from "../../src/walls/radial.js";

const area = (loop) =>
  loop.reduce(
    (sum, [x, y], at) => sum + (x * loop.at(at + 1 - loop.length)[1] - y * loop.at(at + 1 - loop.length)[0]) / 2,
    0,
  );
const shape = (walls, low, high) => ({ dimension: low.length, walls, bounds: () => ({ low, high }) });
const flat = (normal, offset) => flatWall({ name: "side", normal, offset });

/** The inside of a ball about the origin, or with `side` −1 its outside. */
const round = (n, radius, side = 1) =>
  radialWall(n, (point, out) => out.set([-side, 0, side * (radius - point[0])]), [...new Array(n).keys()]);

test.for([
  [8, 3],
  [1e-9, 2e-9],
  [1e12, 1e17],
])("a rectangle of %d by %d is its four corners", ([width, height]) => {
  const walls = [flat([1, 0], 0), flat([0, 1], 0), flat([-1, 0], width), flat([0, -1], height)];
  const [loop, ...others] = containerOutline(shape(walls, [0, 0], [width, height]), 1);
  expect(others).toEqual([]);
  expect(loop.map(String).sort()).toEqual(["0,0", `${width},0`, `${width},${height}`, `0,${height}`].sort());
  expect(area(loop)).toBeGreaterThan(0);
});

test("a curve is followed closely, and meets a flat wall in sharp corners", () => {
  const [loop] = containerOutline(shape([round(2, 5), flat([0, 1], -3)], [-4, 3], [4, 5]), 1);
  expect(area(loop)).toBeCloseTo(25 * Math.acos(0.6) - 12, 4);
  const corners = loop.filter(([, y]) => y < 3 + 1e-9).map(([x]) => x);
  expect(corners.sort()).toEqual([expect.closeTo(-4, 12), expect.closeTo(4, 12)]);
});

test("a hole is a loop that turns the other way", () => {
  const loops = containerOutline(shape([round(2, 2), round(2, 1, -1)], [-2, -2], [2, 2]), 1);
  expect(loops.map(area)).toEqual([expect.closeTo(4 * Math.PI, 3), expect.closeTo(-Math.PI, 3)]);
});

test("a plane cuts a ball in a smaller circle, or misses it", () => {
  const ball = shape([round(3, 5)], [-5, -5, -5], [5, 5, 5]);
  const section = (z) => containerOutline(ball, 1, { axes: [0, 1], through: [0, 0, z] }).map(area);
  expect(section(3)).toEqual([expect.closeTo(16 * Math.PI, 3)]);
  expect(section(6)).toEqual([]);
});
