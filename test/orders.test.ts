// Orders through the library: rings, limits, groups and classes under every goal, and plans on stock.
import { createRandom } from "@phipack/core";
import { highs } from "@phipack/lp-highs";
import { solve as solveWith } from "@phipack/solver";
import { builtins, checkFigures, listLayouts, solve, verify } from "phipack";
import { describe, expect, test } from "vitest";

const rectangle = (...sides) => ({ type: "rectangle", sides });
const disc = (diameter, count = 1, more = {}) => ({ diameter, count, ...more });
const ring = (diameter, innerDiameter, count = 1, more = {}) => disc(diameter, count, { innerDiameter, ...more });
const inBall = { container: { type: "ball" } };
const onSheet = { goal: "fewest", container: rectangle(1250, 2500), clearance: { pair: 5, wall: 10 } };

/** Solves in 2D, and fails on a warning, a fault or a figure that does not hold. */
async function plan(problem, options = {}) {
  const warnings = [];
  const onProgress = (event) => event.type === "warning" && !event.isNote && warnings.push(event.message);
  const solution = await solve(
    { dimension: 2, ...problem },
    { seed: 1, starts: 1, workers: 1, onProgress, ...options },
  );
  expect([verify(solution).feasible, warnings, checkFigures(solution).notices]).toEqual([true, [], []]);
  return solution;
}

const refusal = (problem) =>
  solve({ dimension: 2, ...problem }, { starts: 1, workers: 1 }).then(expect.unreachable, (error) => error);
const inBin = ({ spheres }, bin) => spheres.filter((sphere) => sphere.bin === bin);

describe("rings", () => {
  test.each([
    ["three deep", [ring(110, 100), ring(90, 80), disc(70)], {}],
    ["two that span a hole exactly", [ring(110, 100), disc(60), disc(40)], {}],
    ["one that fills a hole exactly, with its clearance", [ring(110, 100), disc(99.4)], { pair: 0.3 }],
    ["seven", [ring(110, 100), disc(33, 7)], {}],
  ])("the smallest circle is the outer ring's, with %s", async (_, spheres, clearance) => {
    const solution = await plan({ ...inBall, spheres, clearance });
    expect(solution).toMatchObject({ format: "phipack-solution/3", size: 55, stopReason: "optimal" });
  });

  test("a disc that is a hair too large for the hole stays outside", async () => {
    const { size, lowerBound } = await plan({
      ...inBall,
      spheres: [ring(110, 100), disc(99.41)],
      clearance: { pair: 0.3 },
    });
    expect([size, lowerBound]).toEqual([expect.closeTo(104.855, 6), expect.closeTo(104.855, 6)]);
  });

  test("they fit where solids are proved not to", async () => {
    const frame = { container: rectangle(200, 100) };
    expect((await plan({ ...frame, spheres: [ring(100, 90, 2), disc(88, 2)] })).spheres).toHaveLength(4);
    expect(await refusal({ ...frame, spheres: [disc(100, 2), disc(88, 2)] })).toMatchObject({ isProved: true });
  });

  test("a fill takes the ring for what its hole holds", async () => {
    const spheres = [
      disc(100, 1, { value: 3 }),
      ring(99, 90, 1, { value: 1 }),
      disc(44, "any", { value: 1 }),
      disc(88, 1, { value: 4 }),
    ];
    const { value } = await plan({ ...inBall, size: 50, spheres });
    expect(value).toBe(5);
  });

  test("a nested part keeps its own clearance from the walls and from other classes", async () => {
    const spheres = [ring(100, 96, 2), disc(60, 1, { class: "a", wallClearance: 15 }), disc(60, 1, { class: "b" })];
    const { bins } = await plan({
      ...onSheet,
      container: rectangle(200, 100),
      clearance: { classes: [["a", "b", 20]] },
      spheres,
    });
    expect(bins).toBe(1);
  });

  test("they nest in a periodic cell, and beside pairs and pins", async () => {
    const periodic = await plan({
      container: { type: "cube" },
      periodic: [true, true],
      spheres: [ring(10, 9), disc(4, 3)],
    });
    expect(periodic.size).toBeCloseTo(10, 9);
    const spheres = [ring(10, 9, 2), disc(8, 2), disc(3, 2), { diameter: 1, center: [40, 0] }];
    const { size } = await plan({ ...inBall, spheres, clearance: { pairs: [[4, 5, 9]] } });
    expect(size).toBeCloseTo(10, 6);
  });

  test.each([false, true])("exact fits hold at every depth, with periodic axes: %s", async (isPeriodic) => {
    const spheres = [ring(60, 50, 7), ring(50, 40, 7), disc(20, 14)];
    const { size } = await plan({ container: { type: "cube" }, periodic: [isPeriodic, isPeriodic], spheres });
    expect(size).toBeLessThan(180);
  });

  test("a run goes on from a nest that fits exactly", async () => {
    const problem = { ...inBall, spheres: [ring(25, 20, 5), disc(10, 10), disc(40, 2)] };
    const first = await plan(problem);
    expect((await plan(problem, { resume: first, seed: 2 })).size).toBeLessThanOrEqual(first.size);
  });

  test("a run goes on from a nested solution", async () => {
    const problem = { ...inBall, spheres: [ring(10, 8, 5), ring(7, 5, 3), disc(3, 12)] };
    const first = await plan(problem);
    expect((await plan(problem, { resume: first, seed: 2 })).size).toBeLessThanOrEqual(first.size);
  });
});

