import { verify } from "@phipack/geometry";
import { expect, test } from "vitest";
import { readProblem, readSolution } from "../src/index.js";
import { arrange, formatOf, pluginOf, refusal, write } from "./support.js";

const pac = (type, container, item, ...rows) =>
  ["#PACKING", "#CONTAINER", type, 1, container, "#CONTENT", item, rows.length, ...rows, ""].join("\n");

function judge(text) {
  const { arrangement, literals } = readSolution(text);
  return verify(arrangement, pluginOf(arrangement), literals);
}

test.for([
  [pac("Circle", "2\t10 -1", "Circle", "1  11 -1"), arrange({ type: "ball" }, 2, [[1, 1, 0]])],
  [pac("HyperSphere4d", "2 0 0 0 0", "HyperSphere4d", "1 0 0 0 1"), arrange({ type: "ball" }, 2, [[1, 0, 0, 0, 1]])],
  [pac("Square", "0.3 0 0 0", "Circle", "0.1 -0.2 0.2"), arrange({ type: "cube" }, 0.6, [[0.1, 0.1, 0.5]])],
  [pac("CubeAA", "2 1 1 1", "Sphere", "1 0 1 2"), arrange({ type: "cube" }, 4, [[1, 1, 2, 3]])],
  [pac("RectangleAA", "3 1 0 0", "Circle", "1 2 0"), arrange({ type: "box", base: [6] }, 2, [[1, 5, 1]])],
])("moves %j into phipack's frame", ([text, arrangement]) => {
  expect(readSolution(text.replaceAll("\n", " \r\n\r\n")).arrangement).toEqual(arrangement);
  expect(readProblem(text)).toEqual(arrangement.problem);
  expect(judge(text).feasible).toBe(true);
});

test("an overlap that no double can show is found, and a touch is allowed", () => {
  const inSquare = (half, x) => judge(pac("SquareAA", `${half} 0.7 0`, "Circle", `0.1 ${x} 0`));
  expect(inSquare("0.30000000000000000001", "0.90000000000000000001").feasible).toBe(true);
  expect(inSquare("0.30000000000000000001", "0.90000000000000000002").feasible).toBe(false);
  expect(judge(pac("Circle", "1 0 0", "Circle", "1.00000000000000000001 0 0")).feasible).toBe(false);
});

test.for([1e-9, 1, 1e12])("a cube with no room to spare verifies when read back, at scale %d", (scale) => {
  const [radius, size] = ["0.30000000000000004", "1.9999999999999998"].map((digits) => Number(digits) * scale);
  const cube = arrange({ type: "cube" }, size, [[radius, radius, radius, size / 2]]);
  const text = write(".pac", cube);
  expect(text).toMatch(/^#PACKING\n#CONTAINER\nCubeAA\n1\n\S+ 0 0 0\n#CONTENT\nSphere\n1\n/);
  expect(readSolution(text)).toEqual({ arrangement: cube, literals: new Map() });
  expect(judge(text)).toMatchObject({ feasible: true, worst: { gap: 0 } });
});

test("half a diameter is written exactly", () => {
  const diameter = 0.7000000000000001;
  const ball = arrange({ type: "ball" }, 1, [[diameter / 2, 0, 0]]);
  const text = write(".pac", { ...ball, problem: { ...ball.problem, spheres: [{ diameter }] } });
  expect(text).toContain("\n0.35000000000000005 0 0\n");
});

test("holds balls in any dimension, and cubes in two or three", () => {
  const { refuse } = formatOf(".pac");
  expect(write(".pac", arrange({ type: "ball" }, 1, [[1, 0, 0, 0, 0, 0]]))).toContain("HyperSphere5d");
  expect(refuse({ container: { type: "cube" }, dimension: 4, spheres: [] })).toMatch(/not 4/);
  expect(refuse({ container: { type: "cone" }, dimension: 2, spheres: [] })).toMatch(/ball or a cube/);
});

const two = pac("Circle", "2 0 0", "Circle", "1 1 0", "1 -1 0");

test.for([
  [two.replace("1 -1 0\n", ""), /ends before sphere 2 of 2/],
  [`${two}1 0 0\n`, /line 11, the file goes on/],
  [two.replace("1 1 0", "1 1"), /line 9.*needs 3 numbers/],
  [two.replace("1 1 0", "1 1,5 0"), /line 9, "1,5"/],
  [two.replace("1 1 0", "0 1 0"), /line 9.*positive/],
  [two.replace("Circle", "Cirlce"), /line 3.*did you mean "Circle"/],
  [two.replace("Circle\n2", "Circle\n1000000000"), /limit of 2000000/],
  [two.replace("Circle", "HyperSphere1000000d"), /limit of 32/],
  [pac("Circle", "2 0 0", "SquareAA", "1 0 0"), /must be spheres/],
  [pac("Circle", "2 0 0", "Sphere", "1 0 0 0"), /2 dimensions/],
  [pac("Square", "2 0 0 0.3", "Circle", "1 0 0"), /turned/],
])("fault %# is named", ([text, cause]) => {
  expect(refusal(() => readSolution(text)).message).toMatch(cause);
});
