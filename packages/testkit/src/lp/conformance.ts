import type { LpBackend, LpResult } from "@phipack/core";
import type { Check } from "../check.js";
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
  const status = typeof expected === "number" ? "optimal" : expected;
  if (result.status !== status) return `The status is "${result.status}", not "${status}".`;
  if (result.status !== "optimal" || typeof expected !== "number") return undefined;
  const { x, objective } = result;
  if (x.length !== program.objective.length) return `x has ${x.length} entries, not ${program.objective.length}.`;
  const missed = violation(program, x);
  if (!(missed <= tolerance)) return `x misses a row or a bound by ${missed}.`;
  const isOptimum = (value: number): boolean =>
    Math.abs(value - expected) <= tolerance * Math.max(1, Math.abs(expected));
  if (!isOptimum(objective)) return `The objective is ${objective}, not ${expected}.`;
  const value = program.objective.reduce((sum, cost, j) => sum + cost * x[j], 0);
  return isOptimum(value) ? undefined : `x is worth ${value}, not ${expected}.`;
}

/** Solves the cases in turn on one solver. */
async function solveAll(backend: LpBackend, cases: readonly LpCase[]): Promise<void> {
  const solver = await backend.open();
  try {
    for (const [at, lpCase] of cases.entries()) {
      const program = structuredClone(lpCase.program);
      const result = solver.solve(program);
      const isIntact = JSON.stringify(program) === JSON.stringify(lpCase.program);
      const fault = isIntact ? findFault(lpCase, result) : "The solver changed the program that it was given.";
      if (fault) throw new Error(cases.length > 1 ? `Program ${at + 1} of ${cases.length}: ${fault}` : fault);
    }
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
  return [
    ...Object.entries(series).map(([name, cases]) => ({ name, run: () => solveAll(backend, cases()) })),
    { name: "gives right duals and whole numbers, if it gives any", run: () => checkOptionalParts(backend) },
  ];
}
