export { checkBedStrategy, structureNames } from "./bed.js";
export { checkPlaced } from "./check-placed.js";
export type {
  Boundary,
  Channel,
  Container,
  ContainerParameters,
  ContainerPlugin,
  DrawnShape,
  ExactWall,
  ParameterSpec,
  Reach,
  Wall,
  WallBatch,
} from "./container.js";
export { InputError, isInputError } from "./errors.js";
export type { Format, PictureOptions } from "./format.js";
export { goalNames, goalOf, usesGoals } from "./goal.js";
export type { Cell, Instance, Packing } from "./instance.js";
export { limits } from "./limits.js";
export type { LinearProgram, LpBackend, LpResult, LpSolver } from "./lp.js";
export { containerParameters } from "./parameters.js";
export { parseAnyProblem, parseProblem } from "./parse-problem.js";
export { binCount, isPinned, placedRows, type RowTally, tallyRows } from "./placed.js";
export { findPlugin, type Plugin } from "./plugins.js";
export { pow } from "./pow.js";
export type {
  AnyProblem,
  Clearance,
  ContainerSpec,
  GoalName,
  GoalProblem,
  Problem,
  Sphere,
  SphereGroup,
  SphereRow,
  Structure,
} from "./problem.js";
export { expandSpheres, radiusOf, sphereOf } from "./problem.js";
export { createRandom, type Random } from "./random.js";
export { Rational } from "./rational.js";
export type {
  AnyArrangement,
  AnySolution,
  Arrangement,
  GoalSolution,
  Literals,
  PlacedSphere,
  Solution,
  SolutionRecord,
  StopReason,
} from "./solution.js";
export { goalSolutionFormat, solutionFormat } from "./solution.js";
export type { Filling, StartContext, Stock, Strategy } from "./strategy.js";
export { suggest } from "./suggest.js";
