import { checkFigures, exportSweep, readKnownValues, readSolutions, sweep, tabulateSweep, verify } from "phipack";
import { describe, expect, test } from "vitest";

const circle = (more = {}) => ({ dimension: 2, container: { type: "ball" }, spheres: [{ radius: 1 }], ...more });
const run = (problem, from, to, options = {}) =>
  sweep(problem, { counts: { from, to }, starts: 1, seed: 1, workers: 1, ...options });
const sizesOf = (solutions) => solutions.map(({ size }) => size);
const near = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits));
const ring = (count) => 1 + 1 / Math.sin(Math.PI / count);

function expectSound(solutions) {
  for (const solution of solutions)
    expect([verify(solution).feasible, checkFigures(solution).notices]).toEqual([true, []]);
  const costs = solutions.map(({ size, scale }) => (scale ? -scale : size));
  expect(costs).toEqual(costs.toSorted((a, b) => a - b));
}

test("each count gets its least size, and a row of the table", async () => {
  const solutions = await run(circle(), 2, 8);
  expectSound(solutions);
  expect(sizesOf(solutions)).toEqual(near([2, 3, 4, 5, 6, 6, 7].map(ring)));
  const rows = await tabulateSweep(solutions);
  expect(rows[1]).toMatchObject({ count: 3, contacts: 6, loose: 0, isProved: true });
  expect(rows[6]).toMatchObject({ count: 8, contacts: 14, loose: 1, density: expect.closeTo(8 / ring(7) ** 2, 12) });
});

test("fixed work gives the same centres on any number of workers", async () => {
  const [one, two] = [await run(circle(), 9, 11), await run(circle(), 9, 11, { workers: 2 })];
  expect(one.map(({ spheres }) => spheres)).toEqual(two.map(({ spheres }) => spheres));
});

describe("a gain is passed on", () => {
  /** Lines the circles up, unless it is given a start or there are seven. */
  const forgetful = (starts) => ({
    kind: "strategy",
    name: "forgetful",
    summary: "",
    *run({ count }, { initial }) {
      if (initial) starts.push([count, initial.size]);
      const around = (i) =>
        [Math.cos((i * Math.PI) / 3), Math.sin((i * Math.PI) / 3)].map((x) => (i < 6 ? 2.01 * x : 0));
      const centers = Array.from({ length: count }, (_, i) =>
        count === 7 ? around(i) : [2.01 * (i - (count - 1) / 2), 0],
      );
      yield { centers: Float64Array.from(centers.flat()), size: count === 7 ? 3.02 : 1.01 * count };
    },
  });

  test("both ways, so that sizes never fall", async () => {
    const starts = [];
    const solutions = await run(circle(), 4, 8, { plugins: [forgetful(starts)], strategy: "forgetful", finish: false });
    expectSound(solutions);
    expect(sizesOf(solutions).slice(0, 4)).toEqual([3.02, 3.02, 3.02, 3.02]);
    expect(starts).toContainEqual([8, 3.02]);
  });

  test("when there is no time for it too", async () => {
    const options = { plugins: [forgetful([])], strategy: "forgetful", finish: false, starts: undefined, time: 1e-3 };
    expectSound(await run(circle(), 4, 8, options));
  });
});

describe("the spheres of a count", () => {
  test("are the first so many, with every pin and with the clearances between them", async () => {
    const spheres = [{ radius: 1, count: 2 }, { radius: 3 }, { radius: 0.5, center: [0, 0] }, { radius: 2 }];
    const solutions = await run(
      circle({
        spheres,
        clearance: {
          pairs: [
            [0, 3, 0.25],
            [1, 4, 1],
          ],
        },
      }),
      1,
      4,
    );
    expectSound(solutions);
    const radii = solutions.map((one) => one.spheres.map(({ radius }) => radius));
    expect(radii).toEqual([
      [1, 0.5],
      [1, 1, 0.5],
      [1, 1, 3, 0.5],
      [1, 1, 3, 0.5, 2],
    ]);
    const pairs = solutions.map(({ problem }) => problem.clearance.pairs);
    expect(pairs).toEqual([
      [[0, 1, 0.25]],
      [[0, 2, 0.25]],
      [[0, 3, 0.25]],
      [
        [0, 3, 0.25],
        [1, 4, 1],
      ],
    ]);
    expect(solutions[0].size).toBeCloseTo(2.75, 9);
  });

  test("grow under the goal largest", async () => {
    const solutions = await run(circle({ goal: "largest", size: 1 }), 2, 4);
    expectSound(solutions);
    expect((await tabulateSweep(solutions)).map(({ value }) => 1 / value)).toEqual(near([2, 3, 4].map(ring)));
    expect(await exportSweep(solutions, ".csv")).toMatch(/^count,scale,/);
  });

  test("get the least of a container that is otherwise taken as drawn", async () => {
    const solutions = await run(circle({ container: { type: "rectangle", sides: [2, 1] } }), 1, 2);
    expect(sizesOf(solutions)).toEqual([2, 2]);
  });
});

