import { expect, test } from "vitest";
import { createRandom } from "../src/numbers/random.js";
import { formatCount, formatNumber, ordinal } from "../src/summary/numbers.js";
import { summarize } from "../src/summary/summary.js";

test("a number is rounded to the side that is asked for, by less than its last digit", () => {
  const random = createRandom(1);
  for (let round = 0; round < 5000; round++) {
    const mantissa = round % 3 ? 1 + 9 * random.next() : 1 + 1e-9 * random.normal();
    const value = (round % 2 ? 1 : -1) * mantissa * Number(`1e${random.integer(60) - 30}`);
    const [down, up] = ["down", "up"].map((side) => Number(formatNumber(value, side)));
    expect([down <= value, value <= up, up - down <= 1.001e-6 * Math.abs(value)], String(value)).toEqual([
      true,
      true,
      true,
    ]);
  }
});

test.each([
  [3.7500000000047597, "up", "3.750001"],
  [3.75, "up", "3.75"],
  [0.1 + 0.2, "down", "0.3"],
  [0.99999999, "down", "0.9999999"],
  [9.9999999, "up", "10"],
  [0, "down", "0"],
  [123456789, "up", "1.234568e8"],
])("%d rounded %s is %s", (value, side, text) => {
  expect(formatNumber(value, side)).toBe(text);
});

test("ordinals count from 1 what files count from 0", () => {
  const names = [0, 1, 2, 3, 10, 11, 12, 20, 110].map((index) => ordinal(index));
  expect(names).toEqual(["1st", "2nd", "3rd", "4th", "11th", "12th", "13th", "21st", "111th"]);
  expect([ordinal(0, "sheet"), formatCount(1234567)]).toEqual(["1st sheet", "1,234,567"]);
});

const ball = { name: "ball", sizeName: "radius" };
const disc = (row, bin) => ({ radius: 1, center: [0, 0], row, bin });
function summaryOf(keys, solution, terms) {
  const problem = {
    dimension: 2,
    unit: "mm",
    container: { type: "ball" },
    spheres: [{ radius: 1, count: 3 }],
    ...keys,
  };
  return summarize({ problem, size: problem.size, ...solution }, ball, terms);
}
const texts = (figures) => figures.map(({ name, text }) => `${name} ${text}`);

test("a size that is needed is rounded up, and its lower bound down", () => {
  const solution = { size: 2.15470051, lowerBound: 1.99999999, spheres: [disc(0), disc(0), disc(0)] };
  const { sizes, figures } = summaryOf({}, solution);
  expect(texts([...sizes, ...figures])).toEqual([
    "radius 2.154701 mm",
    "diameter 4.309402 mm",
    "lower bound 1.999999 mm",
  ]);
  const asBore = summaryOf({}, solution, { item: "cable", size: { label: "bore", factor: 2 } });
  expect([asBore.contents, ...texts(asBore.sizes)]).toEqual(["3 cables", "bore 4.309402 mm"]);
});

test("a choice of items says what is left over, and is proved best only at its bound", () => {
  const keys = { goal: "fill", size: 2, spheres: [{ radius: 1, count: 3, value: 5 }] };
  const [open, best] = [15, 10].map((upperBound) => summaryOf(keys, { spheres: [disc(0), disc(0)], upperBound }));
  expect([open.contents, ...texts(open.figures)]).toEqual([
    "2 circles placed, 1 left over",
    "value 10",
    "upper bound 15 (3 circles)",
  ]);
  expect(texts(best.figures)).toEqual(["value 10, proved best"]);
});

test("many bins are counted from the spheres, whatever the record says", () => {
  const solution = { spheres: [disc(0, 0), disc(0, 1), disc(0, 1)], bins: 1, leastBins: 1 };
  const { headline, contents, figures } = summaryOf({ goal: "fewest", size: 2 }, solution, {
    item: "disc",
    bin: "sheet",
  });
  expect([headline.text, contents, ...texts(figures)]).toEqual([
    "2 sheets",
    "3 discs on 2 sheets",
    "sheets 2",
    "lower bound 1 sheet",
  ]);
});
