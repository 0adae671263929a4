// The goals through the library, with fixed work.
import { createSampler, createWallBatch, pairDistance, pairPhi, reachFor } from "@phipack/geometry";
import { exportSolution, readSolution, solve, tallyRows, verify } from "phipack";
import { describe, expect, test } from "vitest";

/** A plugin that knows only `run`. It drops spheres at random, and tries a smaller container after each success. */
const darts = {
  kind: "strategy",
  name: "darts",
  summary: "Random placement",
  *run(instance, { random }) {
    const { container, count, dimension: n } = instance;
    for (let round = 0, size = 2 * instance.lowerBound; round < 25; round++) {
      const centers = new Float64Array(count * n);
      const sample = createSampler(container, size, random);
      const dart = { ...createWallBatch(n, 1), size };
      const isInside = (wall, i) => {
        dart.reach[0] = reachFor(instance, wall)[i];
        wall.evaluate(dart);
        return dart.phi[0] >= 0;
      };
      let i = 0;
      for (let misses = 0; i < count && misses < 200; ) {
        sample(dart.centers, 0);
        centers.set(dart.centers, i * n);
        let fits = container.walls.every((wall) => isInside(wall, i));
        for (let j = 0; j < i && fits; j++) fits = pairPhi(centers, n, i, j, pairDistance(instance, i, j)) >= 0;
        if (fits) i++;
        else misses++;
      }
      yield i === count ? { centers, size } : undefined;
      size *= i === count ? 0.9 : 1.1;
    }
  },
};

/** Solves on this thread, and verifies the file that would be written. */
async function run(problem, options = {}) {
  const solution = await solve(problem, { plugins: [darts], starts: 1, seed: 1, ...options });
  const { arrangement, literals } = readSolution(await exportSolution(solution, ".json"));
  expect(verify(arrangement, { literals })).toMatchObject({ feasible: true });
  return solution;
}

const circle = (size, spheres, more = {}) => ({ dimension: 2, container: { type: "ball" }, size, spheres, ...more });
const placed = (solution) => tallyRows(solution).map((tally) => tally.placed);
const any = [{ radius: 1, count: "any" }];
/** Seven unit discs fit only as a hexagon round one, which no constructed packing finds. */
const snug = 3.001;

const corner = {
  type: "outline",
  points: [
    [10, 10],
    [18, 10],
    [18, 14],
    [14, 14],
    [14, 18],
    [10, 18],
  ],
  holes: [
    [
      [11, 11],
      [12, 11],
      [12, 12],
      [11, 12],
    ],
  ],
};
const tetrahedron = {
  type: "mesh",
  vertices: [
    [0, 0, 0],
    [9, 0, 0],
    [0, 9, 0],
    [0, 0, 9],
  ],
  triangles: [
    [0, 1, 2],
    [0, 1, 3],
    [0, 2, 3],
    [1, 2, 3],
  ],
};

describe.each([
  ["a bowl", { dimension: 2, container: { type: "paraboloid", p: 2 }, size: 6 }, [0, 3]],
  ["a ring", { dimension: 3, container: { type: "cylinder", radius: 3.5, innerRadius: 1 }, size: 2.5 }, [2, 0, 1]],
  ["an outline", { dimension: 2, container: corner }, [16, 12]],
  ["a mesh", { dimension: 3, container: tetrahedron }, [1, 1, 1]],
])("in %s, with clearances and a pin", (_, { size, ...shape }, center) => {
  const pin = { radius: 0.8, center };
  const problem = (goal, count, pins = [pin]) => ({
    ...shape,
    ...(size && goal !== "smallest" && { size }),
    goal,
    clearance: { pair: 0.1, wall: 0.05, lid: 0.02 },
    spheres: [{ radius: 1, count: 2, required: true }, { diameter: 1.6, count, wallClearance: 0.1 }, ...pins],
  });

  test.each(["search", "fdm", "darts"])("%s serves every goal", async (strategy) => {
    const smallest = await run(problem("smallest", 3, size ? [pin] : []), { strategy });
    expect(smallest.format).toBe("phipack-solution/2");
    expect(placed(await run(problem("fit", 2), { strategy }))).toEqual([2, 2, 1]);
    const filled = await run(problem("fill", "any"), { strategy });
    expect(placed(filled)[1]).toBeGreaterThanOrEqual(2);
    expect(filled.upperBound).toBeGreaterThanOrEqual(filled.value);
    const shared = await run(problem("fewest", 25), { strategy, target: 4 });
    expect(placed(shared)).toEqual([2, 25, 1]);
    expect(shared.bins).toBeGreaterThanOrEqual(Math.max(2, shared.leastBins));
    expect(shared.spheres.at(-1)).toMatchObject({ center, bin: 0 });
  });
});

