import { type ContainerPlugin, pow } from "@phipack/core";
import { exactSides, sides } from "./shared/sides.js";

export const cube: ContainerPlugin = {
  kind: "container",
  name: "cube",
  summary: "A cube; in 2D, a square: 0 ≤ x_i ≤ size",
  sizeName: "side",
  parameters: [],

  create: (_, n) => ({
    dimension: n,
    walls: Array.from({ length: n }, (_, axis) => sides(n, axis, 0, 1)).flat(),
    volume: (side) => pow(side, n),
    bounds: (side) => ({ low: new Array(n).fill(0), high: new Array(n).fill(side) }),
    leastSize: ({ wall }) => 2 * wall,
    // The two spheres lie in opposite corners.
    leastSizeForPair: (first, second, apart) => first.wall + second.wall + apart / Math.sqrt(n),
  }),

  exactWalls: (_, n, size) => Array.from({ length: n }, (_, axis) => exactSides(n, axis, size)).flat(),
};
