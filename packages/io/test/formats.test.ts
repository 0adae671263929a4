import { expect, test } from "vitest";
import { dataFormats } from "../src/index.js";
import { arrange, formatOf, pluginOf, readTable, write } from "./support.js";

const inDimension = (n) => arrange({ type: "ball" }, 2, [[1, ...new Array(n).fill(0.25)]]);

test.for([
  [2, ".json .csv .cuts.csv .xyzr .xyz .vtk .lmp .dxf .pac"],
  [3, ".json .csv .cuts.csv .xyzr .xyz .vtk .lmp .stl .pac"],
  [4, ".json .csv .cuts.csv .pac"],
])("in %i dimensions there are %s", ([n, extensions]) => {
  const solution = inDimension(n);
  const refusing = dataFormats.filter(({ refuse }) => refuse(solution.problem));
  const able = dataFormats.filter((format) => !refusing.includes(format));
  expect(able.map(({ extension }) => extension).join(" ")).toBe(extensions);
  for (const { extension } of refusing) expect(() => write(extension, solution)).toThrow(`not ${n}`);
});

test(".xyzr has four numbers on every line, also in 2D", () => {
  expect(write(".xyzr", inDimension(2))).toBe("0.25 0.25 0 1\n");
});

test(".csv numbers its axes past three dimensions", () => {
  expect(write(".csv", inDimension(4))).toBe("index,x1,x2,x3,x4,radius,diameter,label\n0,0.25,0.25,0.25,0.25,1,2,\n");
});

test.for(["=1+1", "+A1", "-2", "@SUM(A1)", '=A1,"x"\nnext', "Größe"])(".csv keeps the label %j as text", (label) => {
  const { problem, size, spheres } = arrange({ type: "ball" }, 3, [[1, -1.5, 0]]);
  const text = write(".csv", { problem: { ...problem, unit: "mm" }, size, spheres: [{ ...spheres[0], label }] });
  const isFormula = label !== "Größe";
  expect(text).toContain(`\n0,-1.5,0,1,2,"mm","${isFormula ? "'" : ""}${label[0]}`);
  expect(text.startsWith("\ufeff")).toBe(!isFormula);
  expect(readTable(text)).toMatchObject({ unit: "mm", spheres: [{ radius: 1, label }] });
});

test.for([
  ["mm", "$INSUNITS 70 4 9 $MEASUREMENT 70 1 9"],
  ["inches", "$INSUNITS 70 1 9 $MEASUREMENT 70 0 9"],
  ["mil", "$INSUNITS 70 9 9 $MEASUREMENT 70 0 9"],
  ["beads", "$INSUNITS 70 0 9 $EXTMIN"],
])(".dxf states the unit %s for readers of either header variable", ([unit, header]) => {
  const solution = inDimension(2);
  const text = write(".dxf", { ...solution, problem: { ...solution.problem, unit } });
  expect(text.replaceAll("\n", " ")).toContain(header);
});

test.for([".json", ".csv", ".xyzr", ".xyz", ".vtk", ".lmp", ".dxf", ".pac"])(
  "%s comes in short pieces",
  (extension) => {
    const rows = Array.from({ length: 6000 }, (_, at) => [0.1 + 0.2, at / 7, -at / 9]);
    const solution = arrange({ type: "ball" }, 2000, rows);
    const pieces = [...formatOf(extension).chunks(solution, pluginOf(solution))];
    expect(pieces.length).toBeGreaterThan(2);
    expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(100_000);
    const text = pieces.join("");
    expect(rows.filter(([, x], at) => at % 100 === 99 && !text.includes(String(x)))).toEqual([]);
  },
);
