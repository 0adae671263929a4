import { expect, test } from "vitest";
import { parseContainer, readProblem, readSolution } from "../src/index.js";
import { arrange, plugins, refusal, write } from "./support.js";

const dish = {
  name: "dish",
  dimension: 3,
  container: { type: "hyperboloid", a: 2, b: 3 },
  clearance: { pair: 0.1, lid: 1, pairs: [[0, 1, 0.5]] },
  spheres: [{ radius: 1.2, count: 3 }],
};
const text = JSON.stringify(dish);
const solution = arrange({ type: "ball" }, 2, [
  [1, -1, 0],
  [1, 1, 0],
]);

test("JSON is known by its content, in any encoding", () => {
  expect(readProblem(Buffer.from(`\ufeff\r\n${text}`, "utf16le"), { fileName: "dish.txt" })).toEqual(dish);
});

test("options override the file, and leave the rest", () => {
  const notes = [];
  const options = { container: { type: "hyperboloid", b: 5 }, dimension: 2, clearance: 0, wallClearance: 2 };
  expect(readProblem(text, { ...options, onNote: (note) => notes.push(note) })).toEqual({
    ...dish,
    dimension: 2,
    container: { type: "hyperboloid", a: 2, b: 5 },
    clearance: { ...dish.clearance, pair: 0, wall: 2 },
  });
  expect(notes).toEqual([expect.stringContaining("clearance.pairs")]);
  expect(readProblem(text, { container: { type: "ball" } }).container).toEqual({ type: "ball" });
});

test("a bad option is not blamed on the file", () => {
  expect(() => readProblem(text, { fileName: "dish.json", dimension: 1e6 })).toThrow(/^dimension.*limit of 32/);
});

test.for([
  [text.replace("radius", "raduis"), /"raduis" in spheres\[0\]; did you mean "radius"/],
  [text.replace("dimension", "dimensions"), /did you mean "dimension"/],
  [text.replace('"count":3', '"count":3,\n"count":4'), /line 2.*Duplicate key 'count'/],
  [text.replace('"radius":1.2', '"__proto__":{"radius":1}'), /__proto__/],
  [text.replace("1.2", "NaN"), /no NaN/],
  [text.replace("1.2", "1e999"), /spheres\[0\]\.radius/],
  [text.replace("1.2", "1e-99999"), /too many digits/],
  [text.replace('"count":3', '"count":2.5'), /spheres\[0\]\.count/],
  [text.replace("[0,1,", "[0,3,"), /clearance\.pairs\[0\]\[1\]/],
  [text.replace("}]}", "},\n]}"), /line 2, column 1: remove the comma/],
  [text.replace('"name"', "// a dish\n"), /no comments/],
  [text.replace('"name"', "“name”"), /straight double quotes/],
  [text.slice(0, -9), /ends too early/],
  ["[1, 2]", /must be an object/],
  ['{"a":'.repeat(1e5), /nested too deeply/],
  ['{"spheres": [{"radius": 1}]}', /`container: .*`dimension: 3`/],
])("fault %# in JSON is named", ([input, cause]) => {
  expect(refusal(() => readProblem(input)).message).toMatch(cause);
});

test("a solution gives its problem, and reads back whole with one sphere on a line", () => {
  const whole = { format: "phipack-solution/1", ...solution, seed: 7, strategy: "search" };
  const written = write(".json", whole);
  expect(written.split("\n")).toContain('    {"radius":1,"center":[1,0]}');
  expect(JSON.parse(written)).toEqual(whole);
  expect(readSolution(written)).toEqual({ arrangement: whole, literals: new Map() });
  expect(readProblem(written)).toEqual(solution.problem);
});

test("a solution keeps the digits that a double loses", () => {
  const written = JSON.stringify(solution)
    .replace("[1,0]", "[0.99999999999999999999,1e-400]")
    .replace('"size":2', '"size":2.000000000000000000000')
    .replace('"radius":1', '"radius":1.00000000000000000001');
  const { arrangement, literals } = readSolution(written);
  expect(arrangement).toEqual(solution);
  expect(Object.fromEntries(literals)).toEqual({
    "problem.spheres.0.radius": "1.00000000000000000001",
    "spheres.1.center.0": "0.99999999999999999999",
    "spheres.1.center.1": "1e-400",
  });
});

test.for([
  [{ format: "phipack-solution/9" }, "format"],
  [{ size: "2" }, "size"],
  [{ density: "high" }, "density"],
  [{ spheres: solution.spheres.slice(1) }, "spheres"],
  [{ spheres: [null, null] }, "spheres[0]"],
  [{ spheres: [{ radius: 0.5, center: [0, 0] }, solution.spheres[1]] }, "spheres[0].radius"],
  [{ spheres: [{ radius: 1, center: [0, null] }, solution.spheres[1]] }, "spheres[0].center"],
])("a solution with %j is refused", ([change, field]) => {
  expect(refusal(() => readSolution(JSON.stringify({ ...solution, ...change }))).field).toBe(field);
});

test("a problem or a table is not a solution", () => {
  expect(() => readSolution(text)).toThrow(/not a solution/);
  expect(() => readSolution("radius\n1\n")).toThrow(/not a solution, a .pac file or a particle file/);
});

test.for([
  ["ball", { type: "ball" }],
  ["box:base=10x8", { type: "box", base: [10, 8] }],
  ["box:base=1e1", { type: "box", base: [10] }],
  ["hourglass: a = 2, waist=.5", { type: "hourglass", a: 2, waist: 0.5 }],
])("the container %s", ([flag, spec]) => {
  expect(parseContainer(flag, plugins)).toEqual(spec);
});

test.for([
  ["parabolid:p=2", /did you mean "paraboloid"/],
  ["cone:slop=2", /did you mean "slope"/],
  ["paraboloid:p=2,5", /"5" is not name=value.*p=2\.5/],
  ["paraboloid:p=", /container\.p must be a number/],
  ["paraboloid:p=0x10", /container\.p must be a number/],
  ["paraboloid:p=1,p=2", /twice/],
  ["box:base=10x", /joined by x/],
  ["ball:radius=2", /takes no parameters/],
])("the container %s is refused", ([flag, cause]) => {
  expect(refusal(() => parseContainer(flag, plugins)).message).toMatch(cause);
});
