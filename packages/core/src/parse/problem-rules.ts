// What each value of a problem must be. The parser, the readers of tables and problem.schema.json all go by these.
import { limits } from "../limits.js";
import { objectives } from "../objectives/index.js";
import { structureNames } from "../plugins/bed.js";
import type { Order, SphereRow, StockRow } from "../problem/problem.js";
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

const amount = is.between(0, 1e100, "a number from 0 to 1e100");
const tag = is.rule(
  { type: ["string", "number"] },
  (value) => typeof value !== "string" && !Number.isFinite(value) && "text or a number",
);
const container = is.object({ type: is.text }, ["type"], true);

export const rowRules: Readonly<Record<keyof SphereRow, is.Rule>> = {
  radius: is.length,
  diameter: is.length,
  count,
  label: is.text,
  wallClearance: is.gap,
  value: amount,
  required: is.yesOrNo,
  center: perAxis(is.coordinate, "a number"),
  run: is.whole(0),
  innerDiameter: is.length,
  mass: amount,
  group: tag,
  class: tag,
};

export const stockRules: Readonly<Record<keyof StockRow, is.Rule>> = {
  name: is.text,
  container,
  size: is.length,
  count,
  cost: amount,
  maxMass: amount,
  maxFill: share,
  group: tag,
};

const sphereNumber = is.whole(0, limits.count - 1);
const clearance = is.object({
  pair: is.gap,
  wall: is.gap,
  lid: is.gap,
  pairs: is.list(is.list([sphereNumber, sphereNumber, is.gap], "[sphere, sphere, gap]", 3, 3), "a list"),
  classes: is.list(is.list([tag, tag, is.gap], "[class, class, gap]", 3, 3), "a list"),
});

export const problemRules: Readonly<Record<keyof Order | "$schema", is.Rule>> = {
  $schema: is.anything,
  name: is.text,
  unit: is.text,
  dimension: is.whole(2, limits.dimension),
  container,
  stock: is.list(is.object(stockRules, ["container"]), "a list of at least one container", 1),
  spheres: is.list(is.object(rowRules), "a list of at least one sphere", 1),
  clearance,
  goal: is.oneOf("goal", Object.keys(objectives)),
  size: is.length,
  density: share,
  periodic: perAxis(is.yesOrNo, "true or false"),
  structure: is.oneOf("structure", structureNames),
  maxMass: amount,
  maxFill: share,
  maxBins: is.whole(1),
  massUnit: is.text,
};

/** A problem has a `container` too, unless it has `stock`. */
export const problemRule: is.Rule = is.object(problemRules, ["dimension", "spheres"]);
