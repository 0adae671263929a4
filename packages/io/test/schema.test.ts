import { createRequire } from "node:module";
import { goals, isInputError, limits } from "@phipack/core";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { readProblem } from "../src/index.js";

const schema = createRequire(import.meta.url)("@phipack/io/problem.schema.json");
const isValid = new Ajv2020({ strictTypes: false }).compile(schema);

const everything = {
  $schema: "problem.schema.json",
  name: "all",
  unit: "mm",
  dimension: 3,
  goal: "fit",
  size: 20,
  density: 0.5,
  periodic: [true, false, false],
  structure: "settled",
  container: { type: "ball" },
  clearance: { pair: 0.1, wall: 0, lid: 1, pairs: [[0, 1, 0.5]] },
  spheres: [
    { radius: 1.2, count: 3, label: "a", wallClearance: 0.4 },
    { diameter: 2, value: 3, required: true },
    { radius: 1, center: [0, -1, 2] },
    { radius: 1, run: 0 },
    { radius: 1, count: "any" },
    { count: 2, radius: { distribution: "uniform", min: 1, max: 2, seed: 4 } },
    { count: 2, radius: { distribution: "normal", mean: 2, sd: 0.5, min: 1, max: 3 } },
    { count: 2, diameter: { distribution: "lognormal", median: 2, sigma: 0.5, min: 1, max: 3 } },
    { count: 2, diameter: { distribution: "sieve", by: "mass", sizes: [1, 2], passing: [0, 100] } },
  ],
};

const values = [undefined, null, true, "text", [], {}, -1, 0, 1e-31, 1.5, 2, 33, 2_000_001, 1e31];

/** The value with one member, at any depth, replaced, removed or added. */
function* mutations(value) {
  if (typeof value !== "object") return;
  const isList = Array.isArray(value);
  if (!isList) yield { ...value, stray: 1 };
  for (const [key, member] of Object.entries(value)) {
    for (const other of [...values, ...mutations(member)])
      yield isList ? value.with(key, other) : { ...value, [key]: other };
  }
}

function complaint(text) {
  try {
    return void readProblem(text);
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
}

test("the schema and the reader agree, but for rules that relate one value to another", () => {
  const relations =
    /sphere number from|names sphere 0 twice|no less than min|leaves at least|reaches zero|cumulative percentages|center must be a list of \d+ numbers, not a list of 3|needs a floor|periodic must be a list of \d+, .* not a list of 3/;
  const verdicts = [everything, ...mutations(everything)].map((problem) => {
    const text = JSON.stringify(problem);
    return { text, fault: complaint(text), isValid: isValid(JSON.parse(text)) };
  });
  expect(verdicts[0]).toMatchObject({ fault: undefined, isValid: true });
  expect(verdicts.filter(({ fault, isValid }) => isValid === Boolean(fault) && !relations.test(fault))).toEqual([]);
  expect(verdicts.filter(({ isValid }) => !isValid).length).toBeGreaterThan(500);
});

test("the schema has the reader's limits", () => {
  const { properties, $defs } = schema;
  expect(properties.dimension.maximum).toBe(limits.dimension);
  expect($defs.row.properties.count.maximum).toBe(limits.count);
  expect($defs.length).toMatchObject({ minimum: limits.smallestLength, maximum: limits.largestLength });
});

test("the schema lists every goal", () => {
  expect(schema.properties.goal.enum).toEqual(Object.keys(goals));
});
