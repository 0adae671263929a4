import { describe, expect, it } from "vitest";
import { solve, verify } from "../src/index.js";

const fixed = { seed: 1, starts: 1 };
const discs = [{ radius: 1, count: "any" }];

async function notesOf(problem) {
  const notes = [];
  await solve(problem, { ...fixed, onProgress: (event) => event.isNote && notes.push(event.message) });
  return notes.join("\n");
}

describe("a container with nothing to spare", () => {
  it.each([
    [{ type: "cylinder", radius: 5 }, 2, undefined, 19],
    [{ type: "box", base: [6.8, 6.8] }, 2, undefined, 10],
    [{ type: "cylinder", radius: 3.01, innerRadius: 1 }, 2, undefined, 6],
    [{ type: "cylinder", radius: 5.1 }, 2.3, { wall: 0.1, lid: 0.2 }, 19],
  ])("fills a tray as tall as its balls: %j", async (container, size, clearance, count) => {
    const solution = await solve({ dimension: 3, container, size, clearance, spheres: discs }, fixed);
    expect(solution.spheres.length).toBe(count);
    expect(verify(solution).feasible).toBe(true);
  });

  it.each([
    [2, [1, 1], 2],
    [3, [1, 2], 3],
    [5, [0.1, 0.2], 0.3],
  ])("fits two spheres that span a %iD ball", async (dimension, radii, size) => {
    const spheres = radii.map((radius) => ({ radius }));
    expect((await solve({ dimension, container: { type: "ball" }, size, spheres }, fixed)).size).toBe(size);
  });

  it.each(["fill", "fit", "fewest"])("claims no proof for a sphere as wide as a ring, under %s", async (goal) => {
    const container = { type: "cylinder", radius: 3, innerRadius: 1 };
    const problem = { dimension: 3, container, size: 6, goal, spheres: [{ radius: 1, count: 2 }] };
    await expect(solve(problem, fixed)).rejects.toThrow(/leaves no margin/);
  });
});

it("proves that a periodic cell holds only one", async () => {
  const cell = { dimension: 3, container: { type: "cube" }, size: 2.83, periodic: [false, false, true] };
  const solution = await solve({ ...cell, goal: "fewest", spheres: [{ radius: 1, count: 8 }] }, fixed);
  expect(solution).toMatchObject({ bins: 8, leastBins: 8 });
});

it("resumes a longer run of the same draws, and no other", async () => {
  const offer = (size, radii) => ({
    ...{ dimension: 2, container: { type: "cube" }, size },
    spheres: radii.map((radius) => ({ radius, run: 0 })),
  });
  const resume = await solve(offer(9, [1, 0.9, 0.8]), fixed);
  expect((await solve(offer(4, [1, 0.9]), { ...fixed, resume })).spheres.length).toBe(2);
  await expect(solve(offer(4, [0.7]), { ...fixed, resume })).rejects.toThrow(/for other spheres/);
});

describe("notes", () => {
  const square = { dimension: 2, container: { type: "cube" } };

  it("say when whole spheres miss the density", async () => {
    expect(await notesOf({ ...square, size: 4, density: 0.45, spheres: discs })).toMatch(/density 0.45 is 0.3927/);
    expect(await notesOf({ ...square, size: 4, density: 0.392, spheres: discs })).toBe("");
  });

  it("say when a run was drawn for a smaller container", async () => {
    const spheres = [1, 0.9, 0.8].map((radius) => ({ radius, run: 0 }));
    expect(await notesOf({ ...square, size: 9, spheres })).toMatch(/may run out/);
    expect(await notesOf({ ...square, size: 2.1, spheres })).toBe("");
  });
});