describe("limits", () => {
  test("a fill of just 40% is allowed in a circle", async () => {
    expect(await plan({ ...inBall, maxFill: 0.4, spheres: [disc(10, 10)] })).toMatchObject({
      size: 25,
      stopReason: "optimal",
    });
  });

  test("in a square, the smallest size is that of the limit on the fill", async () => {
    const solution = await plan({ container: { type: "cube" }, maxFill: 0.25, spheres: [disc(2, 4)] });
    expect([solution.size, solution.stopReason]).toEqual([expect.closeTo(4 * Math.sqrt(Math.PI), 9), "optimal"]);
  });

  test.each([2, 3])("in %iD, a fill leaves out the best item for two that are together better", async (dimension) => {
    const spheres = [disc(1, 1, { mass: 6, value: 7 }), disc(1, 2, { mass: 5, value: 5 })];
    expect(
      (await plan({ dimension, container: { type: "cube" }, size: 9, goal: "fill", maxMass: 10, spheres })).value,
    ).toBe(10);
  });

  test.each([
    [0.1, 3],
    [0.10000000000000002, 4],
  ])("thirty masses of %d take %i bins of 1", async (mass, bins) => {
    expect((await plan({ ...onSheet, maxMass: 1, spheres: [disc(10, 30, { mass })] })).bins).toBe(bins);
  });

  test("nested mass counts, and that of a pin does not", async () => {
    const pin = { diameter: 1, center: [0, 0], mass: 1000 };
    const spheres = [ring(600, 500, 4, { mass: 10 }), disc(400, 4, { mass: 15 }), pin];
    expect(await plan({ ...onSheet, maxMass: 50, spheres })).toMatchObject({ bins: 2, leastBins: 2 });
  });
});

describe("classes", () => {
  const classes = [["power", "signal", 50]];

  test("in a tray they do no worse than rows in two zones, however many they are", async () => {
    const spheres = [disc(20, 600, { class: "power" }), disc(10, 1200, { class: "signal" })];
    const byHand = 20 + 41 * 10 * Math.sqrt(3) + 50 + 10 + 40 * 5 * Math.sqrt(3);
    const solution = await solve(
      { dimension: 2, container: { type: "box", base: [300] }, clearance: { classes }, spheres },
      { target: byHand + 0.5 },
    );
    expect([solution.size <= byHand + 0.5, verify(solution).feasible]).toEqual([true, true]);
  });

  test("a class may lie closer than the pair clearance, and pairs override both", async () => {
    const problem = {
      ...inBall,
      spheres: [disc(10, 2, { class: "a" })],
      clearance: { pair: 8, classes: [["a", "a", 2]] },
    };
    expect((await plan(problem)).size).toBeCloseTo(11, 9);
    expect((await plan({ ...problem, clearance: { ...problem.clearance, pairs: [[0, 1, 4]] } })).size).toBeCloseTo(
      12,
      9,
    );
  });

  test("a class whose partner has no room is packed as if it had none", async () => {
    const spheres = [disc(500, 1, { class: "power" }), disc(20, "any", { class: "signal", value: 1 })];
    const { value } = await plan({ ...inBall, size: 48.7, clearance: { classes }, spheres });
    expect(value).toBe(19);
  });

  test("a class alone in its bin is as close as any", async () => {
    const spheres = [disc(100, 4, { class: "power" }), disc(100, 4, { class: "signal" })];
    expect((await plan({ goal: "fewest", container: rectangle(200, 200), clearance: { classes }, spheres })).bins).toBe(
      2,
    );
  });
});

