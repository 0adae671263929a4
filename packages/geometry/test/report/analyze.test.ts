import type { ContainerPlugin } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { ball, box, paraboloid } from "../../../containers/src/index.js";
import { analyze, findContacts } from "../../src/report/index.js";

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
