// Makes problem.schema.json from the rules that the parser goes by. test/schema.test.ts compares or rewrites the file.
import * as containers from "@phipack/containers";
import { is, problemRule, problemRules, rowRules } from "@phipack/core/internal";
import { meshRule, outlineRule } from "../../containers/src/drawn/rules.js";
import { distributionRule, distributions } from "../src/distribution/expand.js";

const drawnSizes = Object.entries(distributions).map(([name, { description }]) => ({
  description,
  ...distributionRule([name]).schema,
}));
const size = { ...is.anything, schema: { $ref: "#/$defs/size" } };

const row = {
  ...is.object({ ...rowRules, radius: size, diameter: size }).schema,
  oneOf: [{ required: ["radius"] }, { required: ["diameter"] }],
  // A distribution needs a count.
  anyOf: [{ required: ["count"] }, { properties: { radius: is.length.schema, diameter: is.length.schema } }],
};

const container = {
  ...problemRules.container.schema,
  properties: {
    type: { ...is.text.schema, examples: Object.values(containers).map(({ name }) => name) },
    ...(outlineRule.schema.properties as object),
    ...(meshRule.schema.properties as object),
  },
  additionalProperties: { anyOf: [is.gap.schema, is.list(is.gap, "").schema] },
};

export const problemSchema: object = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "phipack problem",
  ...problemRule.schema,
  properties: {
    ...(problemRule.schema.properties as object),
    container,
    spheres: { ...problemRules.spheres.schema, items: row },
  },
  $defs: { size: { anyOf: [is.length.schema, ...drawnSizes] } },
};
