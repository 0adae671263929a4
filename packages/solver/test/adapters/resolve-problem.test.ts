import { expect, test } from "vitest";
import { noteDensity } from "../../src/adapters/resolve-problem.js";
import { modelOf } from "../models.js";

const any = [{ radius: 1, count: "any" }];
const four = [{ radius: 1, count: 4 }];

test("a problem of the first format gains no keys", () => {
  expect(Object.keys(modelOf({ spheres: four }).problem)).toEqual(["dimension", "container", "spheres"]);
});

test("a density sets the size, or with a size the counts", () => {
  expect(modelOf({ density: Math.PI / 16, spheres: four }).problem).toMatchObject({ goal: "fit", size: 8 });
  const spheres = [{ radius: 2 }, ...any, { radius: 0.5, count: "any" }];
  const { problem } = modelOf({ density: (10 * Math.PI) / 100, size: 10, spheres });
  expect(problem.spheres.map(({ count }) => count)).toEqual([undefined, 3, 12]);
  expect(problem).not.toHaveProperty("density");
});

test("a density that whole spheres miss gets a note", () => {
  const notesFor = (density) => noteDensity({ density }, modelOf({ density, size: 4, spheres: any }));
  expect(notesFor(0.5)).toMatchObject([{ code: "adjusted", values: { reached: expect.closeTo((3 * Math.PI) / 16) } }]);
  expect(notesFor(0.59)).toEqual([]);
});

test.each([
  [{ spheres: any }, "missing", "size"],
  [{ goal: "fewest", spheres: four }, "missing", "size"],
  [{ goal: "fewest", size: 5, spheres: any }, "conflict", "spheres[0].count"],
  [{ goal: "fill", size: 5, density: 0.5, spheres: any }, "conflict", "density"],
  [{ size: 5, density: 0.5, spheres: four }, "conflict", "density"],
  [{ size: 1e5, density: 0.5, spheres: any }, "over-limit", "density"],
  [{ spheres: [{ radius: 1, center: [0, 0] }] }, "conflict", "spheres"],
])("%j is refused as %s", (keys, code, field) => {
  expect(() => modelOf(keys)).toThrow(expect.objectContaining({ code, field }));
});
