import type { AnyProblem, Plugin, Problem, SphereRow } from "@phipack/core";
import { createRandom, InputError, limits, parseAnyProblem } from "@phipack/core";
import { isRecord } from "../json/record.js";
import type { OnNote } from "../messages.js";
import { lognormal, normal, uniform } from "./curves.js";
import { roomIn, runLength } from "./run.js";
import { type Distribution, type Draw, Settings } from "./settings.js";
import { sieve } from "./sieve.js";

const distributions: Readonly<Record<string, Distribution>> = { uniform, normal, lognormal, sieve };

function drawnKey(row: unknown): "radius" | "diameter" | undefined {
  return isRecord(row) ? (["radius", "diameter"] as const).find((key) => isRecord(row[key])) : undefined;
}

function drawSizes(settings: Settings, defaultSeed: number, draw: Omit<Draw, "random">): number[] {
  if (settings.values.distribution === undefined) {
    settings.allowOnly([
      ...new Set(["distribution", "seed", ...Object.values(distributions).flatMap((one) => one.keys)]),
    ]);
  }
  const distribution = distributions[settings.choice("distribution", Object.keys(distributions))];
  settings.allowOnly(["distribution", ...distribution.keys, "seed"]);
  const { seed = defaultSeed } = settings.values;
  if (!Number.isSafeInteger(seed) || Number(seed) < 0) settings.refuse("seed", "a whole number, 0 or more");
  return distribution.sizes(settings, { ...draw, random: createRandom(Number(seed)) });
}

/** The runs share what the other rows leave of the limit on spheres. */
function longestRun({ spheres }: AnyProblem, runs: number): number {
  const counted = spheres.reduce((sum, { count = 1 }) => sum + (count === "any" ? 1 : count), 0);
  return 1 + Math.floor((limits.count - counted) / runs);
}

/** `expandDistributions` for any goal. A count of "any" gives a run of rows, of which a solution places the first. */
export function drawDistributions(
  problem: unknown,
  { plugins, onNote }: { readonly plugins?: readonly Plugin[]; readonly onNote?: OnNote },
): AnyProblem {
  if (!isRecord(problem) || !Array.isArray(problem.spheres)) return parseAnyProblem(problem);
  const rows = problem.spheres;
  const keys = rows.map(drawnKey);
  // With a stand-in for each distribution, faults are named by the file's own rows, and counts are checked first.
  const checked = parseAnyProblem({
    ...problem,
    spheres: rows.map((row, at) => (keys[at] ? { ...row, [keys[at]]: 1 } : row)),
  });
  const { dimension } = checked;
  const runs = checked.spheres.filter(({ count }, at) => keys[at] && count === "any").length;
  const [room, most] = runs > 0 ? [roomIn(checked, plugins), longestRun(checked, runs)] : [0, 0];
  const spheres = checked.spheres.flatMap((row, at): SphereRow | SphereRow[] => {
    const key = keys[at];
    if (!key) return row;
    const { count, ...shared } = row;
    const field = `spheres[${at}]`;
    if (count === undefined)
      throw new InputError(`${field}.count is missing: give how many to draw.`, `${field}.count`);
    const isRun = count === "any";
    const draw = (count: number, onNote?: OnNote): number[] =>
      drawSizes(new Settings(rows[at][key], `${field}.${key}`), at, { count, isRun, dimension, onNote });
    const radii = (count: number): number[] => draw(count).map((size) => (key === "radius" ? size : size / 2));
    const sizes = draw(isRun ? runLength({ field, dimension, room, most }, radii) : count, onNote);
    return sizes.map((size) => ({ ...shared, [key]: size, ...(isRun && { run: at }) }));
  });
  return { ...checked, spheres };
}

/**
 * Checks a problem whose rows may give a distribution for their radius or diameter, and returns it with one plain row
 * for each sphere drawn. The same problem always gives the same spheres.
 */
export function expandDistributions(problem: unknown, onNote?: (message: string) => void): Problem {
  return drawDistributions(problem, { onNote }) as Problem;
}
