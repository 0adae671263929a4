import { createRandom, type Random } from "@phipack/core";
import type { Problem } from "phipack";

export type NamedProblem = Problem & { readonly name: string };

/** A paraboloid problem whose radii are drawn with a fixed seed. */
function bowl(
  name: string,
  dimension: number,
  p: number,
  count: number,
  draw: (random: Random) => number,
): NamedProblem {
  const random = createRandom(2024);
  const spheres = Array.from({ length: count }, () => ({ radius: Number(draw(random).toPrecision(5)) }));
  return { name, dimension, container: { type: "paraboloid", p }, spheres };
}

/** Problems unlike the paper's. Some moves and constants of the search were chosen with their help. */
export const generated: readonly NamedProblem[] = [
  bowl("wide-2d-narrow", 2, 1.5, 90, (random) => 0.3 + 1.7 * random.next()),
  bowl("bimodal-2d-wide", 2, 15, 150, (random) => (random.next() < 0.4 ? 1.3 : 0.65)),
  bowl("lognormal-2d", 2, 4, 70, (random) => Math.exp(0.45 * random.normal())),
  bowl("wide-3d-wide", 3, 15, 140, (random) => 0.3 + 1.7 * random.next()),
  bowl("bimodal-3d-narrow", 3, 0.8, 80, (random) => (random.next() < 0.3 ? 1.5 : 0.8)),
  bowl("lognormal-3d", 3, 4, 180, (random) => Math.exp(0.35 * random.normal())),
  bowl("bimodal-4d", 4, 5, 120, (random) => (random.next() < 0.5 ? 1.2 : 0.8)),
  bowl("lognormal-5d", 5, 2, 100, (random) => Math.exp(0.25 * random.normal())),
];

/** Many spheres in 3D. The radii are `uniform` in 0.5–1.5, or `wide`: a power law from 0.2 to 20, with both ends there. */
export function largeProblem(radii: string, count: number): NamedProblem {
  if (radii === "uniform") return bowl(radii, 3, 10, count, (random) => 0.5 + random.next());
  if (radii !== "wide") throw new Error("--radii must be uniform or wide.");
  const problem = bowl(radii, 3, 10, count - 2, (random) => Math.min(20, 0.2 * (1 - random.next()) ** -0.4));
  return { ...problem, spheres: [...problem.spheres, { radius: 0.2 }, { radius: 20 }] };
}
