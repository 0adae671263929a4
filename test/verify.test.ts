import { type Arrangement, type ContainerSpec, createRandom, type Problem } from "@phipack/core";
import fc from "fast-check";
import { verify } from "phipack";
import { describe, expect, test } from "vitest";

type Placed = [radius: number, ...center: number[]];

function arrange(container: ContainerSpec, size: number, placed: Placed[], rest?: Partial<Problem>): Arrangement {
  const spheres = placed.map(([radius, ...center]) => ({ radius, center }));
  const rows = spheres.map(({ radius }) => ({ radius }));
  return { problem: { dimension: placed[0].length - 1, container, spheres: rows, ...rest }, size, spheres };
}

/** Moves the decimal point, so that a contact stays exact. */
const shifted = (value: number, exponent: number) => Number(`${value}e${exponent}`);

// Each sphere touches the named wall exactly, in decimals that no double holds. `times` scales a length.
const contacts: [string, (times: (length: number) => number) => ContainerSpec, number, Placed][] = [
  ["wall", (times) => ({ type: "paraboloid", p: times(0.4) }), 9, [0.1, 0.24, 0, 0.1925]],
  ["wall", (times) => ({ type: "paraboloid", p: times(0.2) }), 9, [0.6, 0, 0, 1]],
  ["wall", (times) => ({ type: "paraboloid", p: times(0.2) }), 9, [0.2, 0, 0, 0, 0.2]],
  ["lid", (times) => ({ type: "paraboloid", p: times(2) }), 0.3, [0.1, 0, 0.2]],
  ["wall", (times) => ({ type: "hyperboloid", a: times(0.4), b: times(0.5) }), 9, [0.1, 0.24, 0.205]],
  ["wall", (times) => ({ type: "hyperboloid", a: times(1.2), b: times(0.9) }), 9, [3.5, 0, 0, 3.725]],
  ["wall", (times) => ({ type: "hourglass", a: times(0.3), b: times(0.7), waist: times(1.1) }), 9, [0.3, 0, 0, 1.1]],
  ["wall", (times) => ({ type: "hourglass", a: times(0.3), b: times(0.225), waist: times(1) }), 9, [0.5, 0, 0, 1.5]],
  ["wall", () => ({ type: "cone", slope: 0.75 }), 9, [0.3, 0, 0, 0.5]],
  ["wall", (times) => ({ type: "cone", slope: 0.75, baseRadius: times(0.1) }), 9, [0.16, 0.12, 0.16, 0.4]],
  ["wall", (times) => ({ type: "cylinder", radius: times(0.7) }), 9, [0.2, 0.3, 0.4, 1]],
  ["floor", (times) => ({ type: "cylinder", radius: times(0.7) }), 9, [0.1, 0, 0, 0.1]],
  ["high side of axis 2", (times) => ({ type: "box", base: [times(1), times(0.3)] }), 9, [0.1, 0.5, 0.2, 1]],
  ["wall", () => ({ type: "ball" }), 0.8, [0.1, 0.2, 0.3, 0.6]],
  ["high side of axis 1", () => ({ type: "cube" }), 0.3, [0.1, 0.2, 0.15]],
  ["wall", () => ({ type: "ellipsoid", semiAxes: [3, 2, 1] }), 0.3, [0.05, 0.85, 0, 0]],
  ["wall", () => ({ type: "ellipsoid", semiAxes: [5, 3] }), 0.1, [0.24, 0.24, 0]],
];

