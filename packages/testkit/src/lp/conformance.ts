import type { LpBackend, LpResult, LpSolver } from "@phipack/core";
import { type Check, ensureMembers, fail, rounded } from "../check.js";
import { type LpCase, smallCases } from "./cases.js";
import { chain, pile } from "./directions.js";
import { checkOptionalParts } from "./optional-parts.js";
import { violation } from "./program.js";

export interface LpConformanceOptions {
  /** About how many spheres the direction problems have. Default 12. */
  readonly spheres?: number;
}

const tolerance = 1e-6;

function findFault({ program, expected }: LpCase, result: LpResult): string | undefined {
  ensureMembers(result, "What solve returns", { status: "string" });
  const status = typeof expected === "number" ? "optimal" : expected;
  const reason = "message" in result ? ` It says: ${result.message}` : "";
  if (result.status !== status)
    return `solve gives the status "${result.status}", where "${status}" is right.${reason}`;
  if (result.status !== "optimal" || typeof expected !== "number") return undefined;
  ensureMembers(result, "An optimal result", { objective: "number" });
  const { x, objective } = result;
  const columns = program.objective.length;
  if (x?.length !== columns || !x.every(Number.isFinite))
    return `An optimal result needs x, with a finite number for each of the ${columns} columns.`;
  const missed = violation(program, x);
  if (!(missed <= tolerance))
    return rounded`x misses a row or a bound by ${missed}. Pass on both ends of each, and keep to them within 1e-6.`;
  const isOptimum = (value: number): boolean =>
    Math.abs(value - expected) <= tolerance * Math.max(1, Math.abs(expected));
  const value = program.objective.reduce((sum, cost, j) => sum + cost * x[j], 0);
  if (!isOptimum(value))
    return rounded`x is worth ${value}, but the optimum is ${expected}. Maximise, within the given bounds alone.`;
  if (isOptimum(objective)) return undefined;
  return rounded`x is optimal, but objective is ${objective}. Give the value of that x, which is ${expected}.`;
}

function solveAll(solver: LpSolver, cases: readonly LpCase[]): void {
  for (const [at, lpCase] of cases.entries()) {
    const program = structuredClone(lpCase.program);
    const result = solver.solve(program);
    const isIntact = JSON.stringify(program) === JSON.stringify(lpCase.program);
    const fault = isIntact ? findFault(lpCase, result) : "solve changed the program that it was given. Work on a copy.";
    if (fault) fail(cases.length > 1 ? `Program ${at + 1} of ${cases.length} on one solver: ${fault}` : fault);
  }
}

async function withSolver(backend: LpBackend, check: (solver: LpSolver) => void): Promise<void> {
  const solver = await backend.open();
  ensureMembers(solver, "What open gives", { solve: "function", dispose: "function" });
  try {
    check(solver);
  } finally {
    solver.dispose();
  }
}

/** The checks that every LP backend should pass. */
export function lpConformance(backend: LpBackend, { spheres = 12 }: LpConformanceOptions = {}): Check[] {
  const side = Math.max(2, Math.round(Math.sqrt(spheres)));
  const seeds = [1, 2, 3, 4];
  const piles = (sink: number): LpCase[] => seeds.map((seed) => pile(side, side + (seed % 2), sink, seed));
  const series: Record<string, () => readonly LpCase[]> = {
    ...Object.fromEntries(Object.entries(smallCases).map(([name, lpCase]) => [name, () => [lpCase]])),
    "finds α = 0 for a jammed pile": () => piles(0),
    "finds α > 0 for a pile that can sink": () => piles(0.25),
    "finds α for chains that can buckle": () => seeds.map((seed) => chain(Math.max(3, spheres), 2 + (seed % 2), seed)),
    "follows rows that move and change under their keys": () =>
      [0.5, 0, 0.125, 1].map((sink, seed) => pile(side, side, sink, seed)),
    "solves unrelated programs in turn": () => Object.values(smallCases).reverse(),
  };
  const small = Object.keys(smallCases);
  const inTurn = Object.entries(series).map(([name, cases], at, all) => ({
    name,
    // Each small program needs the first, and each series all that comes before it.
    needs: all.slice(0, at < small.length ? Math.min(at, 1) : at).map(([earlier]) => earlier),
    run: () => withSolver(backend, (solver) => solveAll(solver, cases())),
  }));
  const name = "gives right duals and whole numbers, if it gives any";
  return [...inTurn, { name, needs: small, run: () => withSolver(backend, checkOptionalParts) }];
}
