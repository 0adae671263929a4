import { box, cube } from "@phipack/containers";
import { type AnyArrangement, type AnyProblem, createRandom, findPlugin, parseAnyProblem } from "@phipack/core";
import { certify, createInstance, createWallBatch, verify } from "@phipack/geometry";
import { activeSet } from "@phipack/geometry/internal";
import fc from "fast-check";
import { builtins } from "phipack";
import { describe, expect, test } from "vitest";

const pluginOf = (problem: AnyProblem) => findPlugin(builtins, "container", problem.container.type);
const instanceOf = (problem: AnyProblem) => createInstance(parseAnyProblem(problem), pluginOf(problem));
const square = { dimension: 2, container: { type: "cube" }, periodic: [true, true] };

function arrange(rest: object, size: number, placed: number[][]): AnyArrangement {
  const spheres = placed.map(([radius, ...center], row) => ({ radius, center, row }));
  return { problem: { ...square, spheres: spheres.map(({ radius }) => ({ radius })), ...rest }, size, spheres };
}

describe("the verifier", () => {
  // Every length is a whole number of tenths, so that the plain check is exact and contacts are common.
  test("agrees with a plain check of every image", () => {
    const verdicts = [0, 0];
    const property = fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const below = (end: number) => Math.floor(random.next() * end);
      const n = 2 + below(3);
      const isCrowd = below(4) === 0;
      const lengths = Array.from({ length: n }, () => (isCrowd ? 60 + below(40) : 3 + below(14)));
      const periodic = lengths.map(() => below(4) > 0);
      const pair = below(2);
      const balls = Array.from({ length: isCrowd ? 40 : 1 + below(4) }, () => {
        const r = 1 + below(isCrowd ? 1 : 2);
        const center = lengths.map((length, k) => (periodic[k] ? below(length) : r + below(length - 2 * r + 1)));
        return { r, center, isPinned: below(6) === 0 };
      });
      const shifts = periodic.reduce<number[][]>(
        (all, wraps) => all.flatMap((shift) => (wraps ? [-1, 0, 1] : [0]).map((steps) => [...shift, steps])),
        [[]],
      );
      const isInside = ({ r, center, isPinned }: (typeof balls)[0]) =>
        isPinned || center.every((x, k) => periodic[k] || (x >= r && x + r <= lengths[k]));
      const expected = balls.every(
        (a, i) =>
          isInside(a) &&
          balls.slice(i).every((b) =>
            shifts.every((shift) => {
              if (a === b ? !shift.some(Boolean) : a.isPinned && b.isPinned) return true;
              const squared = shift.reduce((sum, s, k) => sum + (a.center[k] - b.center[k] - s * lengths[k]) ** 2, 0);
              return squared >= (a.r + b.r + pair) ** 2;
            }),
          ),
      );
      const spheres = balls.map(({ r, center }, row) => ({ radius: r / 10, center: center.map((x) => x / 10), row }));
      const problem = {
        dimension: n,
        container: { type: "box", base: lengths.slice(0, -1).map((length) => length / 10) },
        periodic,
        clearance: { pair: pair / 10 },
        spheres: spheres.map(({ radius, center }, i) => (balls[i].isPinned ? { radius, center } : { radius })),
      };
      expect(verify({ problem, size: lengths[n - 1] / 10, spheres }, box).feasible).toBe(expected);
      verdicts[+expected]++;
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
    expect(Math.min(...verdicts)).toBeGreaterThan(100);
  });

  test("decides a contact across a face on its last digit", () => {
    const at = (x: number) =>
      verify(
        arrange({}, 0.7, [
          [0.1, 0.1, 0.3],
          [0.1, x, 0.3],
        ]),
        cube,
      );
    expect(at(0.6)).toMatchObject({ feasible: true, worst: { gap: 0, spheres: [0, 1] } });
    expect(at(0.6000000000000001).feasible).toBe(false);
    const literals = new Map([["size", "0.69999999999999999999"]]);
    expect(
      verify(
        arrange({}, 0.7, [
          [0.1, 0.1, 0.3],
          [0.1, 0.6, 0.3],
        ]),
        cube,
        literals,
      ).feasible,
    ).toBe(false);
  });

  test("keeps a sphere clear of its own image", () => {
    const at = (size: number) => verify(arrange({ clearance: { pair: 0.1 } }, size, [[0.1, 0, 0]]), cube);
    expect(at(0.3)).toMatchObject({ feasible: true, worst: { gap: 0, spheres: [0, 0] } });
    expect(at(0.29999999999999993).feasible).toBe(false);
  });

  test.each([-1e-300, 5, 17])("says that a centre at %d is outside the cell", (x) => {
    const { feasible, fault, worst } = verify(
      arrange({}, 5, [
        [1, x, 0],
        [1, 1, 2],
      ]),
      cube,
    );
    expect(feasible).toBe(false);
    expect(fault).toMatch(/^Sphere 0 is at .* on the periodic axis x, outside the cell/);
    expect(worst.gap).toBeCloseTo(Math.sqrt(5) - 2, 12);
  });
});