describe("stock", () => {
  const sheet = { name: "new", container: rectangle(1000, 1000), cost: 10 };
  const remnant = {
    name: "R7",
    container: {
      type: "outline",
      points: [
        [0, 0],
        [1800, 0],
        [0, 1800],
      ],
    },
    count: 1,
    cost: 0,
  };

  test("a free remnant is used, but only as often as there is one", async () => {
    const solution = await plan({ stock: [sheet, remnant], spheres: [disc(900, 3)] });
    expect([solution.cost, solution.stock.toSorted(), "size" in solution]).toEqual([20, [0, 0, 1], false]);
  });

  test("without prices, the least stock is used", async () => {
    const stock = [{ container: rectangle(10, 10) }, { container: rectangle(10, 25) }];
    expect(await plan({ stock, spheres: [disc(10, 4)] })).toMatchObject({ cost: 400, leastCost: 400 });
  });

  test("scarce stock goes to the group that cannot do without it", async () => {
    const stock = [
      { container: rectangle(20, 20), cost: 1, count: 1 },
      { container: rectangle(10, 10), cost: 2 },
    ];
    const spheres = [disc(10, 1, { group: "first" }), disc(9, 4, { group: "second" })];
    expect((await plan({ stock, maxBins: 1, spheres })).cost).toBe(3);
  });

  test("stock with a group serves only that one, and has its own limits", async () => {
    const stock = [{ ...sheet, cost: 1, group: "a", maxMass: 2 }, sheet];
    const spheres = [disc(100, 4, { group: "a", mass: 1 }), disc(100, 4, { group: "b", mass: 1 })];
    expect(await plan({ stock, maxMass: 4, spheres })).toMatchObject({
      cost: 12,
      stock: [0, 0, 1],
      stopReason: "optimal",
    });
  });

  test("a plan is resumed after a row of stock has come before its own", async () => {
    const spheres = [disc(300, 20), disc(170, 9)];
    const first = await plan({ stock: [sheet], spheres });
    const again = await plan(
      { stock: [{ container: rectangle(9, 9), cost: 99 }, sheet], spheres },
      { resume: first, target: first.cost },
    );
    expect([again.stock, again.spheres]).toEqual([first.stock.map(() => 1), first.spheres]);
  });

  test.each([
    [
      "room",
      { stock: [sheet], spheres: [disc(10), disc(1001, 1, { label: "drum" })] },
      "spheres[1]",
      /"drum".*too large/,
    ],
    [
      "mass",
      { stock: [sheet], maxMass: 5, spheres: [disc(10, 1, { mass: 6 })] },
      "spheres[0]",
      /mass of 6 is over the maxMass/,
    ],
    [
      "a group",
      { stock: [{ ...sheet, group: "a" }], spheres: [disc(10, 1, { group: "b" })] },
      "spheres[0]",
      /serves its group, "b"/,
    ],
    [
      "supply",
      { stock: [{ ...sheet, count: 2 }], spheres: [disc(900, 3)] },
      "stock",
      /at least 3 containers.*counts of the stock/,
    ],
    [
      "supply for two groups",
      { stock: [{ ...sheet, count: 1 }], spheres: [disc(9, 1, { group: 1 }), disc(9, 1, { group: 2 })] },
      "stock",
      /at least 2/,
    ],
    [
      "supply for a group that takes two, and another",
      { stock: [{ ...sheet, count: 2 }], maxMass: 9, spheres: [disc(9, 2, { mass: 5 }), disc(9, 1, { group: 2 })] },
      "stock",
      /at least 3 containers because of their groups/,
    ],
    [
      "maxBins",
      { stock: [sheet], maxBins: 1, maxFill: 0.1, spheres: [disc(100, 13, { group: "C-1" })] },
      "maxBins",
      /"C-1" need at least 2.*maxFill/,
    ],
    ["one container's mass", { ...inBall, maxMass: 1, spheres: [disc(1, 2, { mass: 0.6 })] }, "maxMass", /mass of 1.2/],
    ["a size", { stock: [sheet, inBall], spheres: [disc(1)] }, "stock[1].size", /^stock\[1\].size is missing/],
    ["a bore", { ...inBall, spheres: [ring(10, 10)] }, "spheres[0].innerDiameter", /less than its outside/],
    ["a dimension", { ...inBall, dimension: 3, spheres: [ring(10, 5)] }, "spheres[0].innerDiameter", /2 dimensions/],
    [
      "a class",
      {
        ...inBall,
        clearance: { classes: [["power", "signl", 1]] },
        spheres: ["power", "signal"].map((name) => disc(1, 1, { class: name })),
      },
      "clearance.classes[0]",
      /signal/,
    ],
    [
      "a second container for a second group",
      { ...inBall, spheres: [disc(1, 1, { group: "a" }), disc(1)] },
      "spheres[1].group",
      /several groups/,
    ],
  ])("an order that lacks %s is refused", async (_, problem, field, message) => {
    expect(await refusal(problem)).toMatchObject({
      name: "InputError",
      field,
      message: expect.stringMatching(message),
    });
  });
});

