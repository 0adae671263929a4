// What phipack's packages share among themselves. It may change in any release.
export { type Placement, toArrangement, toLayouts } from "./adapters/arrangement.js";
export { createModel } from "./adapters/create-model.js";
export { type Aim, aimOf, objectiveOf, usesGoals } from "./adapters/goal.js";
export { type Failure, fault, fromFailure, toFailure } from "./errors.js";
export { countBins, countPlaced, obstacleValue, resultOf, tidySum } from "./model/layouts.js";
export type { BinType, ItemType, Layout, Model, Objective, Result } from "./model/model.js";
export { type Code, notice, option, type Parts, phrase, sentence, type Values, type Wording } from "./notice.js";
export { ballVolume } from "./numbers/ball-volume.js";
export { objectives } from "./objectives/index.js";
export { checkPlaced } from "./parse/check-placed.js";
export { refuse } from "./parse/fields.js";
export { checkBedStrategy, structureNames } from "./plugins/bed.js";
export { countListed, isOpen, sphereOf, sphereValue } from "./problem/problem.js";
export type { StatedSolution } from "./problem/solution.js";
export { suggest, unknownName } from "./suggest.js";
export type { Figure } from "./summary/figure.js";
export { formatCount, formatNumber, ordinal, plural } from "./summary/numbers.js";
export { type Summary, summarizeSolution, type Terms } from "./summary/summary.js";
