export type {
  Channel,
  Container,
  ContainerParameters,
  ContainerPlugin,
  ExactWall,
  ParameterSpec,
  Reach,
  Wall,
  WallBatch,
} from "./container.js";
export { InputError, isInputError } from "./errors.js";
export type { Instance, Packing } from "./instance.js";
export { limits } from "./limits.js";
export type { LinearProgram, LpBackend, LpResult, LpSolver } from "./lp.js";
export { containerParameters } from "./parameters.js";
export { parseProblem } from "./parse-problem.js";
export { findPlugin, type Plugin } from "./plugins.js";
export type { Clearance, ContainerSpec, Problem, Sphere, SphereGroup } from "./problem.js";
export { expandSpheres } from "./problem.js";
export { createRandom, type Random } from "./random.js";
export { Rational } from "./rational.js";
export type { Arrangement, Literals, PlacedSphere, Solution, StopReason } from "./solution.js";
export { solutionFormat } from "./solution.js";
export type { StartContext, Strategy } from "./strategy.js";
export { suggest } from "./suggest.js";
