import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createRandom, Rational } from "../src/index.js";

describe("Rational", () => {
  test("reads a decimal as it is written", () => {
    expect(Rational.of(0.1).plus(Rational.of(0.2)).compare(Rational.of(0.3))).toBe(0);
    expect(Rational.of("-1.25E+2").compare(new Rational(250n, -2n))).toBe(0);
    expect(Rational.of("1.00000000000000000000000001").compare(Rational.of(1))).toBe(1);
  });

  test.each(["", ".", "-", "1e", "0x10", Number.NaN, Infinity])("refuses %j", (text) => {
    expect(() => Rational.of(text)).toThrow(RangeError);
  });

  const number = fc.double({ min: 1e-200, max: 1e200, noNaN: true }).chain((x) => fc.constantFrom(x, -x));

  test("loses nothing in arithmetic, and converts back even when its terms overflow a double", () => {
    const property = fc.property(number, number, (a, b) => {
      const [x, y] = [Rational.of(a), Rational.of(b)];
      const back = x.plus(y).times(y).over(y).minus(y);
      expect(back.compare(x)).toBe(0);
      expect(back.toNumber() / a).toBeCloseTo(1, 14);
      expect(x.compare(y)).toBe(Math.sign(a - b));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("createRandom", () => {
  const draw = (seed: number, stream: number) => Array.from({ length: 4 }, createRandom(seed, stream).next).join();

  test("repeats for one seed and stream, and differs for any other", () => {
    expect(draw(7, 1)).toBe(draw(7, 1));
    expect(new Set([draw(7, 1), draw(7, 2), draw(8, 1), draw(1, 7), draw(7 + 2 ** 32, 1)]).size).toBe(5);
  });

  test("has the stated distributions", () => {
    const random = createRandom(0);
    const mean = (sample: () => number) => Array.from({ length: 40_000 }, sample).reduce((a, b) => a + b) / 40_000;
    expect(mean(random.next)).toBeCloseTo(0.5, 2);
    expect(mean(() => random.integer(3))).toBeCloseTo(1, 1);
    expect(mean(random.normal)).toBeCloseTo(0, 1);
    expect(mean(() => random.normal() ** 2)).toBeCloseTo(1, 1);
  });
});
