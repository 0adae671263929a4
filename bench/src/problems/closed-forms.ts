import type { NamedProblem } from "./generated.js";

/** A problem whose least size is known exactly. */
export interface ClosedForm {
  readonly problem: NamedProblem;
  readonly size: number;
}

type Container = NamedProblem["container"];
const { sqrt, sin, PI } = Math;

function known(name: string, dimension: number, container: Container, radii: number[], size: number): ClosedForm {
  return { problem: { name, dimension, container, spheres: radii.map((radius) => ({ radius })) }, size };
}

const ones = (count: number): number[] => new Array(count).fill(1);
const [ball, cube] = [{ type: "ball" }, { type: "cube" }];

/** Descartes' theorem: the radius of the circle around three that touch each other. */
function around(radii: readonly number[]): number {
  const [a, b, c] = radii.map((radius) => 1 / radius);
  return 1 / (2 * sqrt(a * b + b * c + c * a) - (a + b + c));
}

export const closedForms: readonly ClosedForm[] = [
  known("circle-3", 2, ball, ones(3), 1 + 2 / sqrt(3)),
  known("circle-5", 2, ball, ones(5), 1 + 1 / sin(PI / 5)),
  known("circle-19", 2, ball, ones(19), 1 + sqrt(2) + sqrt(6)),
  known("circle-unequal", 2, ball, [5, 6, 7], around([5, 6, 7])),
  known("square-5", 2, cube, ones(5), 2 + 2 * sqrt(2)),
  known("square-8", 2, cube, ones(8), 2 + sqrt(2) + sqrt(6)),
  known("strip-7", 2, { type: "box", base: [3] }, ones(7), 2 + 6 * sqrt(3)),
  known("ball-4", 3, ball, ones(4), 1 + sqrt(6) / 2),
  known("ball-12", 3, ball, ones(12), 1 + sqrt(10 + 2 * sqrt(5)) / 2),
  known("cube-9", 3, cube, ones(9), 2 + 4 / sqrt(3)),
  // A sphere of radius r > p rests on the axis, with its centre at the height (r² + p²)/2p.
  known("bowl-1", 3, { type: "paraboloid", p: 0.7 }, [1.3], (1.3 ** 2 + 0.7 ** 2) / 1.4 + 1.3),
  known("cone-1", 3, { type: "cone", slope: 0.3 }, [1], sqrt(1.09) / 0.3 + 1),
  known("tube-4", 3, { type: "cylinder", radius: 1.5 }, ones(4), 2 + 3 * sqrt(3)),
  known("ball-4d-5", 4, ball, ones(5), 1 + sqrt(8 / 5)),
  known("ball-4d-8", 4, ball, ones(8), 1 + sqrt(2)),
  known("cube-4d-2", 4, cube, [1, sqrt(2)], 1.5 * (1 + sqrt(2))),
];
