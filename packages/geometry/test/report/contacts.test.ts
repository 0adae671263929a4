import { describe, expect, test } from "vitest";
import { cube } from "../../../containers/src/index.js";
import { findMotion } from "../../src/report/contacts/balance.js";
import { Cone } from "../../src/report/contacts/cone.js";
import { findContacts } from "../../src/report/contacts/list.js";
import { distance, dot, range, seeded } from "../naive.js";

test.each([false, true])("the contacts are those of a double loop, when periodic is %s", (repeats) => {
  const { between, point } = seeded();
  const spheres = range(60).map(() => ({ radius: between(0.2, 0.6), center: point(2, 0, 10) }));
  const rows = spheres.map(({ radius }) => ({ radius }));
  const problem = {
    dimension: 2,
    container: { type: "cube" },
    periodic: [repeats, repeats],
    clearance: { pair: 0.1, wall: 0.2 },
    spheres: rows,
  };
  const widest = (0.25 * rows.reduce((sum, { radius }) => sum + radius, 0)) / 60;
  const expected = spheres.flatMap(({ radius, center }, i) => {
    const touches = (j) =>
      distance(center, spheres[j].center, repeats ? [10, 10] : []) <= radius + spheres[j].radius + 0.1 + widest;
    const walls = repeats ? [] : center.flatMap((x) => [x, 10 - x]).filter((x) => x <= radius + 0.2 + widest);
    return [
      ...range(60)
        .filter((j) => j > i && touches(j))
        .map((j) => [i, j]),
      ...walls.map(() => [i]),
    ];
  });
  expect(expected.length).toBeGreaterThan(30);
  expect(findContacts({ problem, size: 10, spheres }, cube, 0.25).map((contact) => contact.spheres)).toEqual(expected);
});

describe("a motion", () => {
  const system = (seed) => {
    const { point } = seeded(seed);
    const [motion, normals] = [point(4, -1, 1), range(9).map(() => point(4, -1, 1))];
    return normals.map((values) => ({ columns: range(4), values, demand: dot(values, motion) - 0.1 }));
  };

  test.each(range(5))("is found for inequalities that were made from one (%i)", (seed) => {
    const rows = system(seed);
    const motion = findMotion(rows, 4);
    expect(Math.min(...rows.map(({ values, demand }) => dot(values, motion) - demand))).toBeGreaterThan(-1e-6);
  });

  test.each(range(5))("is ruled out once three of them add up to 0 ≥ 1 (%i)", (seed) => {
    const rows = system(seed);
    const [a, b] = rows;
    const opposed = { ...a, values: a.values.map((x, k) => -x - b.values[k]), demand: 1 - a.demand - b.demand };
    expect(findMotion([...rows, opposed], 4)).toBeUndefined();
  });
});

test.each([
  [[], 1],
  [[30], 0.5],
  [[30, 60], 0.5],
  [[120], 1],
  [[80, -80], 0],
  [[100, -100], 1],
])("the cone of directions %j degrees from the last axis is %d from it", (angles, expected) => {
  const cone = new Cone(2);
  for (const angle of angles)
    cone.add(
      Float64Array.from([Math.sin, Math.cos], (f) => f((angle * Math.PI) / 180)),
      0,
      2,
      1,
    );
  expect(cone.distance()).toBeCloseTo(expected, 12);
});

test("the distance to a cone is that of its residual, which no vector leans towards", () => {
  const { random } = seeded();
  let reached = 0;
  for (let trial = 0; trial < 500; trial++) {
    const size = 2 + random.integer(4);
    const vectors = Array.from({ length: random.integer(12) }, () =>
      new Float64Array(size).map(() => random.integer(5) - 2),
    );
    const fan = new Cone(size);
    for (const vector of vectors) fan.add(vector, 0, size, 1);
    const distance = fan.distance();
    for (const vector of vectors) expect(vector.reduce((sum, x, k) => sum + x * fan.residual[k], 0)).toBeLessThan(1e-9);
    expect(fan.residual[size - 1]).toBeCloseTo(distance ** 2, 9);
    reached += Number(distance < 1e-9);
  }
  expect(reached).toBeGreaterThan(100);
  expect(reached).toBeLessThan(400);
});
