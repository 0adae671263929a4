import type { ContainerPlugin } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { ball, box, cube, paraboloid } from "../../../containers/src/index.js";
import { findMotion } from "../../src/report/contacts/balance.js";
import { Cone } from "../../src/report/contacts/cone.js";
import { analyze, findContacts } from "../../src/report/index.js";
import { distance, dot, range, seeded } from "../naive.js";

/** Each row is a radius and then a centre. */
function arrange({ name }: ContainerPlugin, parameters: object, size: number, rows: number[][], clearance = {}) {
  const spheres = rows.map(([radius, ...center]) => ({ radius, center }));
  const container = { type: name, ...parameters };
  const problem = {
    dimension: rows[0].length - 1,
    container,
    clearance,
    spheres: rows.map(([radius]) => ({ radius })),
  };
  return { problem, size, spheres };
}

describe.each([1e-9, 1, 1e9])("two discs across a circle and a small one, at scale %d", (scale) => {
  const rows = [
    [3, -2, 0],
    [2, 3, 0],
    [0.5, 0, 4.5],
  ].map((row) => row.map((x) => x * scale));
  const jammed = arrange(ball, {}, 5 * scale, rows);

  test("the two bear the load, and the third is loose though it touches the wall", () => {
    const contacts = [{ spheres: [0, 1] }, ...[0, 1, 2].map((sphere) => ({ spheres: [sphere], wall: "wall" }))];
    expect(findContacts(jammed, ball)).toEqual(contacts);
    expect(analyze(jammed, ball)).toEqual({ contacts, loose: [2], localMinimum: true });
  });

  test("with room to spare all are loose, unless the tolerance takes it in", () => {
    const roomy = { ...jammed, size: 5.001 * scale };
    expect(analyze(roomy, ball)).toMatchObject({ loose: [0, 1, 2], localMinimum: false });
    expect(analyze(roomy, ball, { tolerance: 0.01 }).localMinimum).toBe(true);
  });

  test("past the size limit the question is left open", () => {
    expect(analyze(jammed, ball, { coordinateLimit: 3 })).toMatchObject({ loose: [2], localMinimum: undefined });
  });
});

test("a contact counts the pair's own clearance", () => {
  const apart = arrange(
    ball,
    {},
    20,
    [
      [1, -6, 0],
      [1, 6, 0],
      [1, 6, 2.5],
    ],
    { pair: 0.5, pairs: [[0, 1, 10]] },
  );
  expect(findContacts(apart, ball)).toEqual([{ spheres: [0, 1] }, { spheres: [1, 2] }]);
});

test("a zigzag in a strip is a minimum only once it stands on the floor", () => {
  const wedged = [
    [1, 1, 5],
    [1, 2.6, 3.8],
    [1, 1, 2.6],
  ];
  const hanging = arrange(box, { base: [3.6] }, 6, [...wedged, [1, 2.6, 1.4]]);
  expect(analyze(hanging, box).localMinimum).toBe(false);
  const standing = arrange(
    box,
    { base: [3.6] },
    5.6,
    [...wedged, [1, 2.6, 1.4]].map(([r, x, y]) => [r, x, y - 0.4]),
  );
  expect(analyze(standing, box)).toMatchObject({ loose: [], localMinimum: true });
});

test("a row that spans a strip is held but can sink", () => {
  const row = arrange(box, { base: [4] }, 9, [
    [1, 1, 8],
    [1, 3, 8],
  ]);
  expect(analyze(row, box)).toMatchObject({ loose: [], localMinimum: false });
});

test.each([[[0]], [[1e-13]], [[0, 1e-13]], [[1e-13, 0, -1e-13, 0]]])("a sphere at %j rests on a ring", (across) => {
  const resting = arrange(paraboloid, { p: 2 }, 16, [[6, ...across, 10]]);
  expect(analyze(resting, paraboloid)).toMatchObject({ loose: [], localMinimum: true });
});

test("refuses a tolerance that is not positive", () => {
  expect(() => findContacts(arrange(ball, {}, 1, [[1, 0, 0]]), ball, Number.NaN)).toThrow(/tolerance must be/);
});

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