describe("a plan for a shop", () => {
  test("equal discs lie in the best rows, in one layout and a last sheet", async () => {
    const solution = await plan({ ...onSheet, spheres: [disc(220, 2000)] }, { target: 32 });
    expect([solution.format, listLayouts(solution).map(({ copies }) => copies)]).toEqual([
      "phipack-solution/2",
      [31, 1],
    ]);
  });

  test.each([
    [[1250, 2500], 1],
    [[2500, 1250], 0],
  ])("on a sheet of %j, the last parts are at the low end of the longer side", async (sides, axis) => {
    const solution = await plan({ ...onSheet, container: rectangle(...sides), spheres: [disc(220, 9)] });
    const end = Math.max(...solution.spheres.map(({ center, radius }) => center[axis] + radius));
    // A row of five, spread over the width, and four sunk into it.
    expect(end).toBeLessThan(10 + 220 + Math.sqrt(225 ** 2 - (1010 / 8) ** 2) + 1e-6);
  });

  const order = { dimension: 2, ...onSheet, spheres: [disc(610, 40), disc(420, 50), disc(330, 30)] };
  const spying = (change) => {
    const calls = [];
    const open = async () => {
      const solver = await highs.open();
      return { dispose: solver.dispose, solve: (program) => calls.push(program) && change(solver.solve(program)) };
    };
    return { calls, backend: { kind: "lp", name: "spy", summary: "", open } };
  };

  test("the master uses the backend that is named, though that has no duals and no whole numbers", async () => {
    const { calls, backend } = spying((result) => ({ ...result, duals: undefined }));
    const solution = await plan(order, { lp: "spy", plugins: [backend] });
    expect([solution.lp, calls.length > 10, solution.bins <= 11]).toEqual(["spy", true, true]);
  });

  test("a backend that throws is reported, and the plan is made without it", async () => {
    const messages = [];
    const { backend } = spying(() => expect.unreachable("out of order"));
    const solution = await solve(order, {
      lp: "spy",
      plugins: [backend],
      starts: 1,
      onProgress: ({ message }) => message && messages.push(message),
    });
    expect([verify(solution).feasible, messages]).toEqual([
      true,
      [expect.stringMatching(/without the LP backend spy.*out of order/)],
    ]);
  });

  test("a program that registers no backend gets its plan", async () => {
    const solution = await solveWith(order, {
      plugins: builtins.filter(({ kind }) => kind !== "lp"),
      starts: 1,
      seed: 1,
    });
    expect([verify(solution).feasible, solution.lp, solution.bins <= 11]).toEqual([true, undefined, true]);
  });

  test("fixed work gives the same plan on one thread and on two", async () => {
    const problem = {
      dimension: 2,
      stock: [
        { container: rectangle(50, 60), cost: 3 },
        { container: rectangle(30, 30), cost: 1, count: 2 },
      ],
      spheres: [ring(24, 19, 9), disc(13, 8), disc(8, 12)],
    };
    const [one, two] = await Promise.all([1, 2].map((workers) => plan(problem, { starts: 2, workers })));
    expect({ ...two, time: 0 }).toEqual({ ...one, time: 0 });
  });
});

// Each plan is a witness: with its own bins as the only stock, and its own loads as the limits, no bound may rule it out.
test("no bound contradicts a plan that exists", async () => {
  const random = createRandom(5);
  const whole = (least, most) => least + random.integer(most - least + 1);
  for (let round = 0; round < 40; round++) {
    const spheres = Array.from({ length: whole(1, 4) }, () => {
      const diameter = 10 * whole(1, 6);
      const hole = random.next() < 0.6 && { innerDiameter: diameter - 2 * whole(1, 4) };
      return disc(diameter, whole(1, 12), { mass: whole(1, 9) / 10, group: whole(1, 2), ...hole });
    });
    const stock = Array.from({ length: whole(1, 3) }, () => ({
      ...(random.next() < 0.7
        ? { container: rectangle(10 * whole(7, 13), 10 * whole(7, 13)) }
        : { ...inBall, size: whole(35, 60) }),
      cost: whole(0, 20) / 4,
    }));
    const order = { dimension: 2, clearance: { pair: whole(0, 1) }, maxMass: whole(1, 9), spheres };
    const found = await solve({ ...order, stock }, { target: 1e9 });
    const masses = found.stock.map(
      (_, bin) => inBin(found, bin).reduce((sum, { row }) => sum + Math.round(10 * spheres[row].mass), 0) / 10,
    );
    const own = stock.map((row, at) => ({ ...row, count: found.stock.filter((used) => used === at).length }));
    const tight = {
      ...found,
      leastCost: found.cost + 1,
      problem: { ...found.problem, stock: own, maxMass: Math.max(...masses) },
    };
    expect(verify(tight).feasible).toBe(true);
    expect(found.leastCost).toBeLessThanOrEqual(found.cost);
    expect(checkFigures(tight).solution.leastCost).toBeLessThanOrEqual(found.cost);
  }
});