describe.each(["search", "fdm"])("%s beats a constructed packing", (strategy) => {
  const options = { strategy, starts: 4 };

  test("under fit", async () => {
    const solution = await run(circle(2.71, [{ radius: 1, count: 5 }]), options);
    expect(solution).toMatchObject({ size: 2.71, stopReason: "optimal", problem: { goal: "fit" } });
  });

  test("under fill", async () => {
    const solution = await run(circle(2.71, [{ radius: 1, count: "any", value: 2 }]), { ...options, target: 10 });
    expect(solution).toMatchObject({ value: 10, stopReason: "target", problem: { goal: "fill" } });
  });

  test("under fewest", async () => {
    const problem = circle(2.71, [{ radius: 1, count: 15 }], { goal: "fewest" });
    expect(await run(problem, { ...options, target: 3 })).toMatchObject({ bins: 3, stopReason: "target" });
  });
});

describe("fit", () => {
  test("a failure says how large a container did hold the spheres, and can be resumed", async () => {
    const spheres = [{ radius: 1, count: 19 }];
    const error = await run(circle(4.8, spheres)).catch((thrown) => thrown);
    expect(error).toMatchObject({
      name: "NoPackingError",
      isProved: false,
      nearest: { problem: { goal: "smallest" } },
    });
    expect(error.message).toMatch(/not proved impossible.* radius 4\.8637\d+ did hold them, at density 0\.803/);
    expect(verify(error.nearest).feasible).toBe(true);
    const resumed = await run(circle(4.864, spheres), { resume: error.nearest, signal: AbortSignal.abort() });
    expect(resumed.size).toBe(4.864);
  });

  test.each([
    ["volume", circle(2.6, [{ radius: 1, count: 7 }])],
    ["branch and bound", circle(2.95, [{ radius: 1, count: 6 }])],
    ["Oler's inequality", circle(10, [{ radius: 1, count: 89 }])],
    ["a pin", circle(3, [{ radius: 1.2 }, { radius: 1, center: [0, 0] }])],
  ])("%s proves it impossible", async (_, problem) => {
    await expect(run(problem, { strategy: "darts" })).rejects.toMatchObject({ isProved: true });
  });

  test("a pair's own clearance holds, and spoils no proof", async () => {
    const clearance = { pair: 1, pairs: [[0, 1, 0]] };
    expect(placed(await run(circle(2.01, [{ radius: 1, count: 2 }], { clearance })))).toEqual([2]);
  });

  test("a density sets the size, or the count", async () => {
    const cube = { dimension: 3, container: { type: "cube" }, density: 0.3 };
    const sized = await run({ ...cube, spheres: [{ radius: 1, count: 50 }] });
    expect(sized.problem).toEqual({
      ...cube,
      density: undefined,
      goal: "fit",
      size: sized.size,
      spheres: expect.anything(),
    });
    expect(sized.density).toBeCloseTo(0.3, 9);
    const counted = await run({ ...cube, size: 10, spheres: any });
    expect(counted.problem).toMatchObject({ goal: "fit", size: 10, spheres: [{ count: 72 }] });
  });
});

describe("fill", () => {
  test("value outweighs volume, and a required row outweighs value", async () => {
    const spheres = [
      { radius: 2.9, value: 5 },
      { radius: 1, count: 9, value: 1 },
    ];
    expect(placed(await run(circle(snug, spheres, { goal: "fill" })))).toEqual([0, 7]);
    spheres[0] = { radius: 2.9, value: 1, required: true };
    expect(placed(await run(circle(snug, spheres, { goal: "fill" })))).toEqual([1, 0]);
  });

  test("stops when the bound is met", async () => {
    const strip = { dimension: 2, container: { type: "box", base: [2] }, size: 11, spheres: any };
    const solution = await run(strip, { starts: undefined, time: 1000 });
    expect([solution.stopReason, solution.spheres.length, solution.upperBound]).toEqual(["optimal", 5, solution.value]);
  });

  test("a row that is too large is left out with a note, and an empty answer is valid", async () => {
    const events = [];
    const solution = await run(circle(0.9, any), { onProgress: (event) => events.push(event) });
    expect(solution).toMatchObject({ spheres: [], value: 0, upperBound: 0, stopReason: "optimal" });
    expect(events[0]).toMatchObject({ isNote: true, message: expect.stringMatching(/spheres\[0\].*too large/) });
  });

  test("a run is placed in order, up to the first that is left out", async () => {
    const spheres = [0.5, 1, 0.6, 0.9, 2.5, 0.1, 0.1].map((radius) => ({ radius, run: 0 }));
    expect(placed(await run(circle(snug, spheres)))).toEqual([1, 1, 1, 1, 0, 0, 0]);
  });

  test.each([
    [2, "ball", 4.863703306, 19],
    [2, "ball", 15.46327488, 200],
    [2, "cube", 27.312853155, 200],
    [3, "cube", 11.249879532, 200],
    [4, "ball", 3, 25],
  ])(
    "the bound of a %dD %s of size %d is no less than the %d that are known to fit",
    async (dimension, type, size, count) => {
      const problem = { dimension, container: { type }, size, spheres: [{ radius: 1, count: "any", value: 1 }] };
      const { upperBound } = await run(problem, { target: 1 });
      expect(upperBound).toBeGreaterThanOrEqual(count);
      if (dimension === 2) expect(upperBound).toBeLessThan(1.1 * count);
    },
  );
});

