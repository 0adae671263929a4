// Inputs that once got a false proof or an absurd answer, and others of their kinds.
import { readFileSync } from "node:fs";
import { previewProblem } from "@phipack/solver";
import { builtins, checkFigures, exportSolution, measureBed, readSolution, solve, tallyRows, verify } from "phipack";
import { describe, expect, test } from "vitest";

const input = (name) => JSON.parse(readFileSync(new URL(`../fixtures/claims/${name}.json`, import.meta.url), "utf8"));
const once = { starts: 1, seed: 1, workers: 1 };
const placed = (solution) => tallyRows(solution).map((row) => row.placed);
const builtin = (name) => builtins.find((plugin) => plugin.name === name);

/** The solution, and the warnings and notes on the way to it. */
async function hear(problem, options = {}) {
  const heard = [];
  const onProgress = (event) => event.type === "warning" && heard.push(event);
  return { solution: await solve(problem, { ...once, ...options, onProgress }), heard };
}

describe("a strip far from the origin, which holds exactly five", () => {
  const strip = input("far-strip");

  test.for(["fit", "fill", "fewest", "smallest"])("gets them under %s", async (goal) => {
    const solution = await solve({ ...strip, goal }, once);
    expect(solution).toMatchObject({ size: 1, stopReason: "optimal" });
    expect([placed(solution), solution.bins ?? 1, (solution.lowerBound ?? 0) <= 1]).toEqual([[5], 1, true]);
  });

  test("takes the packing made by hand", async () => {
    const resume = input("far-strip.by-hand");
    expect((await solve({ ...strip, goal: "fill" }, { ...once, resume })).spheres).toEqual(resume.spheres);
  });

  test("is proved not to hold six, or one that is wider", async () => {
    const six = solve({ ...strip, spheres: [{ diameter: 0.3, count: 6 }] }, once);
    await expect(six).rejects.toMatchObject({ isProved: true });
    const wider = solve({ ...strip, goal: "fewest", spheres: [{ diameter: 0.30000000001 }] }, once);
    await expect(wider).rejects.toMatchObject({ code: "no-room" });
  });
});

describe("beside a huge value", () => {
  test("a pin as a floor hides none of the spheres", async () => {
    const solution = await solve(input("pin-as-floor"), { ...once, starts: 4 });
    expect(placed(solution)[1]).toBeGreaterThanOrEqual(36);
    expect(solution.stopReason).toBe("starts");
  });

  test.for([1e15, 1e40])("the small discs are still placed, with one worth %d", async (value) => {
    const problem = input("one-huge-value");
    problem.spheres[0].value = value;
    const solution = await solve(problem, { ...once, starts: 3 });
    expect([placed(solution)[0], solution.stopReason]).toEqual([1, "starts"]);
    expect(placed(solution)[1]).toBeGreaterThanOrEqual(25);
    expect(solution.upperBound).toBeGreaterThan(solution.value);
  });

  test("a total that leaves out a small one is not called optimal, in a file either", async () => {
    const problem = {
      ...input("one-huge-value"),
      spheres: [
        { radius: 2, value: 1e15 },
        { radius: 1, count: 2, value: 1 },
      ],
    };
    const whole = await solve(problem, once);
    expect(whole).toMatchObject({ value: 1e15 + 2, upperBound: 1e15 + 2, stopReason: "optimal" });
    const { solution } = checkFigures({ ...whole, spheres: whole.spheres.slice(0, 2) });
    expect([solution.value, solution.stopReason]).toEqual([1e15 + 1, undefined]);
  });
});

test("the room that a huge pin takes is not counted towards the limit on spheres", () => {
  const spheres = [{ radius: 1, count: "any" }];
  const open = { dimension: 2, container: { type: "cube" }, size: 4000, spheres };
  expect(() => previewProblem(open, builtins)).toThrow(/would fit/);
  const pinned = { ...open, spheres: [...spheres, { radius: 1e6, center: [2000, 3990 - 1e6] }] };
  expect(previewProblem(pinned, builtins).problem.goal).toBe("fill");
});

describe("a pin's own clearance", () => {
  test.for(["search", "fdm"])("is used by %s where it is narrower", async (strategy) => {
    expect(verify(await solve(input("narrow-gap-to-pin"), { ...once, strategy })).feasible).toBe(true);
  });

  test.for(["search", "fdm"])("keeps only its own sphere far away under %s", async (strategy) => {
    const spheres = [
      { radius: 1, center: [1.05, 1] },
      { radius: 1, count: 3 },
    ];
    const problem = {
      dimension: 2,
      container: { type: "box", base: [2.1] },
      clearance: { pairs: [[0, 2, 3.9]] },
      spheres,
    };
    // With all three so far away, the height would be 11.9.
    expect((await solve(problem, { ...once, starts: 3, strategy })).size).toBeLessThan(10);
  });
});