describe("an instance", () => {
  test.each([
    [{ type: "cylinder", radius: 4 }, [false, false, true], ["wall"]],
    [{ type: "cylinder", radius: 4, innerRadius: 1 }, [false, false, true], ["wall", "inner wall"]],
    [{ type: "box", base: [4, 5] }, [true, true, false], ["floor", "lid"]],
    [{ type: "cube" }, [true, true, true], []],
  ])("of %j, periodic %j, keeps the walls %j", (container, periodic, names) => {
    const { walls } = instanceOf({ dimension: 3, container, periodic, spheres: [{ radius: 1 }] }).container;
    expect(walls.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    [{ type: "cylinder", radius: 4 }, [true, false]],
    [{ type: "cone", slope: 1 }, [false, true]],
    [{ type: "paraboloid", p: 1 }, [false, true]],
    [{ type: "hourglass", a: 3, b: 3, waist: 0.5 }, [false, true]],
    [{ type: "ball" }, [true, false]],
    [
      {
        type: "outline",
        points: [
          [0, 0],
          [9, 0],
          [9, 9],
          [0, 9],
        ],
      },
      [true, false],
    ],
  ])("and the verifier refuse %j with periodic %j", (container, periodic) => {
    const arrangement = arrange({ container, periodic }, 1, [[1, 1, 1]]);
    const message = new RegExp(`Axis [xy] of the ${container.type} cannot be periodic`);
    expect(() => instanceOf(arrangement.problem)).toThrow(message);
    expect(() => verify(arrangement, pluginOf(arrangement.problem))).toThrow(message);
  });

  test.each([
    [{ periodic: [true] }, /periodic must be a list with true or false for each axis/],
    [{ periodic: [1, 0] }, /periodic\[0\] must be true or false/],
    [{ structure: "randm" }, /Unknown structure "randm".*random/],
    [{ structure: "settled" }, /needs a floor/],
    [{ container: { type: "box", base: [1.9] } }, /can never fit.*repeats every 1.9 along axis x/],
    [{ size: 5, spheres: [{ radius: 1 }, { radius: 1, center: [5, 0] }] }, /at least 0 and less than 5, not 5/],
    [{ spheres: [{ radius: 1 }, { radius: 1, center: [0, -1] }] }, /center\[1\].* at least 0, not -1/],
    [{ size: 5, spheres: [{ radius: 1 }, { radius: 3, center: [0, 0] }] }, /pinned.*its own image/],
  ])("refuses %j", (rest, message) => {
    expect(() => instanceOf({ ...square, spheres: [{ radius: 1 }], ...rest } as AnyProblem)).toThrow(message);
  });

  test("is bounded by a sphere's own image, by half the diagonal, and by volume whatever the wall clearance", () => {
    const bound = (spheres: object[], rest = {}) => {
      const { lowerBound, sizeUnit } = instanceOf({ ...square, spheres, ...rest });
      return lowerBound * sizeUnit;
    };
    expect(bound([{ radius: 3 }], { clearance: { pair: 1, wall: 9 } })).toBeCloseTo(7, 10);
    expect(bound([{ radius: 3, count: 2 }])).toBeCloseTo(6 * Math.SQRT2, 10);
    expect(bound([{ radius: 1, count: 100 }], { clearance: { pair: 2 } })).toBeCloseTo(20 * Math.sqrt(Math.PI), 9);
  });

  test("has a constraint for each image that a pair meets through", () => {
    const instance = instanceOf({ ...square, spheres: [{ radius: 1, count: 2 }] });
    const size = 2 * Math.SQRT2;
    const contacts = activeSet(instance, { centers: Float64Array.of(0, 0, size / 2, size / 2), size }, 1e-9);
    expect(contacts.map(({ image = [0, 0] }) => image.join()).sort()).toEqual(["-1,-1", "-1,0", "0,-1", "0,0"]);
    expect(contacts.reduce((sum, { sizeGradient }) => sum + sizeGradient, 0)).toBeCloseTo(2 * Math.SQRT2, 12);
  });

  test.each([undefined, 10])(
    "measures to the nearest image of a pin, which moves with the size (given: %s)",
    (size) => {
      const { container } = instanceOf({ ...square, size, spheres: [{ radius: 1 }, { radius: 2, center: [1, 1] }] });
      const batches = container.walls.map((wall) => {
        const batch = { ...createWallBatch(2, 1), centers: Float64Array.of(8, 15), size: 10 };
        wall.evaluate(batch);
        return batch;
      });
      const [nearest] = batches.sort((a, b) => a.phi[0] - b.phi[0]);
      expect([nearest.phi[0], ...nearest.gradient]).toEqual([3, -0.6, 0.8]);
      expect(nearest.sizeGradient[0]).toBeCloseTo(0.6 - 0.8, 14);
      // In a cell that may be small, a sphere can touch four images at once.
      expect(batches.length).toBe(size ? 1 : 4);
    },
  );
});

describe("certify", () => {
  test("wraps the centres, and stretches them over a cell that is given", () => {
    const problem = { ...square, size: 8, spheres: [{ radius: 1, count: 2 }] };
    const found = certify(problem, cube, instanceOf(problem), { centers: Float64Array.of(-1, 4, 9, 2), size: 4 });
    expect(found?.spheres.map(({ center }) => center)).toEqual([
      [6, 0],
      [2, 4],
    ]);
  });

  test.each([
    [0.05, 0.7],
    [1 / 3, 0],
    [Math.PI, Math.E],
  ])("accepts the least cell for radius %d and clearance %d", (radius, pair) => {
    const problem = { ...square, clearance: { pair }, spheres: [{ radius }] };
    const instance = instanceOf(problem);
    const found = certify(problem, cube, instance, {
      centers: new Float64Array(2),
      size: instance.cell?.leastSize ?? 0,
    });
    expect(found?.size).toBeCloseTo(2 * radius + pair, 12);
  });
});
