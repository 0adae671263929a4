import type { ContainerPlugin, Rational } from "@phipack/core";
import { exactSides, sides } from "./shared/sides.js";

export const rectangle: ContainerPlugin = {
  kind: "container",
  name: "rectangle",
  aliases: ["cuboid"],
  summary: "A sheet, or in 3D a cuboid, with the wall clearance on every side: 0 ≤ x_i ≤ size·sides_i",
  sizeName: "scale factor",
  defaultSize: 1,
  parameters: [{ name: "sides", description: "Sides at size 1", kind: "length", list: "n", example: 8 }],

  create(parameters, n) {
    const lengths = parameters.sides as readonly number[];
    return {
      dimension: n,
      walls: lengths.flatMap((length, axis) => sides(n, axis, 0, length)),
      volume: (size) => lengths.reduce((product, length) => product * length * size, 1),
      bounds: (size) => ({ low: new Array(n).fill(0), high: lengths.map((length) => length * size) }),
      leastSize: ({ wall }) => (2 * wall) / Math.min(...lengths),
      // The two spheres lie in opposite corners, where Σ (size·side − inset)² = apart².
      leastSizeForPair(first, second, apart) {
        const inset = first.wall + second.wall;
        const sum = lengths.reduce((total, length) => total + length, 0);
        const squares = lengths.reduce((total, length) => total + length * length, 0);
        const discriminant = (inset * sum) ** 2 - squares * (n * inset * inset - apart * apart);
        const size = (inset * sum + Math.sqrt(discriminant)) / squares;
        // Otherwise the shortest side is what holds them back.
        return size * Math.min(...lengths) >= inset ? size : 0;
      },
    };
  },

  exactWalls: (parameters, n, size) =>
    (parameters.sides as readonly Rational[]).flatMap((length, axis) => exactSides(n, axis, length.times(size))),

  rescale(parameters, unit) {
    const lengths = parameters.sides as readonly number[];
    const longest = Math.max(...lengths);
    return { parameters: { sides: lengths.map((length) => length / longest) }, sizeUnit: unit / longest };
  },
};
