import { checkFigures, readSolution, verify } from "phipack";
import { expect, test } from "vitest";

// Every gap and every limit of this plan is met exactly.
const text = JSON.stringify({
  format: "phipack-solution/3",
  stock: [0, 1],
  cost: 12.5,
  leastCost: 0,
  problem: {
    dimension: 2,
    goal: "cheapest",
    maxMass: 0.6,
    maxBins: 1,
    stock: [
      { container: { type: "rectangle", sides: [22, 10] }, cost: 10, count: 1, group: "steel" },
      { container: { type: "ball" }, size: 5, cost: 2.5, maxFill: 0.36 },
    ],
    clearance: { pair: 1, classes: [["a", "b", 2]] },
    spheres: [
      { diameter: 10, innerDiameter: 8, mass: 0.1, group: "steel", class: "a" },
      { diameter: 4, mass: 0.2, group: "steel" },
      { diameter: 10, mass: 0.3, group: "steel", class: "b" },
      { diameter: 6, group: "brass" },
    ],
  },
  spheres: [
    { radius: 5, center: [5, 5], row: 0, bin: 0 },
    { radius: 2, center: [5.6, 5.8], row: 1, bin: 0 },
    { radius: 5, center: [17, 5], row: 2, bin: 0 },
    { radius: 3, center: [0, 2], row: 3, bin: 1 },
  ],
});

function judge(from, to) {
  expect(text).toContain(from);
  const { arrangement, literals } = readSolution(text.replace(from, to));
  return verify(arrangement, { literals });
}

test("a plan that meets every gap and limit exactly is feasible", () => {
  expect(judge("", "")).toEqual({ feasible: true, verification: "exact", worst: expect.objectContaining({ gap: 0 }) });
});

// The changes are too small for a double.
const hair = "0".repeat(24);
test.each([
  ["a disc that crosses into its ring", "5.6,", `5.6${hair}1,`, [0, 1]],
  ["a narrower hole", '"innerDiameter":8', `"innerDiameter":7.${"9".repeat(24)}`, [0, 1]],
  ["a wider gap between two classes", '"b",2]', `"b",2.${hair}1]`, [0, 2]],
  ["a shorter sheet", "[22,10]", `[21.${"9".repeat(24)},10]`, [2]],
  ["a disc outside the second bin", "[0,2]", `[0,2.${hair}1]`, [3]],
])("%s is not feasible", (_, from, to, spheres) => {
  expect(judge(from, to)).toMatchObject({ feasible: false, worst: { spheres } });
});

test.each([
  ["mass", '"mass":0.3', `"mass":0.3${hair}1`, /^Bin 0 has a mass .* over its maxMass of 0.6/],
  ["the stock's own limit on mass", '"count":1', '"count":1,"maxMass":0.5', /over its maxMass of 0.5/],
  ["fill", '"maxFill":0.36', `"maxFill":0.35${"9".repeat(24)}`, /^Bin 1 has a fill/],
  ["supply", '"count":1', '"count":0', /stock\[0\] is used for 1 .* count is 0/],
  ["the groups of a bin", '"mass":0.2,"group":"steel"', '"mass":0.2', /^Bin 0 mixes/],
  ["the group of the stock", '"cost":2.5', '"cost":2.5,"group":"steel"', /^Bin 1 .*"brass".*only the group "steel"/],
  ["maxBins", '"brass"', '"steel"', /"steel" take 2 bins, but maxBins is 1/],
  ["cost", '"cost":12.5', '"cost":12', /^cost is 12, but the bins cost 12.5/],
])("the rule on %s is checked", (_, from, to, fault) => {
  expect(judge(from, to)).toMatchObject({ feasible: false, fault: expect.stringMatching(fault) });
});

test.each([
  ['"stock":[0,1]', '"stock":[0]', "spheres[3].bin"],
  ['"stock":[0,1]', '"stock":[0,2]', "stock[1]"],
  ['"stock":[0,1],', "", "stock"],
])("a plan with %s as %s is malformed", (from, to, field) => {
  expect(() => judge(from, to)).toThrow(expect.objectContaining({ name: "InputError", field }));
});

test("a least cost that cannot be proved gives way to one that can", () => {
  const stated = JSON.parse(text);
  const problem = {
    ...stated.problem,
    stock: [...stated.problem.stock, { container: { type: "ball" }, size: 4, cost: 1 }],
  };
  const { solution, notices } = checkFigures({ ...stated, problem, leastCost: 12.5, stopReason: "optimal" });
  expect([solution.leastCost, solution.stopReason, notices.map(({ field }) => field)]).toEqual([
    11,
    undefined,
    ["leastCost", "stopReason"],
  ]);
});
