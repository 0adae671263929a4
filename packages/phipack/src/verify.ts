import { type Arrangement, findPlugin, type Literals, type Plugin, parseProblem } from "@phipack/core";
import { type Verdict, verify as verifyIn } from "@phipack/geometry";
import { builtins } from "./builtins.js";

export interface VerifyOptions {
  /** Needed when the container is not a built-in one. */
  readonly plugins?: readonly Plugin[];
  readonly literals?: Literals;
}

/** Decides in exact arithmetic whether a solution is feasible, and finds its worst gap. */
export function verify(arrangement: Arrangement, { plugins = [], literals }: VerifyOptions = {}): Verdict {
  const { container } = parseProblem(arrangement.problem);
  return verifyIn(arrangement, findPlugin([...builtins, ...plugins], "container", container.type), literals);
}