describe("fewest", () => {
  const sheets = (spheres) => ({
    dimension: 2,
    container: { type: "box", base: [12] },
    size: 20,
    goal: "fewest",
    spheres,
  });

  test("stops when the bound is met", async () => {
    const solution = await run(circle(2, [{ radius: 1.1, count: 4 }], { goal: "fewest" }), {
      starts: undefined,
      time: 1000,
    });
    expect(solution).toMatchObject({ bins: 4, leastBins: 4, stopReason: "optimal" });
  });

  test("small discs go into the gaps between large ones, on many sheets", async () => {
    const problem = sheets([
      { radius: 5.9, count: 40 },
      { radius: 1, count: 600 },
    ]);
    expect((await run(problem, { target: 40 })).bins).toBe(40);
  });

  test("hundreds of sizes share their patterns", async () => {
    const problem = sheets(Array.from({ length: 900 }, (_, at) => ({ radius: 1.5 + at / 900 })));
    const { density } = await run(problem, { target: 70 });
    expect(density).toBeGreaterThan(0.68);
  });
});

describe.each([
  ["fit", circle(2.71, [{ radius: 1, count: 5 }]), {}],
  ["fill", circle(2.71, any), { target: 15 }],
  ["fewest", circle(2.71, [{ radius: 1, count: 15 }], { goal: "fewest" }), { target: 3 }],
])("under %s", (_, problem, limits) => {
  test("fixed work gives the same centres on any number of workers, and a resumed run ends no worse", async () => {
    const here = await run(problem, { ...limits, starts: 3 });
    const threaded = await run(problem, { ...limits, starts: 3, plugins: [], workers: 2 });
    expect(threaded.spheres).toEqual(here.spheres);
    expect((await run(problem, { resume: here, strategy: "darts" })).spheres).toEqual(here.spheres);
  });
});

test.each(["fit", "fill", "fewest"])("under %s, pins alone are an answer", async (goal) => {
  const solution = await run(circle(2, [{ radius: 3, center: [1, 1] }], { goal }));
  expect(solution).toMatchObject({ stopReason: "optimal", spheres: [{ center: [1, 1], row: 0 }] });
});

test("a problem with none of the keys is answered in the first format", async () => {
  const problem = { dimension: 2, container: { type: "cylinder", radius: 2 }, spheres: [{ radius: 1 }] };
  const solution = await run(problem);
  expect([solution.format, solution.problem, Object.keys(solution.spheres[0])]).toEqual([
    "phipack-solution/1",
    problem,
    ["radius", "center"],
  ]);
});

test.each([
  [circle(undefined, any), "size", /needs a size/],
  [circle(undefined, [{ radius: 1 }], { goal: "fewest" }), "size", /needs a size/],
  [circle(3, any, { goal: "fit" }), "spheres[0].count", /give a count/],
  [circle(3, [{ radius: 1 }, { radius: 4, required: true }], { goal: "fill" }), "spheres[1]", /must be placed/],
  [circle(3, [{ radius: 4 }], { goal: "fewest" }), "spheres[0]", /must be placed/],
  [circle(1e5, any), "spheres[0].count", /past the limit/],
  [circle(1e5, any, { density: 0.5 }), "density", /past the limit/],
  [circle(3, [{ radius: 1 }], { density: 0.5 }), "density", /sets the size/],
  [circle(3, any, { density: 0.5, goal: "fill" }), "density", /goal fit/],
  [circle(undefined, [{ radius: 1, center: [0, 0] }]), "spheres", /Every sphere is pinned/],
  [
    { dimension: 2, container: corner, goal: "smallest", spheres: [{ radius: 1 }, { radius: 1, center: [0, 0] }] },
    "goal",
    /would move/,
  ],
])("%j is refused", async (problem, field, message) => {
  await expect(run(problem)).rejects.toMatchObject({
    name: "InputError",
    field,
    message: expect.stringMatching(message),
  });
});
