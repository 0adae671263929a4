import { createRandom } from "@phipack/core";
import { certify } from "@phipack/geometry";
import { expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { createContactLister, likeness } from "../src/measures/contacts.js";
import { Rounds } from "../src/schedule/rounds.js";
import { finish, instanceOf, mixed, pluginOf } from "./helpers.js";

const problemIn = (container, more = {}) => ({ dimension: 2, container, spheres: mixed(16), ...more });
const strip = problemIn({ type: "box", base: [6] });

/** Rounds of a long restart whose pool has a few members, and its starts that breed. */
function prepare(problem) {
  const [instance, clock] = [instanceOf(problem), new Clock()];
  const rounds = new Rounds(instance, createRandom(1), clock, undefined, 100);
  const run = (start, seconds) => finish(rounds.round(start, clock.now() + seconds));
  const melts = Array.from({ length: 4 }, () => run(rounds.starts[0], 0.03));
  return { instance, rounds, run, melts, breeding: rounds.starts.filter(({ protocol }) => protocol.annealShare === 0) };
}

test("only a restart with time for several long anneals breeds", () => {
  const count = (seconds) =>
    new Rounds(instanceOf(strip), createRandom(1), new Clock(), undefined, seconds).starts.length;
  expect(count(100) - count(0.1)).toBe(5);
});

test.each([
  ["a strip", strip],
  ["a circle", problemIn({ type: "ball" })],
  ["a bowl in 3D", problemIn({ type: "paraboloid", p: 2 }, { dimension: 3 })],
  ["a periodic cell", problemIn({ type: "cube" }, { periodic: [true, true] })],
])("in %s, each start that breeds does as well as the melts that it begins with", (_, problem) => {
  const { instance, rounds, run, melts, breeding } = prepare(problem);
  expect(breeding).toHaveLength(3);
  for (const start of breeding) {
    const reached = Array.from({ length: 5 }, () => run(start, 0.05));
    expect(Math.min(...reached)).toBeLessThan(1.005 * Math.max(...melts));
  }
  expect(certify(problem, pluginOf(problem), instance, rounds.best.packing)).toBeDefined();
});

test("a layout is like its mirror image, and unlike another", () => {
  const { instance, rounds } = prepare(strip);
  const list = createContactLister(instance, 1);
  const [first, second] = rounds.pool.shuffled(createRandom(1));
  const mirrored = { ...first, centers: first.centers.map((x, at) => (at % 2 === 0 ? -x : x)) };
  expect(likeness(list(first), list(mirrored))).toBeCloseTo(1, 12);
  expect(likeness(list(first), list(second))).toBeLessThan(0.7);
});