describe.each([-9, 0, 12])("with lengths × 1e%i", (exponent) => {
  const times = (length: number) => shifted(length, exponent);

  test.each(contacts)("contact %# with the %s is accepted, and an overlap of 1e-12 is not", (wall, shape, size, at) => {
    const [radius, ...center] = at.map(times);
    const judge = (r: number) => verify(arrange(shape(times), times(size), [[r, ...center]]));
    expect(judge(radius)).toMatchObject({ feasible: true, verification: "exact" });
    expect(judge(radius * (1 + 1e-12))).toMatchObject({ feasible: false, worst: { spheres: [0], wall } });
    expect(judge(radius * (1 + 1e-15)).feasible).toBe(false);
  });

  test("in a lattice of touching spheres, one overlap of 1e-12 is found wherever it is", () => {
    const lattice = Array.from({ length: 125 }, (_, i): Placed => {
      const [x, y, z] = [i % 5, Math.floor(i / 5) % 5, Math.floor(i / 25)].map((k) => times((2 * k + 3) / 10));
      return [times(0.1), x, y, z];
    });
    const judge = (placed: Placed[]) => verify(arrange({ type: "cube" }, times(2), placed));
    expect(judge(lattice)).toMatchObject({ feasible: true, worst: { gap: 0 } });
    const property = fc.property(fc.nat(99), (i) => {
      const [radius, x, y, z] = lattice[i];
      const { feasible, worst } = judge(lattice.with(i, [radius, x, y, z + 1e-12 * radius]));
      expect({ feasible, spheres: worst.spheres }).toEqual({ feasible: false, spheres: [i, i + 25] });
      expect(worst.gap / radius / -1e-12).toBeCloseTo(1, 1);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

test("the worst pair is the one that brute force finds", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 2, max: 6 }), fc.constantFrom(3, 300), (seed, n, width) => {
    const { next } = createRandom(seed);
    const point = () => Array.from({ length: n }, () => width * next());
    const placed = Array.from({ length: 60 }, (): Placed => [100 ** -next(), ...point()]);
    const gaps = placed.flatMap(([r, ...a], i) =>
      placed.slice(0, i).map(([s, ...b]) => Math.hypot(...a.map((x, k) => x - b[k])) - r - s),
    );
    expect(verify(arrange({ type: "ball" }, 1e4, placed)).worst.gap).toBeCloseTo(Math.min(...gaps), 10);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

describe("clearances", () => {
  // The gaps are 0.2 between the spheres, 0.3 and 0.4 to the sides, and 0.1 to the lid.
  const placed: Placed[] = [
    [0.1, 0.4, 0.6],
    [0.1, 0.8, 0.6],
  ];
  const fits = (rest: Partial<Problem>) => verify(arrange({ type: "box", base: [1.3] }, 0.8, placed, rest)).feasible;
  const own = (...gaps: number[]) => gaps.map((wallClearance) => ({ diameter: 0.2, wallClearance }));

  test.each<[Partial<Problem>, boolean]>([
    [{ clearance: { pair: 0.2, wall: 0.3, lid: 0.1 } }, true],
    [{ clearance: { pair: 0.2000000000001 } }, false],
    [{ clearance: { wall: 0.3000000000001 } }, false],
    [{ clearance: { lid: 0.1000000000001 } }, false],
    [{ clearance: { pair: 5, pairs: [[1, 0, 0.2]] } }, true],
    [{ clearance: { pairs: [[0, 1, 0.2000000000001]] } }, false],
    [{ clearance: { wall: 5 }, spheres: own(0.3, 0.4) }, true],
    [{ spheres: own(0.3, 0.4000000000001) }, false],
  ])("%j gives %s", (rest, feasible) => {
    expect(fits(rest)).toBe(feasible);
  });
});

test("digits beyond a double count when they are given", () => {
  const touching = arrange({ type: "ball" }, 2, [[1, 1, 0]]);
  const judge = (path: string, text: string) => verify(touching, { literals: new Map([[path, text]]) }).feasible;
  expect(judge("spheres.0.center.0", "1.00000000000000000000000000001")).toBe(false);
  expect(judge("spheres.0.center.0", "0.99999999999999999999999999999")).toBe(true);
  expect(judge("size", "1.99999999999999999999999999999")).toBe(false);
  expect(judge("problem.spheres.0.radius", "1.00000000000000000000000000001")).toBe(false);
});

test.each(["ball", "cube"])("an overlap with the %s far below rounding is reported at its true size", (type) => {
  const literals = new Map([["size", "0.49999999999999999999"]]);
  const { worst } = verify(arrange({ type }, 0.5, [type === "ball" ? [0.1, 0.24, 0.32] : [0.1, 0.4, 0.2]]), {
    literals,
  });
  expect(worst.gap / -1e-20).toBeCloseTo(1, 6);
});

test("the mirror image of a cone or a hyperboloid is outside", () => {
  expect(verify(arrange({ type: "cone", slope: 1 }, 9, [[1, 0, -5]])).feasible).toBe(false);
  expect(verify(arrange({ type: "hyperboloid", a: 1, b: 1 }, 9, [[1, 0, -9]])).feasible).toBe(false);
});

test.each([
  [{ spheres: [] }, "spheres"],
  [{ spheres: undefined }, "spheres"],
  [{ spheres: [null] }, "spheres[0]"],
  [{ spheres: [{ radius: 0.9, center: [0, 0] }] }, "spheres[0].radius"],
  [{ spheres: [{ radius: 1 }] }, "spheres[0].center"],
  [{ spheres: [{ radius: 1, center: [0, 0, 0] }] }, "spheres[0].center"],
  [{ spheres: [{ radius: 1, center: [0, Number.NaN] }] }, "spheres[0].center"],
  [{ size: Infinity }, "size"],
])("%j is refused as not a solution of the problem", (change, field) => {
  const changed = { ...arrange({ type: "ball" }, 2, [[1, 0, 0]]), ...change } as Arrangement;
  expect(() => verify(changed)).toThrow(expect.objectContaining({ name: "InputError", field }));
});