describe("a bed", () => {
  test("says which spheres a clearance holds up", async () => {
    const { solution, heard } = await hear(input("resting-on-a-gap"));
    const { unsupported, heldByClearance } = await measureBed(solution);
    expect([unsupported, heldByClearance.length]).toEqual([[], 1]);
    expect(heard).toMatchObject([{ isNote: true, message: expect.stringContaining("only by a clearance") }]);
  });

  const bed = (structure, width, more = {}) => ({
    ...{ dimension: 2, container: { type: "box", base: [width] }, size: 30, structure },
    ...{
      spheres: [
        { radius: 1, count: 20 },
        { radius: 0.7, count: 20 },
      ],
      ...more,
    },
  });

  test("rests on a wall's clearance as on nothing solid, and otherwise on none", async () => {
    const held = async (clearance) =>
      (await measureBed(await solve(bed("settled", 12, { clearance }), once))).heldByClearance;
    expect([(await held({})).length, (await held({ pair: 0.1, wall: 0.1 })).length]).toEqual([0, 40]);
  });

  test.for(["random", "settled"])(
    "that is %s is made anew in a wider container, and kept in its own",
    async (structure) => {
      const resume = await solve(bed(structure, 12), once);
      expect((await hear(bed(structure, 12), { resume })).solution.spheres).toEqual(resume.spheres);
      const { solution, heard } = await hear(bed(structure, 30), { resume });
      expect(heard).toMatchObject([{ code: "adjusted", field: "resume" }]);
      expect(Math.max(...solution.spheres.map(({ center }) => center[0]))).toBeGreaterThan(20);
      if (structure === "settled") expect((await measureBed(solution)).unsupported).toEqual([]);
    },
  );

  test("that is random is spread anew over a larger periodic cell", async () => {
    const cell = (size) => ({ ...bed("random", 0), container: { type: "cube" }, periodic: [true, true], size });
    const { spheres } = await solve(cell(40), { ...once, resume: await solve(cell(15), once) });
    expect(spheres.filter(({ center }) => Math.max(...center) > 15).length).toBeGreaterThan(25);
  });
});

describe("in many dimensions", () => {
  const any = [{ radius: 1, count: "any" }];

  test.for([
    [{ dimension: 10, container: { type: "cube" }, size: 3.9 }, 512],
    [{ dimension: 10, container: { type: "cube" }, size: 3, periodic: new Array(10).fill(true) }, 512],
    [{ dimension: 16, container: { type: "cube" }, size: 3.001 }, 2048],
    [{ dimension: 32, container: { type: "ball" }, size: 2.42 }, 64],
    [{ dimension: 12, container: { type: "ball" }, size: 3.001 }, 265],
    [{ dimension: 20, container: { type: "ball" }, size: 2.35 }, 10],
  ])("a fill of %j places %d", async ([shape, count]) => {
    const solution = await solve(
      { ...shape, spheres: [{ ...any[0], value: 1 }] },
      { ...once, starts: 3, target: count },
    );
    expect(solution.spheres.length).toBeGreaterThanOrEqual(count);
  });

  test.for([
    [12, 5],
    [12, 12],
    [32, 5],
    [32, 12],
  ])("a narrow box in %dD holds %d at the height of a zigzag", async ([dimension, count]) => {
    const container = { type: "box", base: new Array(dimension - 1).fill(2.25) };
    const zigzag = 2 + (count - 1) * Math.sqrt(4 - (dimension - 1) / 16);
    const problem = { dimension, container, spheres: [{ radius: 1, count }] };
    expect((await solve(problem, { ...once, target: zigzag * (1 + 1e-9) })).stopReason).toBe("target");
  });

  test("a fill says so when it stops at what it can verify", async () => {
    const problem = { dimension: 32, container: { type: "cube" }, size: 3.5, spheres: [{ ...any[0], value: 1 }] };
    const { solution, heard } = await hear(problem, { target: 5000 });
    expect([solution.spheres.length, solution.stopReason]).toEqual([9766, "target"]);
    expect(heard).toMatchObject([{ isNote: true, message: expect.stringContaining("More spheres may fit") }]);
  });

  test("twelve spheres in an hourglass need no more than the paper's method gives", async () => {
    const spheres = Array.from({ length: 12 }, (_, i) => ({ radius: 0.6 + i / 15 }));
    const problem = { dimension: 5, container: { type: "hourglass", a: 0.76, b: 0.31, waist: 2.54 }, spheres };
    const { size } = await solve(problem, { ...once, strategy: "fdm" });
    expect((await solve(problem, { ...once, starts: 3, target: 1.01 * size })).stopReason).toBe("target");
  });
});