test.each([
  [{ size: 5 }, 1, 3, /needs .*smallest.* or .*largest/],
  [{ density: 0.5 }, 1, 3, /needs .*smallest/],
  [{ container: { type: "box", base: [{ min: 2 }] } }, 1, 3, /no ranges/],
  [{ structure: "random" }, 1, 3, /cannot make random beds/],
  [{ spheres: [{ radius: 1 }, { radius: 2 }] }, 1, 3, /only 2 spheres .* up to 3/],
  [{}, 3, 1, /must rise/],
  [{}, 0, 3, /counts.from/],
  [{}, 1, 100_000, /sweep them in parts/],
])("%j from %i to %i is refused", async (more, from, to, message) => {
  await expect(run(circle(more), from, to)).rejects.toThrow(message);
});

test("an interrupted sweep gives what it has, and goes on from its file", async () => {
  const controller = new AbortController();
  const onProgress = ({ count }) => count === 4 && controller.abort();
  const first = await run(circle(), 2, 6, { signal: controller.signal, onProgress });
  expect(first.map(({ spheres }) => spheres.length)).toEqual([2, 3, 4]);
  const resume = readSolutions(await exportSweep(first, ".json"));
  expect(resume).toEqual(first);
  expect(sizesOf(await run(circle(), 3, 6, { resume }))).toEqual(near([3, 4, 5, 6].map(ring)));
});

test("packings that a new clearance has made infeasible are only where it starts, and other spheres are refused", async () => {
  const [resume, heard] = [await run(circle(), 2, 3), []];
  const onProgress = (event) => event.type === "warning" && heard.push(event.message);
  const solutions = await run(circle({ clearance: { wall: 1 } }), 2, 3, { resume, onProgress });
  expect([sizesOf(solutions), heard]).toEqual([
    near([3, ring(3) + 1]),
    [expect.stringMatching(/only a starting point/)],
  ]);
  await expect(run(circle({ spheres: [{ radius: 2 }] }), 2, 3, { resume })).rejects.toThrow(/for other spheres/);
});

describe("known values", () => {
  test("are matched to their own last digit", async () => {
    const known = readKnownValues("count,size\n2,2\n3,2.1547\n4,2.4143\n5,2.702000\n6,2.9999990\n");
    const solutions = await run(circle(), 2, 7);
    const marks = (await tabulateSweep(solutions, { known })).map(({ mark }) => mark);
    expect(marks).toEqual(["matched", "matched", "matched", "beaten", "missed", undefined]);
    const plot = await exportSweep(solutions, ".svg", { known });
    expect([plot.match(/<circle/g).length, plot.includes("better than known")]).toEqual([6 + 3, true]);
    expect(readKnownValues(await exportSweep(solutions, ".csv")).map(({ value }) => value)).toEqual(sizesOf(solutions));
  });

  test.each([
    ["    3\t2.1547\n    4\t2.4142\n", "size"],
    ["Best known, 2026\n\ncount,size,density\n3,2.1547,0.6\n4,2.4142,0.7\n", "size"],
    ["# from a paper\n3 2.1547\n\n4   2.4142\n", "size"],
    ["Radius;Count\r\n2,4142;4\r\n2,1547;3\r\n", "size"],
    ["N,radius,ratio,,note\n3,0.4641,2.1547,,x\n3,0.4641,2.1547\n4,0.4142,2.4142\n5,0.37,\n", "size"],
    ["#N radius ratio\n4 2.1547 9\n3 2.4142 9\n", "scale"],
  ])("are read from %j", (text, measure) => {
    const known = readKnownValues(text, { measure });
    expect(known.map(({ count }) => count)).toEqual([3, 4]);
    expect(known.map(({ value }) => value).sort()).toEqual([2.1547, 2.4142]);
  });

  test.each([
    ["3\n4\n", /two columns/],
    ["3,0.46,2.15\n", /Line 1 must head the columns/],
    ["count,size\n", /no values/],
    ["count,size\n3,2.15\n3,2.16\n", /Line 3 gives another value for the count 3/],
    ["count,size\n3.5,2.15\n", /count on line 2 must be a whole number/],
    ["count,size\n3,none\n", /size on line 2/],
    ["N,radius\n3,0.46\n4,0.41\n", /fall as the count grows/],
  ])("%j is refused", (text, message) => expect(() => readKnownValues(text)).toThrow(message));
});
