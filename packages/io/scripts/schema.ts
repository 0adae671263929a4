// Makes problem.schema.json from the rules that the parser goes by. test/schema.test.ts compares or rewrites the file.
import * as containers from "@phipack/containers";
import { is, objectives, problemRule, problemRules, rangeRule, rowRules, stockRules } from "@phipack/core/internal";
import { meshRule, outlineRule } from "../../containers/src/drawn/rules.js";
import { distributionRule, distributions } from "../src/distribution/expand.js";

/** What an editor shows for each key. */
const descriptions: Readonly<Record<string, string>> = {
  $schema: "For editors. phipack ignores it.",
  unit: "The unit of every length, such as mm. It is converted only to that of a drawing.",
  goal: Object.entries(objectives)
    .map(([name, { summary }]) => `${name}: ${summary}.`)
    .join(" "),
  size: "The container's size, where it is given.",
  density: "The spheres' share of the container's volume. It sets the size or, with a size, a count of any.",
  periodic: "For each axis, whether it repeats: any axes of a box or cube, and the last of a cylinder.",
  structure: "densest allows lattices; random is disordered; settled is disordered, and at rest under gravity.",
  container: "A type and its parameters. `phipack list` shows them, with those of plugins.",
  points: "The corners of an outline, not closed.",
  holes: "The holes in an outline.",
  vertices: "The points of a mesh, as [x, y, z].",
  triangles: "The faces of a mesh, as three vertex numbers from 0.",
  clearance: "Least gaps between surfaces. Each defaults to 0.",
  pair: "Between any two spheres.",
  wall: "From every wall but the lid.",
  lid: "From the lid.",
  pairs: "[i, j, gap] overrides pair for spheres i and j, numbered from 0 after expanding count.",
  count: "How many, or any for as many as fit. 1 by default; a distribution needs it.",
  value: "What one sphere is worth, where spheres may be left out. By default, its volume.",
  required: "Where spheres may be left out, the whole row must be placed.",
  center: "Pins one sphere here.",
  run: "Of the rows with one number, a row is placed only if all before it are.",
  stock: "Containers on offer, in place of container and size. The goal is then the least total cost.",
  cost: "Of one container. By default, its volume.",
  maxMass: "The most mass in one container.",
  maxFill: "The greatest share of one container's volume, with each sphere counted as solid.",
  maxBins: "The most containers for one group.",
  massUnit: "The unit of every mass, such as kg. It is only shown.",
  innerDiameter: "In 2D, makes a ring, in whose hole other circles and rings may lie.",
  mass: "Of one sphere.",
  group: "Rows of different groups never share a container. Stock with a group serves only that one.",
  class: "For clearance.classes.",
  classes: "[a, b, gap] overrides pair between spheres of the classes a and b.",
  wallClearance: "Overrides clearance.wall.",
  distribution: "By number, but for a sieve curve, which is straight between sieves on a logarithmic size axis.",
  min: "The least size that is drawn, or the least value of a free parameter.",
  max: "The greatest size that is drawn, or the greatest value of a free parameter.",
  sd: "The standard deviation.",
  sigma: "The standard deviation of the natural logarithm of the size.",
  sizes: "The sieve openings.",
  passing: "The percentage that passes each sieve.",
  seed: "The same seed draws the same sizes. By default, the number of the row.",
};

function describe(key: string, value: object): object {
  if (key !== "properties") return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, one]) => [name, { description: descriptions[name], ...one }]),
  );
}

const drawnSizes = Object.keys(distributions).map((name) => distributionRule([name]).schema);
const size = { ...is.anything, schema: { $ref: "#/$defs/size" } };

const row = {
  ...is.object({ ...rowRules, radius: size, diameter: size }).schema,
  oneOf: [{ required: ["radius"] }, { required: ["diameter"] }],
  // A distribution needs a count.
  anyOf: [{ required: ["count"] }, { properties: { radius: is.length.schema, diameter: is.length.schema } }],
};

const parameter = { ...is.anything, schema: { anyOf: [is.gap.schema, rangeRule.schema] } };

const container = {
  ...problemRules.container.schema,
  properties: {
    type: { ...is.text.schema, examples: Object.values(containers).map(({ name }) => name) },
    ...(outlineRule.schema.properties as object),
    ...(meshRule.schema.properties as object),
  },
  additionalProperties: { anyOf: [parameter.schema, is.list(parameter, "").schema] },
};

const stockRow = is.object({ ...stockRules, container: { ...is.anything, schema: container } }, ["container"]).schema;

const schema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "phipack problem",
  ...problemRule.schema,
  oneOf: [{ required: ["container"] }, { required: ["stock"] }],
  properties: {
    ...(problemRule.schema.properties as object),
    container,
    stock: { ...problemRules.stock.schema, items: stockRow },
    spheres: { ...problemRules.spheres.schema, items: row },
  },
  $defs: { size: { anyOf: [is.length.schema, ...drawnSizes] } },
};

export const schemaText: string = `${JSON.stringify(schema, describe, 2)}\n`;
