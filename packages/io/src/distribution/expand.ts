import { createRandom, InputError, type Problem, parseProblem, type SphereGroup } from "@phipack/core";
import { isRecord } from "../json.js";
import { lognormal, normal, uniform } from "./curves.js";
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

/**
 * Checks a problem whose rows may give a distribution for their radius or diameter, and returns it with one plain row
 * for each sphere drawn. The same problem always gives the same spheres.
 */
export function expandDistributions(problem: unknown, onNote?: (message: string) => void): Problem {
  if (!isRecord(problem) || !Array.isArray(problem.spheres)) return parseProblem(problem);
  const rows = problem.spheres;
  const keys = rows.map(drawnKey);
  // With a stand-in for each distribution, faults are named by the file's own rows, and counts are checked first.
  const checked = parseProblem({
    ...problem,
    spheres: rows.map((row, at) => (keys[at] ? { ...row, [keys[at]]: 1 } : row)),
  });
  const spheres = checked.spheres.flatMap((row, at): SphereGroup | SphereGroup[] => {
    const key = keys[at];
    if (!key) return row;
    const { count, ...shared } = row;
    const field = `spheres[${at}]`;
    if (count === undefined)
      throw new InputError(`${field}.count is missing: give how many to draw.`, `${field}.count`);
    const sizes = drawSizes(new Settings(rows[at][key], `${field}.${key}`), at, {
      count,
      dimension: checked.dimension,
      onNote,
    });
    return sizes.map((size) => ({ ...shared, [key]: size }));
  });
  return { ...checked, spheres };
}
