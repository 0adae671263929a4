import { createRandom, type InputError } from "@phipack/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { recallFormula } from "../../src/formula/recall.js";
import { dimensionOfFormula, readFormula } from "../../src/formula/text/read.js";
import { holdsAt } from "../../src/formula/walls/surface.js";
import { conditions, unlessRefused } from "./texts.js";

function holds(text: string, point: number[]) {
  const { condition } = readFormula(text, point.length);
  return typeof condition === "boolean" ? condition : holdsAt(condition, point);
}

function refusalOf(run: () => unknown) {
  try {
    run();
  } catch (error) {
    expect((error as Error).name).toBe("InputError");
    return error as InputError;
  }
  return undefined;
}

describe("a formula's text", () => {
  test.each([
    ["-x^2 <= -3", [2, 0], true],
    ["x <= 2^3^2 - 500", [11, 0], true],
    ["x <= 2^-1", [0.6, 0], false],
    ["x <= 8/4/2", [1.5, 0], false],
    ["x ** 2 < 5 - 3 - 1", [1.1, 0], false],
    ["0 < x < y <= 1", [0.5, 0.4], false],
    ["not 0 < x < y", [0.5, 0.4], true],
    ["x > 0 or y > 0 and x > 5", [1, -1], true],
    ["not x > 0 and y > 0", [1, -1], false],
    ["max(x, y, 3) <= 2", [1, 1], false],
    ["max(x, 0) > 0", [-1, 0], false],
    ["max(x, 0) >= 0", [-1, 0], true],
    ["sqrt(x) < 1", [-1, 0], false],
    ["not sqrt(x) < 1", [-1, 0], false],
    ["2^x < x4", [3, 0, 0, 9], true],
  ])("%s at %j is %s", (text, point, expected) => {
    expect(holds(text, point)).toBe(expected);
  });

  test("means what it says, whatever its normal form does to it", () => {
    const random = createRandom(1);
    let compared = 0;
    const property = fc.property(conditions(2), ({ text, holds: expected }) => {
      const condition = unlessRefused(() => readFormula(text, 3).condition);
      for (let trial = 0; condition !== undefined && trial < 10; trial++) {
        const point = [0, 1, 2].map(() => 4 * random.next() - 2);
        if (expected(point) === undefined) continue;
        compared++;
        expect(typeof condition === "boolean" ? condition : holdsAt(condition, point), `${text} at ${point}`).toBe(
          expected(point),
        );
      }
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
    expect(compared).toBeGreaterThan(4000);
  });

  test.each([
    ["x^2 + y^2 <=", 13, "is missing"],
    ["x^2 + y^2", 1, "needs a comparison"],
    ["x^2 + y^2 = 1", 11, "compare with <="],
    ["2x < 1", 2, "an operator is missing"],
    ["(x < 1", 7, "column 1 is not closed"],
    ["x < 1)", 6, "no place here"],
    ["x < r", 5, '"r" is none of x, y, pi'],
    ["x < z", 5, "no z in 2 dimensions"],
    ["x² < 1", 2, "write ^2"],
    ["x < 1 && y < 1", 7, "write and"],
    ["tan(x) < 1", 1, "is no function"],
    ["x(y + 1) < 1", 1, "write x*(…)"],
    ["constructor(x) < 1", 1, "is no function"],
    ["x < __proto__", 5, "is none of"],
    ["process.exit(1)", 8, "no such character"],
    ["1 + (x < 1) < 2", 6, "where a number is needed"],
    ["x < 1/(2 - 2)", 6, "divides by zero"],
    ["x < sqrt(1 - pi)", 5, "not defined"],
    ["x < 1 and sin(pi) >= 0", 19, "too near 0"],
    ["x^101 < 1", 2, "limit of 100"],
    ["x < 1e99999", 5, "too large"],
    ["x < (10^100)^100", 13, "too large"],
    [`${"(".repeat(51)}x${")".repeat(51)} < 1`, 51, "limit of 50"],
    [`${"-".repeat(3000)}x < 1`, 51, "limit of 50"],
  ])("bad text %# is refused at its column", (text, column, words) => {
    const error = refusalOf(() => readFormula(text, 2));
    expect(error?.values.column).toBe(column);
    expect(error?.message).toMatch(new RegExp(`^Column ${column} `));
    expect(error?.message).toContain(words);
  });

  test("has a limit on its length, and may come up to it", () => {
    const text = `${"x + ".repeat(998)}y <= 100`;
    expect(holds(text, [0.1, 0])).toBe(true);
    expect(refusalOf(() => readFormula(`${text}0`, 2))?.message).toContain("limit of 4000");
  });

  test("is read or refused at one of its columns, whatever it is", () => {
    const words =
      "x y z x1 x0 pi 1 0 2.5 . 1e 1e9 + - * / ^ ** ( ) ( ) , < <= > >= = and or not abs sqrt min max exp log sin cos é ;";
    const soup = fc
      .array(fc.constantFrom(...words.split(" "), " ", "\n"), { maxLength: 20 })
      .map((all) => all.join(""));
    const damaged = fc
      .tuple(conditions(1), fc.nat(), fc.nat(3), fc.constantFrom("", ...words.split(" ")))
      .map(([{ text }, at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));
    const property = fc.property(fc.oneof(soup, damaged, fc.string({ unit: "binary" })), (text) => {
      const column = refusalOf(() => readFormula(text, 3))?.values.column ?? 1;
      expect(column).toBeGreaterThanOrEqual(1);
      expect(column).toBeLessThanOrEqual(text.length + 1);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("a formula's region", () => {
  test.each([
    ["x^2 + y^2 <= -1", "is empty"],
    ["x^2 + y^2 <= 1 and x + y >= 1.5", "is empty"],
    ["x^2 + y^2 <= 1 and x >= 1", "has no area"],
    ["x^2 <= 1", "has no end along y"],
    ["y >= x^2", "has no end along y"],
    ["x^2 + y^2 <= 1 or x >= 1e9", "has no end along x, y"],
  ])("%s %s", (text, words) => {
    expect(refusalOf(() => recallFormula(text, 2))).toMatchObject({
      code: "bad-shape",
      message: expect.stringContaining(words),
    });
  });

  const squares = Array.from({ length: 12 }, (_, k) => `x${k + 1}^2`).join("+");
  test.each([
    ["(sqrt(x^2+y^2)-1)^2 + z^2 <= 0.09", 0.18 * Math.PI ** 2, [1.3, 1.3, 0.3], 2e-3],
    ["x^2 + x*y + y^2 <= 1", (2 * Math.PI) / Math.sqrt(3), [Math.sqrt(4 / 3), Math.sqrt(4 / 3)], 1e-4],
    ["x^2 - 2e6*x + y^2 + 1e12 <= 1", Math.PI, [1e6 + 1, 1], 1e-4],
    ["x^2 + y^2 <= 1e-18", Math.PI * 1e-18, [1e-9, 1e-9], 1e-4],
    ["0 <= y <= log(x) and x <= 4", 4 * Math.log(4) - 3, [4, Math.log(4)], 1e-4],
    ["(x-9)^2 + y^2 <= 1 or abs(x) + abs(y) <= 0.5", Math.PI + 0.5, [10, 1], 1e-4],
    [`${squares} <= 1`, Math.PI ** 6 / 720, new Array(12).fill(1), 1e-4],
  ])("%s has its box and its volume", (text, exact, high, tolerance) => {
    const n = dimensionOfFormula(text);
    const { box, length, volume, mostVolume } = recallFormula(text, n).measures;
    expect(Math.abs((volume * length ** n) / exact - 1)).toBeLessThan(tolerance);
    expect(mostVolume * length ** n).toBeGreaterThan(exact);
    for (const [k, side] of box.entries()) {
      expect(side.high).toBeGreaterThanOrEqual(high[k]);
      expect(side.high).toBeLessThan(high[k] + 1e-3 * length);
    }
  });
});
