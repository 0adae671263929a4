import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expandSpheres } from "@phipack/core";
import type { Problem } from "phipack";

/**
 * Runs another paraboloid packer as `PROGRAM seconds seed pairGap wallGap`, with `dimension p count` and the radii on
 * standard input, and returns the height on the first line of its output.
 */
export async function runNative(program: string, problem: Problem, seconds: number, seed: number): Promise<number> {
  const radii = expandSpheres(problem).map(({ radius }) => radius);
  const { pair = 0, wall = 0 } = problem.clearance ?? {};
  const running = promisify(execFile)(program, [seconds, seed, pair, wall].map(String));
  running.child.stdin?.end([problem.dimension, problem.container.p, radii.length, ...radii].join(" "));
  return Number.parseFloat((await running).stdout);
}
