import { expect, test } from "vitest";
import { readDrawing } from "../src/drawing/index.js";
import { expandDistributions, readProblem, readSizes, readSolution } from "../src/index.js";
import { inBall, mentions, readTable, refusal } from "./support.js";

const problem = (more) => JSON.stringify({ ...inBall, spheres: [{ radius: 1 }], ...more });

test.for([
  ["radius\n1\n-2\n", "bad-value", "line 3", { wanted: "a positive number", given: '"-2"' }],
  ["1\n2\n", "ambiguous", "sizes", {}],
  ["radius,count\n1,2000000\n1,1\n", "over-limit", "line 3", { limit: 2_000_000 }],
  ['{"spheres": [,]}', "bad-syntax", "line 1", {}],
  [problem({ structure: "rndom" }), "unknown-name", "structure", { given: "rndom", choices: { length: 3 } }],
  [problem({ spheres: undefined }), "missing", "spheres", { wanted: "a list of at least one sphere" }],
  [problem({ spheres: [{ radius: 1, diameter: 2 }] }), "conflict", "spheres[0]", {}],
])("%j is refused with a code, a field and values, which outlast the file's name", ([input, code, field, values]) => {
  const error = refusal(() => readTable(input, { fileName: "a.txt" }));
  expect(error).toMatchObject({ code, field, values, message: expect.stringMatching(/^a\.txt: /) });
});

test("the options that an error advises mend it", () => {
  const advice = Object.assign({}, ...mentions(refusal(() => readProblem("radius\n1\n", { fileName: "a.csv" }))));
  expect(readProblem("radius\n1\n", advice)).toMatchObject({ container: { type: "ball" }, dimension: 3 });
});

const sieve = { distribution: "sieve", by: "mass", sizes: [1, 2], passing: [10, 100] };
const square = '<svg width="9mm" height="9mm" viewBox="0 0 9 9"><rect width="8" height="8"/></svg>';
const drawing = readDrawing(square, { fileName: "a.svg" });

test.for([
  [(listeners) => readProblem("d (cm)\n1\n", { drawing, ...listeners }), "converted", { from: "cm", to: "mm" }],
  [(listeners) => readSizes("radius,colour\n1,red\n", { dimension: 2, ...listeners }), "ignored", {}],
  [(listeners) => readSolution("1 1 0 1\n", { enclose: true, ...listeners }), "assumed", {}],
  [(listeners) => readDrawing(square, { fileName: "a.svg", unit: "in", ...listeners }), "adjusted", {}],
  [
    ({ onNote, onNotice }) =>
      expandDistributions({ ...inBall, spheres: [{ radius: sieve, count: 9 }] }, onNote, onNotice),
    "assumed",
    {},
  ],
])("reader %# tells each note once as text alone, and once as data", ([read, code, values]) => {
  const [calls, notices] = [[], []];
  read({ onNote: (...given) => calls.push(given), onNotice: (notice) => notices.push(notice) });
  expect(calls).toEqual(notices.map(({ message }) => [message]));
  expect(notices).toContainEqual(expect.objectContaining({ code, values }));
});
