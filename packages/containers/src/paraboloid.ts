import { type ContainerPlugin, pow, type Rational } from "@phipack/core";
import { ballVolume, lidWall, paraboloidWall } from "@phipack/geometry";
import { exactRevolved, two, zero } from "./shared/exact.js";
import { revolvedBounds } from "./shared/revolved.js";

export const paraboloid: ContainerPlugin = {
  kind: "container",
  name: "paraboloid",
  summary: "A parabolic bowl under a lid: ρ² ≤ 2p·x_n",
  sizeName: "height",
  parameters: [{ name: "p", description: "Radius of curvature at the bottom", kind: "length", example: 2 }],

  create(parameters, n) {
    const p = parameters.p as number;
    const rim = (height: number): number => Math.sqrt(2 * p * height);
    return {
      dimension: n,
      walls: [paraboloidWall(p, n), lidWall(n)],
      volume: (height) => (ballVolume(n - 1) * pow(rim(height), n - 1) * 2 * height) / (n + 1),
      bounds: (height) => revolvedBounds(n, rim(height), height),
      // A sphere wider than the bottom rests on a ring.
      leastSize: ({ wall, lid }) => lid + (wall <= p ? wall : (wall * wall + p * p) / (2 * p)),
    };
  },

  exactWalls: ({ p }, n, size) => exactRevolved(n, size, zero, two.times(p as Rational), zero),
};
