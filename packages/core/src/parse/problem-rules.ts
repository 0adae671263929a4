// What each value of a problem must be. The parser, the readers of tables and problem.schema.json all go by these.
import { limits } from "../limits.js";
import { objectives } from "../objectives/index.js";
import { structureNames } from "../plugins/bed.js";
import type { AnyProblem, SphereRow } from "../problem/problem.js";
import * as is from "./rules.js";
import { described, type Rule } from "./rules.js";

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

const perAxis = (item: Rule, what: string): Rule =>
  is.list(item, `a list with ${what} for each axis`, 2, limits.dimension);

export const rowRules: Readonly<Record<keyof SphereRow, Rule>> = {
  radius: is.length,
  diameter: is.length,
  count: described("How many, or any for as many as fit. 1 by default; a distribution needs it.", count),
  label: is.text,
  wallClearance: described("Overrides clearance.wall.", is.gap),
  value: described(
    "What one sphere is worth. By default, its volume.",
    is.between(0, 1e100, "a number from 0 to 1e100"),
  ),
  required: described("Where spheres may be left out, the whole row must be placed.", is.yesOrNo),
  center: described("Pins one sphere here.", perAxis(is.coordinate, "a number")),
  run: described("Of the rows with one number, a row is placed only if all before it are.", is.whole(0)),
};

const sphereNumber = is.whole(0, limits.count - 1);
const clearance = is.object({
  pair: described("Between any two spheres.", is.gap),
  wall: described("From every wall but the lid.", is.gap),
  lid: described("From the lid.", is.gap),
  pairs: described(
    "[i, j, gap] overrides pair for spheres i and j, numbered from 0 after expanding count.",
    is.list(is.list([sphereNumber, sphereNumber, is.gap], "[sphere, sphere, gap]", 3, 3), "a list"),
  ),
});

export const problemRules: Readonly<Record<keyof AnyProblem | "$schema", Rule>> = {
  $schema: described("For editors. phipack ignores it.", is.anything),
  name: is.text,
  unit: described("The unit of every length, such as mm. It is converted only to that of a drawing.", is.text),
  dimension: is.whole(2, limits.dimension),
  container: described(
    "A type and its parameters, which `phipack list` shows.",
    is.object({ type: is.text }, ["type"], true),
  ),
  spheres: is.list(is.object(rowRules), "a list of at least one sphere", 1),
  clearance: described("Least gaps between surfaces. Each defaults to 0.", clearance),
  goal: described(
    "By default, it follows from the counts, the size and the density.",
    is.oneOf("goal", Object.keys(objectives)),
  ),
  size: described("The container's size, where it is given.", is.length),
  density: described("The spheres' share of the volume. It sets the size or, with a size, a count of any.", share),
  periodic: described(
    "Any axes of a box or cube may repeat, and the last of a cylinder.",
    perAxis(is.yesOrNo, "true or false"),
  ),
  structure: described(
    "densest allows lattices; random is disordered; settled is disordered, and at rest under gravity.",
    is.oneOf("structure", structureNames),
  ),
};

export const problemRule: Rule = is.object(problemRules, ["dimension", "container", "spheres"]);
