import { existsSync } from "node:fs";
import {
  type AnyProblem,
  type Arrangement,
  InputError,
  type Literals,
  type Plugin,
  type Problem,
  suggest,
} from "@phipack/core";
import { parseContainer, type ReadOptions, readProblem, readSolution } from "@phipack/io";
import { readInput } from "@phipack/io/node";
import { loadPlugins } from "@phipack/solver/node";
import { builtins, paperExamples } from "phipack";
import { say } from "./terminal.js";

export interface PluginFlags {
  readonly plugin?: readonly string[];
}

type PassedOn = "dimension" | "clearance" | "wallClearance" | "sizes" | "goal" | "size" | "density" | "count";

export interface ProblemFlags extends Pick<ReadOptions, PassedOn> {
  readonly container?: string;
  readonly radius?: number;
  readonly diameter?: number;
}

const onNote = (message: string): void => say(`note: ${message}`);

let standardInput: Promise<Uint8Array> | undefined;

/** Standard input can be read only once, but may stand for both the problem and the solution to resume. */
async function read(path: string): Promise<{ data: Uint8Array; fileName?: string }> {
  if (path !== "-") return { data: await readInput(path), fileName: path };
  if (process.stdin.isTTY && !standardInput) say("Reading standard input; end it with Ctrl-D.");
  standardInput ??= readInput(path);
  return { data: await standardInput };
}

/** A file comes before a bundled problem of the same name. */
function bundledProblem(name: string): Problem | undefined {
  if (!/^\w[\w-]*$/.test(name) || existsSync(name)) return undefined;
  const problems = paperExamples.map((example) => example.problem);
  const found = problems.find((problem) => problem.name === name);
  if (found) return found;
  const advice = suggest(
    name,
    problems.map((problem) => problem.name),
  );
  throw new InputError(`There is no file or bundled problem named ${name}; ${advice}`);
}

export async function allPlugins({ plugin = [] }: PluginFlags): Promise<Plugin[]> {
  return [...builtins, ...(await loadPlugins(plugin))];
}

/** The file that a problem comes from, or the JSON that stands in for one. */
async function readSource(
  source: string | undefined,
  { radius, diameter }: ProblemFlags,
): Promise<{ data: Uint8Array | string; fileName?: string }> {
  const hasSize = (radius ?? diameter) !== undefined;
  if (source === undefined) {
    if (hasSize) return { data: JSON.stringify({ spheres: [{ radius, diameter, count: "any" }] }) };
    const sources = "a file, - for standard input, a name from `phipack list`, or --radius or --diameter";
    throw new InputError(`solve needs a problem: ${sources}.`);
  }
  if (hasSize) {
    throw new InputError(
      `--${radius ? "radius" : "diameter"} stands in place of a problem; leave out ${source}, or it.`,
    );
  }
  const bundled = bundledProblem(source);
  return bundled ? { data: JSON.stringify(bundled) } : read(source);
}

/** With no source, the flags are the whole problem. */
export async function loadProblem(
  source: string | undefined,
  flags: ProblemFlags,
  plugins: readonly Plugin[],
): Promise<Problem> {
  const container = flags.container === undefined ? undefined : parseContainer(flags.container, plugins);
  const { data, fileName } = await readSource(source, flags);
  return readProblem(data, { ...flags, fileName, container, plugins, onNote });
}

/** The packing that a run on this problem continues from. */
export async function loadResume(
  source: string,
  _problem: AnyProblem,
  _flags: ProblemFlags,
  _plugins: readonly Plugin[],
): Promise<Arrangement> {
  return (await loadSolution(source)).arrangement;
}

export async function loadSolution(source: string): Promise<{ arrangement: Arrangement; literals?: Literals }> {
  const { data, fileName } = await read(source);
  return readSolution(data, { fileName, onNote });
}
