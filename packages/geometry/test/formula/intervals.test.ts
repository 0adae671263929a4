import { createRandom } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { surfacesOf } from "../../src/formula/algebra/conditions.js";
import { contract } from "../../src/formula/intervals/contract.js";
import { exp, log, pi, sine } from "../../src/formula/intervals/elementary.js";
import { jetOver, placeOf } from "../../src/formula/intervals/jet.js";
import { readFormula } from "../../src/formula/text/read.js";
import { holdsAt, Surface } from "../../src/formula/walls/surface.js";
import { conditions, unlessRefused } from "./texts.js";

afterEach(() => vi.restoreAllMocks());

// Fixed point with 400 bits, and plain series with no reduction of the argument.
const bits = 400n;
const fixed = (x: number) => BigInt(x * 2 ** 200) << 200n;
function taylor(x: bigint, signs: bigint[]) {
  let [sum, term] = [0n, 1n << bits];
  for (let k = 0; k < 400; k++) [sum, term] = [sum + signs[k % 4] * term, ((term * x) >> bits) / BigInt(k + 1)];
  return sum;
}
const exactExp = (x: number) => taylor(fixed(x), [1n, 1n, 1n, 1n]);
const exactSin = (x: number) => taylor(fixed(x), [0n, 1n, 0n, -1n]);

test("exp, log, sin and cos hold the true value closely, and do not ask Math for it", () => {
  for (const name of ["exp", "log", "sin", "cos"] as const) vi.spyOn(Math, name).mockReturnValue(Number.NaN);
  const random = createRandom(1);
  for (let trial = 0; trial < 100; trial++) {
    const x = (2 * random.next() - 1) * (trial % 2 ? 30 : 1);
    const at = new Interval(x);
    const cases = [
      [exp(at), exactExp(x)],
      [sine(at, 0), exactSin(x)],
      [sine(at, 1), taylor(fixed(x), [1n, 0n, -1n, 0n])],
    ] as const;
    for (const [{ low, high }, exact] of cases) {
      expect(fixed(low) <= exact && exact <= fixed(high)).toBe(true);
      expect(high - low).toBeLessThan(1e-14 * (1 + Math.abs(x)) * Math.max(1, high));
    }
    const { low, high } = log(new Interval(Math.abs(x)));
    expect(exactExp(low) <= fixed(Math.abs(x)) && fixed(Math.abs(x)) <= exactExp(high)).toBe(true);
    expect(high - low).toBeLessThan(2e-14);
  }
  expect(exactSin(pi.low) > 0n && exactSin(pi.high) < 0n).toBe(true);
});

test("a box's ranges hold the values and derivatives at its points, and its contraction those of the region", () => {
  const random = createRandom(2);
  let compared = 0;
  const property = fc.property(conditions(1), ({ text }) => {
    const condition = unlessRefused(() => readFormula(text, 3).condition);
    if (typeof condition !== "object") return;
    const width = 4 * random.next() ** 3;
    const box = [0, 1, 2].map(() => 4 * random.next() - 2).map((x) => new Interval(x - width, x + width));
    const contracted = contract(condition, box);
    const jets = surfacesOf(condition).map((term) => ({ surface: new Surface(term, 3), ...jetOver(term, box) }));
    const has = ({ low, high }: Interval, x: number) =>
      !(x < low - 1e-9 * (1 + Math.abs(x)) || x > high + 1e-9 * (1 + Math.abs(x)));
    for (let trial = 0; trial < 8; trial++) {
      const point = box.map(({ low, high }) => low + random.next() * (high - low));
      if (holdsAt(condition, point))
        expect(
          contracted?.every((side, k) => has(side, point[k])),
          text,
        ).toBe(true);
      for (const { surface, value, gradient, hessian } of jets) {
        const own = surface.differentiate(point);
        if (!Number.isFinite(own)) continue;
        compared++;
        const bends = [0, 1, 2].flatMap((i) =>
          [0, 1, 2].slice(0, i + 1).map((j) => has(hessian[placeOf(i, j)], surface.hessian[3 * i + j])),
        );
        expect(
          has(value, own) && gradient.every((slope, k) => has(slope, surface.gradient[k])) && !bends.includes(false),
          text,
        ).toBe(true);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(compared).toBeGreaterThan(4000);
});
