import { createRandom } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { anneal } from "../src/phases/anneal.js";
import { SoftSystem } from "../src/soft/system.js";
import { scatter } from "../src/starts/scatter.js";
import { instanceOf, mixed, shapes } from "./helpers.js";
import { referenceEnergy } from "./reference-energy.js";
import { referenceLbfgs } from "./reference-lbfgs.js";

const pressure = 0.3;
const random = createRandom(5);
const finish = (phase) => [...phase];

function scattered(problem) {
  const run = new SoftSystem(instanceOf(problem), new Clock());
  finish(scatter({ system: run, random }).place(0));
  run.useExactEnergy();
  run.soft.kernel.setPressure(pressure, 0);
  return run;
}

function expectTwinsAgree({ soft }, within = 1e-9) {
  const { kernel, instance, stride, original, sphereOf } = soft;
  const { count, dimension: n } = instance;
  const reference = referenceEnergy(instance, soft.toPacking(), pressure);
  expect(kernel.energy() / reference.energy).toBeCloseTo(1, 11);
  const gradient = new Float64Array(kernel.memory.buffer, kernel.gradient.value, count * stride + 1);
  let worst = Math.abs(gradient[count * stride] - reference.gradient[count * n]);
  for (let slot = 0; slot < count; slot++) {
    for (let k = 0; k < n; k++) {
      worst = Math.max(
        worst,
        Math.abs(gradient[slot * stride + k] - reference.gradient[original[sphereOf[slot]] * n + k]),
      );
    }
  }
  for (const [slot, stress] of soft.stress().entries()) {
    worst = Math.max(worst, Math.abs(stress - reference.stress[original[sphereOf[slot]]]));
  }
  expect(worst).toBeLessThan(within);
}

describe.each([2, 3, 4, 5, 6, 7, 24])("in %i dimensions", (dimension) => {
  test.each(shapes(dimension))("the kernel's energy and gradient are the reference ones in a $type", (container) => {
    const run = scattered({ dimension, container, clearance: { pair: 0.1, wall: 0.05, lid: 0.2 }, spheres: mixed(71) });
    // Small moves keep the neighbour lists and large ones renew them. Swaps change which reach is where.
    for (const amplitude of [0, 0.01, 0.05, 0.05, 0.05, 0.6]) {
      run.soft.jiggle(random, amplitude);
      run.soft.swap(random.integer(71), random.integer(71));
      expectTwinsAgree(run);
    }
  });
});

describe.each([2, 3, 5, 8])("in a periodic cell of %i dimensions", (dimension) => {
  const axes = (wraps) => Array.from({ length: dimension }, (_, k) => wraps(k));
  const base = (width) => new Array(dimension - 1).fill(width);
  test.each([
    ["a cube", { type: "cube" }, axes(() => true), 300],
    ["a cube so small that spheres meet several images", { type: "cube" }, axes(() => true), 6],
    ["a cube with two walls", { type: "cube" }, axes((k) => k > 0), 71],
    ["a slab", { type: "box", base: base(3.2) }, axes((k) => k < dimension - 1), 71],
    ["a tube", { type: "cylinder", radius: 3 }, axes((k) => k === dimension - 1), 71],
  ])("they agree in %s", (_, container, periodic, count) => {
    const clearance = { pair: 0.1, pairs: count === 71 ? [[0, 3, 2]] : [] };
    const { soft } = scattered({ dimension, container, periodic, clearance, spheres: mixed(count) });
    soft.size = Math.max(soft.size, 1.05 * soft.instance.cell.leastSize);
    for (const amplitude of [0, 0.01, 0.05, 0.05, 0.6, 9]) {
      soft.jiggle(random, amplitude);
      soft.swap(random.integer(count), random.integer(count));
      expectTwinsAgree({ soft });
      // These steps change the size, and with it the cell.
      soft.kernel.beginDescent();
      soft.kernel.descend(2, 0, Infinity, 0);
      if (soft.size > soft.instance.cell.leastSize) expectTwinsAgree({ soft });
      else soft.size = 1.05 * soft.instance.cell.leastSize;
    }
  });
});

