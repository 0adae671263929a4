import { type ContainerPlugin, type ExactWall, Rational, type Wall } from "@phipack/core";
import { flatWall } from "../walls/flat.js";

interface Side extends Pick<Wall, "name" | "clearance"> {
  readonly normal: readonly number[];
  readonly axis: number;
  readonly isHigh: boolean;
}

/** The low side of an axis has the sign 1, as its normal points inward. */
function sidesIn(n: number, ends: readonly Wall["clearance"][]): Side[] {
  const side = (axis: number, sign: number, clearance: Wall["clearance"] = "wall"): Side => {
    const normal = new Array<number>(n).fill(0).with(axis, sign);
    return { name: `${clearance} ${sign * (axis + 1)}`, clearance, normal, axis, isHigh: sign < 0 };
  };
  const across = Array.from({ length: n - 1 }, (_, axis) => [side(axis, 1), side(axis, -1)]);
  return [...across.flat(), side(n - 1, 1), ...ends.map((clearance) => side(n - 1, -1, clearance))];
}

/** A cuboid whose last side is its size. Its far end keeps each of these clearances. */
export function stripContainer(ends: readonly Wall["clearance"][]): ContainerPlugin {
  return {
    kind: "container",
    name: "strip",
    summary: "0 ≤ x_i ≤ base_i, and 0 ≤ x_n ≤ size",
    sizeName: "length",
    parameters: [{ name: "base", description: "The other sides", kind: "length", list: "n-1", example: 8 }],

    create(parameters, n) {
      const base = parameters.base as readonly number[];
      const walls = sidesIn(n, ends).map(({ axis, isHigh, ...side }) =>
        flatWall({ ...side, ...(isHigh && { offset: base[axis] ?? 0, growth: Number(axis === n - 1) }) }),
      );
      return {
        dimension: n,
        walls,
        channels: base.map((width, axis) => ({ axes: [axis], middle: width / 2, halfWidth: width / 2 })),
        volume: (length) => base.reduce((product, width) => product * width, length),
        bounds: (length) => ({ low: new Array(n).fill(0), high: [...base, length] }),
        leastSize: (reach) => reach.wall + Math.max(...ends.map((clearance) => reach[clearance])),
      };
    },

    exactWalls: ({ base }, n, size) =>
      sidesIn(n, ends).map(({ name, clearance, normal, axis, isHigh }): ExactWall => {
        const constant = isHigh ? ((base as readonly Rational[])[axis] ?? size) : new Rational(0n);
        return { name, clearance, constant, linear: normal.map(Rational.of) };
      }),
  };
}
