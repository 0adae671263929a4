import { expect, test } from "vitest";
import { decimalSum, nearestDouble } from "../src/numbers/decimal-sum.js";
import { Interval } from "../src/numbers/interval.js";
import { createRandom } from "../src/numbers/random.js";
import { Rational } from "../src/numbers/rational.js";

/** A double as the fraction that it is, and not as the decimal that it is written as. */
function exactly(x) {
  let [whole, denominator] = [x, 1n];
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  return new Rational(BigInt(whole), denominator);
}

const holds = ({ low, high }, value) => exactly(low).compare(value) <= 0 && exactly(high).compare(value) >= 0;

test("every operation holds the exact result, and is little wider", () => {
  const random = createRandom(1);
  const draw = () =>
    Number(((random.next() - 0.3) * 10 ** (random.integer(40) - 20)).toPrecision(1 + random.integer(16)));
  for (let round = 0; round < 500; round++) {
    const [a, b] = [draw(), draw()];
    for (const operation of ["plus", "minus", "times", "over"]) {
      const exact = Rational.of(a)[operation](Rational.of(b));
      expect(holds(Interval.of(a)[operation](Interval.of(b)), exact)).toBe(true);
      expect(holds(Interval.of(exact), exact)).toBe(true);
    }
    const size = Rational.of(Math.abs(a));
    const fifth = Interval.of(size).power(5);
    expect(holds(fifth, size.squared().squared().times(size))).toBe(true);
    expect(fifth.high / fifth.low).toBeLessThan(1 + 2e-14);
    const { low, high } = Interval.of(size).sqrt();
    expect([exactly(low).squared().compare(size), exactly(high).squared().compare(size)]).toEqual([-1, 1]);
  }
});

test("overflow, underflow and division by zero lose nothing", () => {
  expect(Interval.of(1e300).times(1e300)).toMatchObject({ low: Number.MAX_VALUE, high: Infinity });
  expect(Interval.of(1e-300).power(2).high).toBeGreaterThan(0);
  expect(Interval.of(1).over(new Interval(-1, 1))).toMatchObject({ low: -Infinity, high: Infinity });
  expect(new Interval(0).times(Infinity)).toMatchObject({ low: -Infinity, high: Infinity });
});

test("a long sum stays narrow", () => {
  const { low, high } = Interval.sum(100_000, () => Interval.of(0.1));
  expect([low < 10_000, high > 10_000, high - low < 2e-10]).toEqual([true, true, true]);
});

test("values are summed as the decimals that they are written as", () => {
  expect(nearestDouble(decimalSum([[3, 0.7]]))).toBe(2.1);
  const beside = (count) =>
    decimalSum([
      [1, 1e40],
      [count, 1e-40],
    ]);
  expect([nearestDouble(beside(2)), beside(2).compare(beside(1))]).toEqual([1e40, 1]);
});
