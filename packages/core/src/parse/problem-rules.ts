// What each value of a problem must be. The parser, the readers of tables and problem.schema.json all go by these.
import { limits } from "../limits.js";
import { objectives } from "../objectives/index.js";
import { structureNames } from "../plugins/bed.js";
import type { AnyProblem, SphereRow } from "../problem/problem.js";
import * as is from "./rules.js";

const wholeCount = is.whole(0, limits.count);
const count = is.rule({ anyOf: [wholeCount.schema, { const: "any" }] }, (value) =>
  typeof value === "string"
    ? value !== "any" && 'a whole number, 0 or more, or "any"'
    : wholeCount.flawIn(value)?.wanted,
);

const share = is.rule(
  { type: "number", exclusiveMinimum: 0, maximum: 1 },
  (value) => !(typeof value === "number" && value > 0 && value <= 1) && "a share above 0 and at most 1, such as 0.55",
);

const perAxis = (item: is.Rule, what: string): is.Rule =>
  is.list(item, `a list with ${what} for each axis`, 2, limits.dimension);

export const rowRules: Readonly<Record<keyof SphereRow, is.Rule>> = {
  radius: is.length,
  diameter: is.length,
  count,
  label: is.text,
  wallClearance: is.gap,
  value: is.between(0, 1e100, "a number from 0 to 1e100"),
  required: is.yesOrNo,
  center: perAxis(is.coordinate, "a number"),
  run: is.whole(0),
};

const sphereNumber = is.whole(0, limits.count - 1);
const clearance = is.object({
  pair: is.gap,
  wall: is.gap,
  lid: is.gap,
  pairs: is.list(is.list([sphereNumber, sphereNumber, is.gap], "[sphere, sphere, gap]", 3, 3), "a list"),
});

export const problemRules: Readonly<Record<keyof AnyProblem | "$schema", is.Rule>> = {
  $schema: is.anything,
  name: is.text,
  unit: is.text,
  dimension: is.whole(2, limits.dimension),
  container: is.object({ type: is.text }, ["type"], true),
  spheres: is.list(is.object(rowRules), "a list of at least one sphere", 1),
  clearance,
  goal: is.oneOf("goal", Object.keys(objectives)),
  size: is.length,
  density: share,
  periodic: perAxis(is.yesOrNo, "true or false"),
  structure: is.oneOf("structure", structureNames),
};

export const problemRule: is.Rule = is.object(problemRules, ["dimension", "container", "spheres"]);
