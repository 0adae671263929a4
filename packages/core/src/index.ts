export { goalOf, goals } from "./adapters/goal.js";
export * from "./deprecated.js";
export { InputError, isInputError } from "./errors.js";
export { limits } from "./limits.js";
export type { Mention, Notice } from "./notice.js";
export { pow } from "./numbers/pow.js";
export { createRandom, type Random } from "./numbers/random.js";
export { Rational } from "./numbers/rational.js";
export { containerParameters } from "./parse/parameters.js";
export { parseAnyProblem, parseOrder, parseProblem } from "./parse/parse-problem.js";
export type {
  Boundary,
  Channel,
  Container,
  ContainerParameters,
  ContainerPlugin,
  Containers,
  DrawnShape,
  ExactWall,
  FormulaShape,
  ParameterSpec,
  Reach,
  Wall,
  WallBatch,
} from "./plugins/container.js";
export type { Format, LayoutMark, PictureOptions, PlanFormat, PlanOptions } from "./plugins/format.js";
export type { Cell, Instance, Packing } from "./plugins/instance.js";
export type { LinearProgram, LpBackend, LpResult, LpSolver } from "./plugins/lp.js";
export { findContainers, findPlugin, type Plugin } from "./plugins/plugins.js";
export type { Filling, StartContext, Stock, Strategy } from "./plugins/strategy.js";
export { binCount, isPinned, placedRows, tallyRows } from "./problem/placed.js";
export type {
  AnyProblem,
  Clearance,
  ContainerSpec,
  GoalName,
  GoalProblem,
  Order,
  Problem,
  Sphere,
  SphereGroup,
  SphereRow,
  StockRow,
  Structure,
} from "./problem/problem.js";
export { expandSpheres, radiusOf } from "./problem/problem.js";
export type { RangedProblem } from "./problem/ranges.js";
export type {
  AnyArrangement,
  AnySolution,
  Arrangement,
  GoalSolution,
  Literals,
  OrderAnswer,
  OrderSolution,
  PlacedSphere,
  Plan,
  Solution,
  SolutionRecord,
  StopReason,
} from "./problem/solution.js";
export { goalSolutionFormat, orderSolutionFormat, solutionFormat } from "./problem/solution.js";
