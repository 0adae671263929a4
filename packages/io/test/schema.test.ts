import { createRequire } from "node:module";
import { mesh, outline } from "@phipack/containers";
import { containerParameters, isInputError } from "@phipack/core";
import { objectives } from "@phipack/core/internal";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { schemaText } from "../scripts/schema.js";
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

function faultOf(read) {
  try {
    return void read();
  } catch (error) {
    if (isInputError(error)) return error;
    throw error;
  }
}

test("the schema and the reader agree, but for rules that relate one value to another", () => {
  const relations =
    /sphere number from|names sphere 0 twice|no less than min|leaves at least|reaches zero|cumulative percentages|center must be a list of \d+ numbers, not a list of 3|needs a floor|periodic must be a list of \d+, .* not a list of 3/;
  const verdicts = [everything, ...mutations(everything)].map((problem) => {
    const text = JSON.stringify(problem);
    return { text, fault: faultOf(() => readProblem(text))?.message, isValid: isValid(JSON.parse(text)) };
  });
  expect(verdicts[0]).toMatchObject({ fault: undefined, isValid: true });
  expect(verdicts.filter(({ fault, isValid }) => isValid === Boolean(fault) && !relations.test(fault))).toEqual([]);
  expect(verdicts.filter(({ isValid }) => !isValid).length).toBeGreaterThan(500);
});

test("the file is current; to rewrite it, run this test with --update", async () => {
  await expect(schemaText).toMatchFileSnapshot("../problem.schema.json");
});

test.for([outline, mesh])("the schema and the $name agree, but for its geometry", (plugin) => {
  const { example, dimension } = plugin.drawn;
  const verdicts = [example, ...mutations(example)]
    .filter(({ type, stray }) => type === plugin.name && !stray)
    .map((container) => JSON.parse(JSON.stringify({ dimension, container, spheres: [{ radius: 1 }] })))
    .map((problem) => ({
      problem,
      isValid: isValid(problem),
      fault: faultOf(() => containerParameters(plugin, problem)),
    }));
  const isBeyondSchema = ({ code, values }) =>
    ["bad-shape", "missing"].includes(code) || /^a vertex number/.test(values.wanted);
  expect(verdicts[0]).toMatchObject({ fault: undefined, isValid: true });
  expect(verdicts.filter(({ fault, isValid }) => (isValid ? fault && !isBeyondSchema(fault) : !fault))).toEqual([]);
  expect(verdicts.filter(({ isValid }) => !isValid).length).toBeGreaterThan(100);
});

test("the schema lists every objective", () => {
  expect(schema.properties.goal.enum).toEqual(Object.keys(objectives));
});
