import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { pow } from "../src/numbers/pow.js";
import { createRandom } from "../src/numbers/random.js";

const { next, integer } = createRandom(1);
const cases = Array.from({ length: 5000 }).flatMap(() => [
  [3 * next(), 5 * next()],
  [next(), -1 / (1 + integer(20))],
  [200 * next() - 100, integer(80) - 40],
  [Number(`${1 + 8 * next()}e${integer(630) - 323}`), 4 * next() - 2],
  [10, integer(700) - 350],
  [1 + 1e-6 * next(), 1e8 * next()],
]);

test("pow is within rounding of this engine's power", () => {
  const far = cases.filter(([base, exponent]) => {
    const [ours, theirs] = [pow(base, exponent), base ** exponent];
    return ours !== theirs && !(Math.abs(ours - theirs) <= 4 * Number.EPSILON * Math.abs(theirs) + Number.MIN_VALUE);
  });
  expect(far).toEqual([]);
});

test("pow has the bits that ** has on Node 20", () => {
  const results = Float64Array.from(cases, ([base, exponent]) => pow(base, exponent));
  expect(createHash("sha256").update(results).digest("hex").slice(0, 16)).toBe("9275806cb49e661f");
});

test("pow treats the special values as the language does", () => {
  const special = [0, -0, 1, -1, 4, -4, 0.5, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN];
  for (const base of special.filter((value) => value !== 0.5)) {
    for (const exponent of [...special, 3, 1e300, -1e300]) expect(pow(base, exponent)).toBe(base ** exponent);
  }
});
