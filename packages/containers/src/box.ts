import type { ContainerPlugin, Rational } from "@phipack/core";
import { lidWall } from "@phipack/geometry";
import { exactFloorAndLid } from "./shared/exact.js";
import { exactSides, floorWall, sides } from "./shared/sides.js";

export const box: ContainerPlugin = {
  kind: "container",
  name: "box",
  summary: "A box with a fixed base under a lid; in 2D, a strip",
  sizeName: "height",
  parameters: [{ name: "base", description: "Widths of the base", kind: "length", list: "n-1", example: 8 }],

  create(parameters, n) {
    const base = parameters.base as readonly number[];
    return {
      dimension: n,
      walls: [...base.flatMap((width, axis) => sides(n, axis, width, 0)), floorWall(n), lidWall(n)],
      channels: base.map((width, axis) => ({ axes: [axis], middle: width / 2, halfWidth: width / 2 })),
      volume: (height) => base.reduce((product, width) => product * width, height),
      bounds: (height) => ({ low: new Array(n).fill(0), high: [...base, height] }),
      leastSize: ({ wall, lid }) => wall + lid,
    };
  },

  exactWalls: ({ base }, n, size) => [
    ...(base as readonly Rational[]).flatMap((width, axis) => exactSides(n, axis, width)),
    ...exactFloorAndLid(n, size),
  ],
};