test("they agree on thousands of spheres, where boxes rule out most pairs", () => {
  expectTwinsAgree(scattered({ dimension: 3, container: { type: "cube" }, spheres: [{ radius: 9 }, ...mixed(3000)] }));
});

test("they agree on a packing that is worked on in domains, after annealing has swapped spheres", () => {
  const run = scattered({ dimension: 2, container: { type: "cube" }, periodic: [true, false], spheres: mixed(33000) });
  const { soft } = run;
  expect(soft.kernel.domainCount.value).toBe(4);
  expectTwinsAgree(run);
  finish(anneal(run, run.clock.now() + 0.05));
  const { sphereOf, slotOf, pairReach, original, instance } = soft;
  expect(sphereOf.every((sphere, slot) => slotOf[sphere] === slot)).toBe(true);
  expect(sphereOf.every((sphere, slot) => pairReach[slot] === instance.pairReach[original[sphere]])).toBe(true);
  expect(soft.kernel.advance(1, 0.1, 0, 10000, 0.01)).toBeGreaterThan(1000);
  run.useExactEnergy();
  soft.kernel.setPressure(pressure, 0);
  expectTwinsAgree(run, 1e-7);
});

test("they agree with clearances of a pair's own and a sphere's own, after annealing has swapped spheres", () => {
  const pairs = [
    [0, 3, 6],
    [1, 2, 0],
    [20, 4, 0.7],
  ];
  const spheres = [...mixed(30), { radius: 1, wallClearance: 0.8 }];
  const run = scattered({ dimension: 2, container: { type: "ball" }, clearance: { pair: 0.2, pairs }, spheres });
  const before = run.soft.snapshot().sphereOf;
  finish(anneal(run, run.clock.now() + 0.01));
  expect(run.soft.sphereOf).not.toEqual(before);
  expect(run.soft.sphereOf.toSorted()).toEqual(before.toSorted());
  run.useExactEnergy();
  run.soft.kernel.setPressure(pressure, 0);
  expectTwinsAgree(run);
});

test.each(shapes(3))("the reference gradient matches finite differences in a $type", (container) => {
  const { soft } = scattered({ dimension: 3, container, spheres: mixed(12) });
  const { centers, size } = soft.toPacking();
  const at = (k, step) =>
    referenceEnergy(
      soft.instance,
      { centers: centers.map((x, i) => (i === k ? x + step : x)), size: size + (k === 36 ? step : 0) },
      pressure,
    );
  for (const [k, slope] of at(0, 0).gradient.entries()) {
    expect((at(k, 1e-6).energy - at(k, -1e-6).energy) / 2e-6).toBeCloseTo(slope, 5);
  }
});

test.each([2, 3, 8])(
  "the kernel's L-BFGS and the reference one return to the same minimum in %i dimensions",
  (dimension) => {
    const run = scattered({ dimension, container: { type: "paraboloid", p: 1 }, spheres: mixed(15) });
    const { soft } = run;
    const minimize = () => {
      soft.kernel.beginDescent();
      return soft.kernel.descend(5000, 1e-7, Infinity, 0);
    };
    minimize();
    soft.jiggle(random, 0.01);
    const { centers, size } = soft.toPacking();
    const evaluate = (x) => referenceEnergy(soft.instance, { centers: x.subarray(0, -1), size: x.at(-1) }, pressure);
    const start = Float64Array.of(...centers, size);
    const reference = referenceLbfgs(evaluate, start, 1e-7);
    expect(reference.energy).toBeLessThan(evaluate(start).energy - 1e-5);
    expect(minimize()).toBeCloseTo(reference.energy, 8);
    expect(soft.size).toBeCloseTo(reference.x.at(-1), 4);
  },
);
