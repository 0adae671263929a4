import { createRandom } from "@phipack/core";
import { expect, test, vi } from "vitest";
import { Clock } from "../src/clock.js";
import { flip } from "../src/moves/flip.js";
import { swapCluster } from "../src/moves/swap-cluster.js";
import { Best } from "../src/phases/best.js";
import { Continuation } from "../src/phases/continuation.js";
import { decompress } from "../src/phases/decompress.js";
import { isFeasible, separate } from "../src/phases/separate.js";
import { minimizeSize } from "../src/schedule/minimize-size.js";
import { Rounds } from "../src/schedule/rounds.js";
import { Stagnation } from "../src/schedule/stagnation.js";
import { SoftSystem } from "../src/soft/system.js";
import { finish, instanceOf, mixed, pack } from "./helpers.js";

function systemOf(problem, packing) {
  const system = new SoftSystem(instanceOf(problem), new Clock());
  system.soft.load(packing);
  system.useExactEnergy();
  return system;
}

const strip = { dimension: 2, container: { type: "box", base: [9] }, spheres: mixed(40) };
const { packing } = pack(strip);

test("dilated soft spheres need about the size that hard ones do", () => {
  const system = systemOf(strip, packing);
  system.setSoftness(0.01);
  finish(system.relax(1e-3, 2000));
  const shortfall = packing.size - system.soft.size;
  system.setSoftness(0.01, 0.01 * system.neutralDilation());
  finish(system.relax(1e-3, 2000));
  expect(shortfall / packing.size).toBeGreaterThan(0.005);
  expect(Math.abs(system.soft.size - packing.size)).toBeLessThan(shortfall / 3);
  expect(system.hardSize() / packing.size).toBeCloseTo(1, 2);
});

test("the continuation finds the hard size, but stops at a minimum that is too large or known", () => {
  const system = systemOf(strip, packing);
  const best = new Best();
  system.setSoftness(1e-5);
  finish(decompress(system, best, createRandom(1), Infinity));
  const continuation = new Continuation(system, 1e-8, 1e-5);
  const descend = (goal) => {
    system.soft.load(best.packing);
    return finish(continuation.descend(continuation.levels.length - 1, goal, Infinity));
  };
  expect(descend(0.9999 * best.size)).toBe(Infinity);
  expect(descend(Infinity) / best.size).toBeCloseTo(1, 7);
  expect(descend(Infinity)).toBe(Infinity);
});

test("fifty discs in a square get the published size to the last digits", () => {
  // Lai, Hao, Xiao and Glover 2023. Other minima lie only 2e-7 above it.
  const goal = 14.010094916 * (1 + 1e-8);
  const problem = { dimension: 2, container: { type: "cube" }, spheres: [{ radius: 1, count: 50 }] };
  const random = createRandom(1);
  const rounds = new Rounds(instanceOf(problem), random, new Clock());
  for (const _ of minimizeSize(rounds, { random }, 20)) if (rounds.best.size <= goal) break;
  expect(rounds.best.size).toBeLessThanOrEqual(goal);
});

test("two neighbours that change sides span what they did", () => {
  const problem = { dimension: 2, container: { type: "ball" }, spheres: [{ radius: 0.5 }, { radius: 1.5 }] };
  const { soft } = systemOf(problem, { centers: Float64Array.of(-1.5, 0, 0.5, 0), size: 2 });
  flip({ soft, length: 1, protocol: { moves: { flip: 1 } }, random: createRandom(1) }).apply();
  const { centers } = soft.toPacking();
  for (const [at, x] of [1.5, 0, -0.5, 0].entries()) expect(centers[at]).toBeCloseTo(x, 6);
});

test("a restart goes on from the leader's packing", () => {
  const sizeWith = (leader) => {
    const random = createRandom(2);
    const rounds = new Rounds(instanceOf(strip), random, new Clock());
    finish(minimizeSize(rounds, { random, leader }, 0.03));
    return rounds.pool.best.size;
  };
  expect(sizeWith(undefined)).toBeGreaterThan(packing.size);
  expect(sizeWith(() => packing)).toBeLessThanOrEqual(packing.size);
});

test("scouts get half the time in which nothing is gained", () => {
  const stagnation = new Stagnation(1);
  const turns = [5, 5, 5, 5, 5, 5, 5, 5, 4, 4].map((size) => {
    const kind = stagnation.isScoutDue(9) ? "scouts" : "rounds";
    stagnation.note(kind, 0.8, size);
    return kind[0];
  });
  expect(turns.join("")).toBe("rrrssrsrsr");
});

test("a restart with scouts yields only ever smaller packings", () => {
  const random = createRandom(1);
  const instance = instanceOf({ dimension: 2, container: { type: "ball" }, spheres: [{ radius: 1, count: 19 }] });
  const rounds = new Rounds(instance, random, new Clock());
  const note = vi.spyOn(Stagnation.prototype, "note");
  const sizes = Array.from(minimizeSize(rounds, { random }, 2.6)).flatMap((found) => found?.size ?? []);
  expect(note.mock.calls.map(([kind]) => kind)).toContain("scouts");
  expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => b - a));
  expect(sizes.at(-1)).toBeCloseTo(1 + Math.SQRT2 + Math.sqrt(6), 8);
});

test("a cluster swap gives a large sphere the place of a cluster of its volume", () => {
  const problem = { ...strip, spheres: [{ radius: 2 }, { radius: 1, count: 4 }] };
  const instance = instanceOf(problem);
  const corners = [-1, -1, 1, -1, -1, 1, 1, 1];
  const centers = Float64Array.from([0, 20, ...corners], (x) => x / instance.unit);
  const { soft } = systemOf(problem, { centers, size: 30 });
  swapCluster({ soft, protocol: { moves: { swapCluster: 1 } }, random: createRandom(2) }).apply();
  const heights = soft.toPacking().centers.filter((_, at) => at % 2 === 1);
  const [large, ...small] = heights.map((y) => y * instance.unit);
  expect(Math.abs(large)).toBeLessThan(0.5);
  expect(small.filter((y) => Math.abs(y - 20) < 1.5).length).toBeGreaterThan(2);
});

test.each([
  [4.001, true],
  [3.999, false],
])("four discs that overlap are separated in a square of side %d: %s", (size, fits) => {
  const problem = { dimension: 2, container: { type: "cube" }, spheres: [{ radius: 1, count: 4 }] };
  const system = new SoftSystem(instanceOf(problem), new Clock());
  const { low, high } = system.soft.instance.container.bounds(size);
  const offsets = [-0.7, -0.8, 0.9, -0.6, -0.8, 0.7, 0.6, 0.8];
  system.soft.load({ centers: Float64Array.from(offsets, (x, at) => x + (low[at % 2] + high[at % 2]) / 2), size });
  expect(isFeasible(system, true)).toBe(false);
  expect(finish(separate(system, 0.01))).toBe(fits);
  expect(isFeasible(system, true)).toBe(fits);
  expect(system.soft.size).toBe(size);
});
