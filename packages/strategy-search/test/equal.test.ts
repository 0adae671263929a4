import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { Rounds } from "../src/schedule/rounds.js";
import { search } from "../src/search.js";
import { jumble } from "../src/starts/scatter.js";
import { finish, instanceOf } from "./helpers.js";

const circles = (count) => instanceOf({ dimension: 2, container: { type: "ball" }, spheres: [{ radius: 1, count }] });

/** The curved hexagonal packing of 91 circles has this radius (Lubachevsky and Graham, 1997). No lattice comes near it. */
const curved = 1 + 1 / Math.sin(Math.PI / 30);

test("hops from random points find a packing of shells", () => {
  const [instance, clock] = [circles(61), new Clock()];
  const rounds = new Rounds(instance, createRandom(1), clock);
  const start = jumble({ ...rounds, protocol: rounds.starts[0].protocol });
  for (let round = 0; round < 20; round++) finish(rounds.round(start, clock.now() + start.protocol.longest));
  expect(rounds.best.size * instance.sizeUnit).toBeCloseTo(1 + 1 / Math.sin(Math.PI / 24), 4);
});

test("a given layout whose spheres overlap keeps its structure", () => {
  const instance = circles(91);
  const shells = [0, 1, 2, 3, 4, 5].flatMap((shell) =>
    Array.from({ length: 6 * shell || 1 }, (_, at) => {
      const angle = (2 * Math.PI * (at + shell / 3)) / (6 * shell || 1);
      return [Math.cos(angle), Math.sin(angle)].map((x) => (1.8 * shell * x) / instance.sizeUnit);
    }),
  );
  const initial = { centers: Float64Array.from(shells.flat()), size: 10 / instance.sizeUnit };
  const sizes = [...search.run(instance, { random: createRandom(1), initial })].map((found) => found?.size ?? Infinity);
  expect(sizes.reduce((a, b) => Math.min(a, b)) * instance.sizeUnit).toBeCloseTo(curved, 4);
});
