// The small problems that a strategy is tried on. The kit depends on no package of containers, so it has its own cube.
import { type AnyProblem, type ContainerPlugin, Rational } from "@phipack/core";
import { flatWall, type HalfSpace } from "@phipack/geometry";
import { roundContainer } from "@phipack/geometry/internal";

function faces(n: number): (HalfSpace & { growth: number })[] {
  const axes = [...new Array(n).keys()];
  return axes.flatMap((axis) =>
    [1, -1].map((sign) => ({
      name: `face ${sign * (axis + 1)}`,
      normal: axes.map((k) => (k === axis ? sign : 0)),
      growth: Number(sign < 0),
    })),
  );
}

const cube: ContainerPlugin = {
  kind: "container",
  name: "cube",
  summary: "0 ≤ x_i ≤ size",
  sizeName: "side",
  parameters: [],
  create: (_, n) => ({
    dimension: n,
    walls: faces(n).map(flatWall),
    volume: (size) => size ** n,
    bounds: (size) => ({ low: new Array(n).fill(0), high: new Array(n).fill(size) }),
  }),
  exactWalls: (_, n, size) =>
    faces(n).map(({ name, normal, growth }) => ({
      name,
      clearance: "wall",
      constant: size.times(Rational.of(growth)),
      linear: normal.map(Rational.of),
    })),
};

export const containers = { cube, ball: { ...roundContainer, name: "ball" } };

/** A problem less its spheres. Any rows that it has come after those. */
export type Setting = Omit<AnyProblem, "container" | "spheres"> & {
  readonly container: { readonly type: keyof typeof containers };
  readonly spheres?: AnyProblem["spheres"];
};

export const square: Setting = { dimension: 2, container: { type: "cube" } };
export const ball: Setting = { dimension: 3, container: { type: "ball" } };

/** Five spheres. The equal ones are for a strategy that refuses the others. */
export const radii = { unequal: [3, 2.5, 2, 1.5, 1], equal: [2, 2, 2, 2, 2] };

export function problemOf(setting: Setting, sizes: readonly number[]): AnyProblem {
  return { ...setting, spheres: [...sizes.map((radius) => ({ radius })), ...(setting.spheres ?? [])] };
}
