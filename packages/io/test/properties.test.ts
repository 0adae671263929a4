import { isInputError, parseProblem } from "@phipack/core";
import { verify } from "@phipack/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readProblem, readSolution } from "../src/index.js";
import { arrange, inBall, pluginOf, readTable, write } from "./support.js";

const settings = { seed: 20, numRuns: 1000 };
const cube = arrange({ type: "cube" }, 4.5, [
  [1, 1, 1],
  [0.5, 3, 3.25],
]);
const files = [
  "1.5\n2\n0.25\n",
  'Title\nLabel;Diameter (mm);Qty\n"a;b";2,5;7\nc;1.200,5;0\n',
  '{"dimension":2,"container":{"type":"ball"},"spheres":[{"count":3,"radius":{"distribution":"normal","mean":5,"sd":1}}]}',
  write(".json", cube),
  write(".pac", cube),
  write(".csv", cube),
];
const scraps = [..."\n\t\r ,;.|\"'#-+e019{}[]:\\Ø\0", "", "radius", "count", "NaN", "null", "1e999", " mm", "sep=;\n"];
const edit = fc.tuple(fc.nat(400), fc.nat(4), fc.constantFrom(...scraps));
const splice = (text, [at, cut, scrap]) => [...text].toSpliced(at % (text.length + 1), cut, scrap).join("");
const damaged = fc
  .tuple(fc.constantFrom(...files), fc.array(edit, { maxLength: 4 }))
  .map(([file, edits]) => edits.reduce(splice, file));
const soup = fc.array(fc.constantFrom(...scraps), { maxLength: 25 }).map((parts) => parts.join(""));
const anything = fc.oneof({ arbitrary: damaged, weight: 5 }, soup, fc.uint8Array(), fc.json());

/** Runs `read` on many inputs. It may throw only a one-line `InputError`, and must both accept and refuse some. */
function survives(read) {
  const outcomes = new Set();
  const check = (input) => {
    try {
      read(input);
      outcomes.add("read");
    } catch (error) {
      if (!isInputError(error)) throw error;
      expect(error.message).toMatch(/^[^\n\r]{10,500}[.?]$/);
      expect(error.message).not.toMatch(/undefined|\[object/);
      outcomes.add("refused");
    }
  };
  fc.assert(fc.property(anything, check), settings);
  expect(outcomes.size).toBe(2);
}

test.for([undefined, "radius"])("any input gives a valid problem or a clear error (sizes: %s)", (sizes) => {
  survives((input) => {
    const problem = readProblem(input, { ...inBall, sizes });
    expect(() => parseProblem(problem)).not.toThrow();
  });
});

test("any input gives a solution that can be judged, or a clear error", () => {
  survives((input) => {
    const { arrangement, literals } = readSolution(input);
    const plugin = pluginOf(arrangement);
    if (plugin) expect(verify(arrangement, plugin, literals).worst.gap).not.toBeNaN();
  });
});

test("a table in any dialect gives its own numbers or a refusal for doubt, never other numbers", () => {
  const size = fc
    .tuple(fc.integer({ min: 1, max: 99_999 }), fc.nat(4))
    .map(([digits, places]) => digits / 10 ** places);
  const label = fc.stringMatching(/^x[a-z0-9,;|"\t\n é]{0,6}x$/);
  const rows = fc.array(fc.record({ diameter: size, count: fc.integer({ min: 2, max: 2000 }), label }), {
    minLength: 1,
  });
  const order = fc.shuffledSubarray(["diameter", "count", "label"], { minLength: 3 });
  const check = (spheres, keys, delimiter, mark, title) => {
    const cell = (value) => (typeof value === "number" ? String(value).replace(".", mark) : value);
    const quoted = (text) =>
      text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    const lines = [keys, ...spheres.map((row) => keys.map((key) => quoted(cell(row[key]))))];
    const text = title + lines.map((cells) => cells.join(delimiter)).join("\r\n");
    try {
      expect(readTable(text).spheres).toEqual(spheres);
    } catch (error) {
      if (!isInputError(error) || !/^"\d+[.,]\d{3}" on line \d+ may mean/.test(error.message)) throw error;
    }
  };
  const dialect = [fc.constantFrom(...",;\t|"), fc.constantFrom(...".,"), fc.constantFrom("", "Stock, May\n\n")];
  fc.assert(fc.property(rows, order, ...dialect, check), { ...settings, numRuns: 500 });
});

test("any cube comes back from .json and .pac digit for digit", () => {
  const length = fc.double({ min: 1e-20, max: 1e20, noNaN: true });
  const coordinate = fc.double({ min: -1e20, max: 1e20, noNaN: true }).map((x) => x + 0);
  const check = (size, rows, extension) => {
    const arrangement = arrange({ type: "cube" }, size, rows);
    expect(readSolution(write(extension, arrangement))).toMatchObject({ arrangement, literals: new Map() });
  };
  const rows = fc.array(fc.tuple(length, coordinate, coordinate), { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(length, rows, fc.constantFrom(".json", ".pac"), check), { ...settings, numRuns: 300 });
});
