import { createRandom } from "@phipack/core";
import { expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { findHoles } from "../src/holes/holes.js";
import { finish, instanceOf } from "./helpers.js";

/** Four unit discs in a square of side 4. */
function holesAmongFour(more, least = 0.3) {
  const kinds = instanceOf({ dimension: 2, container: { type: "cube" }, spheres: [{ radius: 1 }], ...more });
  const [x, y] = kinds.container.bounds(4).low;
  const layout = {
    kinds: new Int32Array(4),
    centers: Float64Array.of(x + 1, y + 1, x + 3, y + 1, x + 1, y + 3, x + 3, y + 3),
  };
  const wanted = { count: 2000, least, widest: 0.6 };
  return finish(findHoles({ kinds, size: 4 }, layout, wanted, createRandom(1), new Clock()));
}

/** How many spheres of this reach the holes take. */
function countTaken(holes, reach) {
  let taken = 0;
  for (const hole of holes) {
    if (hole.room() < reach) continue;
    hole.take(reach);
    taken++;
  }
  return taken;
}

test("the largest hole among four discs is the one in the middle, and its room is not overstated", () => {
  const [largest] = holesAmongFour();
  expect(largest.room()).toBeLessThan(Math.SQRT2 - 1);
  expect(largest.room()).toBeCloseTo(Math.SQRT2 - 1, 2);
});

test.each([
  ["between walls, the middle one", {}, 0.4, 1],
  ["between walls, that and one on each side", {}, 0.24, 5],
  ["with a clearance from the walls, only the middle one", { clearance: { wall: 0.1 } }, 0.24, 1],
  ["in a periodic cell, four alike", { periodic: [true, true] }, 0.4, 4],
])("a hole that many probes found is taken once: %s", (_, more, reach, count) => {
  expect(countTaken(holesAmongFour(more, reach), reach)).toBe(count);
});