describe("an opened solution", () => {
  const square = { dimension: 2, container: { type: "cube" }, size: 5 };
  const solveFor = (goal, count) =>
    solve(
      { ...square, goal, ...(goal === "smallest" && { size: undefined }), spheres: [{ radius: 1, count, value: 1 }] },
      once,
    );

  test.for([
    ["smallest", 3, ({ size }) => ({ lowerBound: size, stopReason: "optimal" })],
    ["smallest", 3, () => ({ lowerBound: 99 })],
    ["fit", 3, () => ({ lowerBound: 4.9, density: 0.9 })],
    ["fill", 9, ({ value }) => ({ upperBound: value - 1, leastBins: 1 })],
    ["fewest", 7, () => ({ leastBins: 3, verification: "floating-point" })],
  ])("under %s has its false figures put right", async ([goal, count, forge]) => {
    const honest = await solveFor(goal, count);
    expect(checkFigures(honest)).toEqual({ solution: honest, notices: [] });
    const forged = { ...honest, ...forge(honest) };
    const { solution, notices } = checkFigures(forged);
    // In place of a false bound on a size stands the one that needs no search: here that of two circles on a diagonal.
    const bound = goal === "smallest" && { lowerBound: expect.closeTo(2 + Math.SQRT2, 9) };
    expect({ ...solution, stopReason: honest.stopReason }).toEqual({ ...honest, ...bound });
    expect([solution.stopReason === "optimal" && honest.stopReason !== "optimal", notices[0].code]).toEqual([
      false,
      "unproved",
    ]);
    expect(JSON.parse(await exportSolution(forged, ".json"))).toEqual(JSON.parse(JSON.stringify(solution)));
  });

  test("is called best in a picture only if it is", async () => {
    const best = await solveFor("fill", 3);
    expect(await exportSolution(best, ".svg")).toContain("proved best");
    const fewer = { ...best, spheres: best.spheres.slice(1), value: 2, upperBound: 2 };
    const heaped = { ...best, spheres: best.spheres.map((sphere) => ({ ...sphere, center: [1, 1] })) };
    for (const forged of [fewer, heaped]) expect(await exportSolution(forged, ".svg")).not.toContain("proved");
  });
});

