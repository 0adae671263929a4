import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { flip } from "../src/moves/flip.js";
import { trade } from "../src/moves/trade.js";
import { Best } from "../src/phases/best.js";
import { harden } from "../src/phases/harden.js";
import { Ladder } from "../src/phases/ladder.js";
import { Rounds } from "../src/schedule/rounds.js";
import { shrink } from "../src/schedule/shrink.js";
import { Press } from "../src/soft/press.js";
import { neutralSwell } from "../src/soft/swell.js";
import { instanceOf, mixed, pack } from "./helpers.js";

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

function pressOn(problem, packing) {
  const press = new Press(instanceOf(problem), new Clock());
  press.soft.load(packing);
  press.exact();
  return press;
}

const strip = { dimension: 2, container: { type: "box", base: [9] }, spheres: mixed(40) };
const { packing } = pack(strip);

test("swollen soft spheres need about the size that hard ones do", () => {
  const press = pressOn(strip, packing);
  press.squeeze(0.01);
  finish(press.relax(1e-3, 2000));
  const shortfall = packing.size - press.soft.size;
  press.squeeze(0.01, 0.01 * neutralSwell(press));
  finish(press.relax(1e-3, 2000));
  expect(shortfall / packing.size).toBeGreaterThan(0.005);
  expect(Math.abs(press.soft.size - packing.size)).toBeLessThan(shortfall / 3);
  expect(press.hardSize() / packing.size).toBeCloseTo(1, 2);
});

test("the ladder finds the hard size, but stops at a minimum that is too large or known", () => {
  const press = pressOn(strip, packing);
  const best = new Best();
  press.squeeze(1e-5);
  finish(harden(press, best, createRandom(1), 1e-11, Infinity));
  const ladder = new Ladder(press, 1e-7, 1e-5);
  const descend = (goal) => {
    press.soft.load(best.packing);
    return finish(ladder.descend(ladder.rungs.length - 1, goal, Infinity));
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
  for (const _ of shrink(rounds, { random }, 20)) if (rounds.best.size <= goal) break;
  expect(rounds.best.size).toBeLessThanOrEqual(goal);
});

test("two neighbours that change sides span what they did", () => {
  const problem = { dimension: 2, container: { type: "ball" }, spheres: [{ radius: 0.5 }, { radius: 1.5 }] };
  const { soft } = pressOn(problem, { centers: Float64Array.of(-1.5, 0, 0.5, 0), size: 2 });
  flip({ soft, length: 1, pace: { flips: 1 }, random: createRandom(1) }).apply();
  const { centers } = soft.toPacking();
  for (const [at, x] of [1.5, 0, -0.5, 0].entries()) expect(centers[at]).toBeCloseTo(x, 6);
});

test("a start goes on from the leader's packing", () => {
  const sizeWith = (leader) => {
    const random = createRandom(2);
    const rounds = new Rounds(instanceOf(strip), random, new Clock());
    finish(shrink(rounds, { random, leader }, 0.03));
    return rounds.pool.best.size;
  };
  expect(sizeWith(undefined)).toBeGreaterThan(packing.size);
  expect(sizeWith(() => packing)).toBeLessThanOrEqual(packing.size);
});

test("a trade gives a large sphere the place of a cluster of its volume", () => {
  const problem = { ...strip, spheres: [{ radius: 2 }, { radius: 1, count: 4 }] };
  const instance = instanceOf(problem);
  const corners = [-1, -1, 1, -1, -1, 1, 1, 1];
  const centers = Float64Array.from([0, 20, ...corners], (x) => x / instance.unit);
  const { soft } = pressOn(problem, { centers, size: 30 });
  trade({ soft, pace: { trades: 1 }, random: createRandom(2) }).apply();
  const heights = soft.toPacking().centers.filter((_, at) => at % 2 === 1);
  const [large, ...small] = heights.map((y) => y * instance.unit);
  expect(Math.abs(large)).toBeLessThan(0.5);
  expect(small.filter((y) => Math.abs(y - 20) < 1.5).length).toBeGreaterThan(2);
});
