// A packing is made first, and then its problem. Nothing that a run says may contradict the packing.
import { builtins } from "phipack";
import { expect, test } from "vitest";
import { allowed, judge } from "../src/lib/judge.js";
import { planted } from "../src/problems/planted.js";

/** Claims are made before the search, so a strategy that finds nothing tries them all, and takes no time. */
const idle = { kind: "strategy", name: "idle", summary: "", honoursPeriodic: true, run: () => [] };
const quickly = { plugins: [idle], strategy: "idle", starts: 1, seed: 1 };

test.for(["smallest", "fit", "fill", "fewest"])("under %s, no claim contradicts a planted packing", async (goal) => {
  const choices = { goals: [goal], dimensions: [2, 2, 3, 3, 4, 7], most: 60 };
  const found = [];
  for (let number = 0; number < 100; number++) {
    const { falseClaim } = await judge(planted(number, choices), quickly);
    if (falseClaim) found.push([number, falseClaim]);
  }
  expect(found).toEqual([]);
});

test("a grid that fits exactly is constructed, at any offset and scale", async () => {
  const choices = { goals: ["fit", "fewest"], families: ["exact"], most: 60 };
  for (let number = 0; number < 60; number++) {
    expect((await judge(planted(number, choices), quickly)).behind, `problem ${number}`).toBeLessThan(allowed);
  }
});

test("the judge sees a false claim, and an answer that is behind", async () => {
  const known = planted(3, { goals: ["smallest"], families: ["exact"], dimensions: [4] });
  const [{ radius }] = known.spheres;
  const rows = [...known.problem.spheres, { radius: radius / 1e3, count: 0 }];
  const honest = { ...known, problem: { ...known.problem, spheres: rows } };
  expect((await judge(honest, { ...quickly, finish: false })).behind).toBeGreaterThan(allowed);
  const cube = builtins.find(({ name }) => name === "cube");
  const create = (...given) => ({ ...cube.create(...given), leastSize: () => 100 });
  const boastful = { ...cube, exactWalls: undefined, create };
  const problem = { dimension: 2, container: { type: "cube" }, goal: "smallest", spheres: [{ radius: 1 }] };
  const one = { family: "exact", problem, size: 2, spheres: [{ radius: 1, center: [1, 1], row: 0 }] };
  expect((await judge(one, { ...quickly, finish: false, plugins: [idle, boastful] })).falseClaim).toMatch(/lowerBound/);
});