describe("a plugin", () => {
  const ball = builtin("ball");
  const changed = (change, more = {}) => ({
    ...{ ...ball, name: "orb", exactWalls: undefined, ...more },
    create: (...given) => ({ ...ball.create(...given), ...change(ball.create(...given)) }),
  });
  const orb = (more = {}) => ({
    dimension: 2,
    container: { type: "orb" },
    spheres: [{ radius: 1, count: 3 }],
    ...more,
  });
  const scaledBy =
    (factor) =>
    ({ walls: [wall] }) => ({
      walls: [
        {
          ...wall,
          evaluate(batch) {
            wall.evaluate(batch);
            for (let i = 0; i < batch.count; i++)
              batch.phi[i] = factor * (batch.phi[i] + batch.reach[i]) - batch.reach[i];
          },
        },
      ],
    });

  test.for([{}, { size: 2.2 }])(
    "whose bound a packing contradicts loses the bound, and the search goes on: %j",
    async (more) => {
      const { solution, heard } = await hear(orb(more), { plugins: [changed(() => ({ leastSize: () => 2.6 }))] });
      expect(heard).toMatchObject([{ code: "unproved", message: expect.stringContaining("orb plugin") }]);
      expect(solution).toMatchObject({ lowerBound: 0, bounds: "unchecked" });
      expect(solution.size).toBeLessThan((more.size ?? 2.1547) + 1e-4);
    },
  );

  test("with exact walls has its own figures ignored", async () => {
    const plugins = [changed(() => ({ leastSize: () => 2.6 }), { exactWalls: ball.exactWalls })];
    const { solution, heard } = await hear(orb(), { plugins });
    expect([heard, solution.bounds, solution.lowerBound <= 1 + 2 / Math.sqrt(3)]).toEqual([[], undefined, true]);
  });

  test("without exact walls proves nothing", async () => {
    const plugins = [changed(() => ({}))];
    const failure = await solve(orb({ size: 1.5 }), { ...once, plugins }).catch((error) => error);
    expect(failure).toMatchObject({ isProved: false, message: expect.stringContaining("plugin's own figures") });
    const picture = await exportSolution(await solve(orb({ size: 9, goal: "fill" }), { ...once, plugins }), ".svg", {
      plugins,
    });
    expect([picture.includes("proved"), picture.includes("own figures")]).toEqual([false, true]);
  });

  test("whose wall overstates the distance is refused, in a run and by verify", async () => {
    const plugins = [changed(scaledBy(1.5))];
    const refusal = {
      code: "bad-plugin",
      message: expect.stringMatching(/orb container's wall "wall" is not a distance/),
    };
    await expect(solve(orb(), { ...once, plugins })).rejects.toMatchObject(refusal);
    const crossing = {
      problem: orb({ spheres: [{ radius: 1 }] }),
      size: 0.9,
      spheres: [{ radius: 1, center: [0, 0] }],
    };
    expect(() => verify(crossing, { plugins })).toThrow(expect.objectContaining(refusal));
  });

  test.for([() => Number.NaN, (size) => size * size])("whose volume is wrong gets a warning: %s", async (volume) => {
    const { heard } = await hear(orb({ size: 9 }), { plugins: [changed(() => ({ volume }))] });
    expect(heard[0]).toMatchObject({ code: "bad-plugin", message: expect.stringContaining("sampling finds about 25") });
  });

  test("that is asynchronous is refused by name", async () => {
    const plugins = [{ ...ball, name: "orb", create: async (...given) => ball.create(...given) }];
    await expect(solve(orb(), { ...once, plugins })).rejects.toThrow("container orb has an asynchronous `create`");
    const late = { kind: "strategy", name: "late", summary: "", async *run() {} };
    const options = { ...once, plugins: [changed(() => ({})), late], strategy: "late" };
    await expect(solve(orb(), options)).rejects.toThrow("strategy late has an asynchronous `run`");
  });

  test("whose wall understates it gets a warning", async () => {
    const { solution, heard } = await hear(orb(), { plugins: [changed(scaledBy(0.9))] });
    expect(heard[0]).toMatchObject({ code: "bad-plugin", message: expect.stringContaining("not a distance") });
    expect(verify({ ...solution, problem: { ...solution.problem, container: { type: "ball" } } }).feasible).toBe(true);
  });

  test.for([
    [async () => ({ status: "infeasible" }), /a promise/],
    [() => Promise.reject(new Error("Late.")), /a promise/],
    [() => ({ status: "optimal", objective: 0 }), /no list `x`/],
    [() => ({ status: "optimal", objective: 0, x: [0] }), /1 numbers for \d+ columns/],
    [({ objective }) => ({ status: "optimal", objective: 0, x: objective.map(() => Number.NaN) }), /not a finite/],
    [() => ({ status: "Optimal" }), /status "Optimal"/],
    [() => undefined, /returned undefined/],
  ])("that is a malformed LP backend ends the run: %#", async ([answer, pattern]) => {
    const plugins = [{ kind: "lp", name: "odd", summary: "", open: async () => ({ solve: answer, dispose() {} }) }];
    const failure = await solve(
      { ...orb(), container: { type: "ball" } },
      { ...once, plugins, strategy: "fdm", lp: "odd" },
    ).catch((error) => error);
    expect([failure.code, failure.message]).toEqual(["bad-plugin", expect.stringMatching(pattern)]);
    expect(failure.message).toContain("LP backend odd");
  });
});

test("a particle file in a scaled outline is feasible in the library", () => {
  const points = [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ];
  const at = (size) => readSolution("x,y,radius\n1,1,1\n3,3,1\n", { container: { type: "outline", points }, size });
  expect([2, 1.9, undefined].map((size) => verify(at(size).arrangement).feasible)).toEqual([true, false, false]);
});

test("a fit that ends with no packing gives the hint for why it ended", async () => {
  const problem = { dimension: 2, container: { type: "ball" }, size: 4.8, spheres: [{ radius: 1, count: 19 }] };
  const messageOf = (options) => solve(problem, options).catch(({ message }) => message);
  expect(await messageOf({ workers: 1, signal: AbortSignal.abort() })).toMatch(/interrupted\. It is not proved [^,]*$/);
  expect(await messageOf(once)).toContain("more restarts may succeed");
  expect(await messageOf({ workers: 1, time: 0.05 })).toContain("a longer search may succeed");
});

test.for([".csv", ".dxf", ".svg", ".html", ".xyz", ".vtk", ".lmp"])(
  "no control character of a user's gets into %s",
  async (extension) => {
    const text = "a\u0000b\u001b[2J";
    const spheres = [{ radius: 1, count: 9, label: text }];
    const problem = {
      name: text,
      unit: text,
      dimension: 2,
      container: { type: "cube" },
      size: 4,
      goal: "fill",
      spheres,
    };
    const file = await exportSolution(await solve(problem, once), extension);
    expect([file.includes("\u0000"), file.includes("\u001b")]).toEqual([false, false]);
  },
);
