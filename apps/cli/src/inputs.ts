import { existsSync } from "node:fs";
import { type Arrangement, InputError, type Literals, type Plugin, type Problem, suggest } from "@phipack/core";
import { parseContainer, readProblem, readSolution } from "@phipack/io";
import { readInput } from "@phipack/io/node";
import { loadPlugins } from "@phipack/solver/node";
import { builtins, paperExamples } from "phipack";
import { say } from "./terminal.js";

export interface PluginFlags {
  readonly plugin?: readonly string[];
}

export interface ProblemFlags {
  readonly container?: string;
  readonly dimension?: number;
  readonly clearance?: number;
  readonly wallClearance?: number;
  readonly sizes?: "radius" | "diameter";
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

export async function loadProblem(source: string, flags: ProblemFlags, plugins: readonly Plugin[]): Promise<Problem> {
  const { dimension, clearance, wallClearance, sizes } = flags;
  const container = flags.container === undefined ? undefined : parseContainer(flags.container, plugins);
  const bundled = bundledProblem(source);
  const { data, fileName } = bundled ? { data: JSON.stringify(bundled), fileName: undefined } : await read(source);
  return readProblem(data, { fileName, container, dimension, clearance, wallClearance, sizes, onNote });
}

export async function loadSolution(source: string): Promise<{ arrangement: Arrangement; literals?: Literals }> {
  const { data, fileName } = await read(source);
  return readSolution(data, { fileName, onNote });
}
