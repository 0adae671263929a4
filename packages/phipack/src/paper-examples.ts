// The examples of Stoyan et al., "Packing Spheres into a Minimum-Height Parabolic Container", Axioms 2024, 13(6), 396,
// doi:10.3390/axioms13060396. docs/method.md lists the errata that are mended here.
import type { Clearance, Problem, SphereGroup } from "@phipack/core";

export interface PaperExample {
  readonly problem: Problem & { readonly name: string };
  /** The height and the running time that the paper reports. */
  readonly height: number;
  readonly minutes: number;
  /** False where the paper's statement is incomplete or inconsistent, so that its height may be for another problem. */
  readonly comparable: boolean;
}

const discs = [1.177, 1.117, 0.97, 0.927, 0.86, 0.812, 0.762, 0.726, 0.664, 0.627];
const spheres = [
  2.171, 2.05, 1.819, 1.739, 1.67, 1.636, 1.551, 1.551, 1.525, 1.493, 1.491, 1.484, 1.484, 1.43, 1.404, 1.399, 1.374,
  1.325, 1.309, 1.292, 1.281, 1.275, 1.274, 1.237, 1.229, 1.21, 1.189, 1.18, 1.085, 1.044, 0.961, 0.955, 0.947, 0.934,
  0.891, 0.887, 0.868, 0.855, 0.853, 0.85, 0.845, 0.807, 0.76, 0.747, 0.68, 0.612, 0.592, 0.566, 0.564, 0.527,
];

/** `copies` of each radius in turn, until there are `total`. */
function groups(radii: readonly number[], copies: number, total: number): SphereGroup[] {
  const byRadius = new Map<number, SphereGroup & { count: number }>();
  for (let at = 0; at < radii.length && at * copies < total; at++) {
    const count = (byRadius.get(radii[at])?.count ?? 0) + Math.min(copies, total - at * copies);
    byRadius.set(radii[at], { radius: radii[at], count });
  }
  return [...byRadius.values()];
}

function problem(
  number: number,
  dimension: number,
  p: number,
  rows: SphereGroup[],
  clearance?: Clearance,
): PaperExample["problem"] {
  const name = `stoyan-${String(number).padStart(2, "0")}`;
  return { name, dimension, container: { type: "paraboloid", p }, ...(clearance && { clearance }), spheres: rows };
}

export const paperExamples: readonly PaperExample[] = [
  { problem: problem(1, 2, 1, groups(discs.slice(0, 5), 24, 100)), height: 37.518079, minutes: 5, comparable: true },
  { problem: problem(2, 2, 1, groups(discs.slice(0, 9), 24, 200)), height: 49.51145, minutes: 20, comparable: true },
  { problem: problem(3, 2, 5, groups(discs.slice(0, 5), 24, 100)), height: 21.695951, minutes: 5, comparable: true },
  {
    problem: problem(4, 2, 5, groups(discs, 5, 50), { pair: 0.1, wall: 0.1 }),
    height: 11.577099,
    minutes: 2,
    comparable: false,
  },
  { problem: problem(5, 3, 2, groups(spheres, 1, 50)), height: 11.92786, minutes: 3, comparable: true },
  { problem: problem(6, 3, 2, groups(spheres, 4, 200)), height: 22.612047, minutes: 35, comparable: true },
  { problem: problem(7, 3, 10, groups(spheres, 2, 100)), height: 7.577422, minutes: 10, comparable: true },
  {
    problem: problem(8, 3, 10, groups(spheres, 2, 100), { pair: 0.3, wall: 0.55 }),
    height: 9.727001,
    minutes: 10,
    comparable: false,
  },
  { problem: problem(9, 4, 2, groups(spheres, 2, 100)), height: 22.612047, minutes: 15, comparable: false },
  { problem: problem(10, 4, 2, groups(spheres, 4, 200)), height: 14.628068, minutes: 45, comparable: true },
  { problem: problem(11, 5, 2, groups(spheres, 4, 200)), height: 11.791466, minutes: 55, comparable: false },
];
