import type { ContainerPlugin, Rational } from "@phipack/core";
import { lidWall, radialWall } from "@phipack/geometry";
import { exactRevolved, two } from "./shared/exact.js";
import { hyperbolaDistance } from "./shared/hyperbola.js";
import { revolvedBounds, revolvedVolume } from "./shared/revolved.js";
import { floorWall } from "./shared/sides.js";

export const hourglass: ContainerPlugin = {
  kind: "container",
  name: "hourglass",
  summary: "A one-sheeted hyperboloid between floor and lid: ρ²/a² − (x_n − waist)²/b² ≤ 1",
  sizeName: "height",
  parameters: [
    { name: "a", description: "Radius at the waist", kind: "length", example: 2.5 },
    { name: "b", description: "Height over which the radius grows by a factor √2", kind: "length", example: 3 },
    { name: "waist", description: "Height of the waist above the floor", kind: "length", allowZero: true, example: 5 },
  ],

  create(parameters, n) {
    const { a, b, waist } = parameters as Record<string, number>;
    const rim = (y: number): number => a * Math.sqrt(1 + ((y - waist) / b) ** 2);
    const curve = new Float64Array(3);
    const wall = radialWall(n, (point, out) => {
      const above = point[1] - waist;
      hyperbolaDistance(a, b, point[0] - a, Math.abs(above), curve);
      out[0] = -curve[0];
      out[1] = above < 0 ? curve[1] : -curve[1];
      out[2] = 0;
      out[3] = -curve[2];
    });
    // A sphere wider than the waist keeps this far from it, and goes above it if there is no room on the floor.
    const standOff = (r: number): number => Math.sqrt(Math.max(0, (r - a) * (r + a)) * (1 + (b / a) ** 2));
    const lowestCenter = (r: number): number =>
      Math.abs(r - waist) >= standOff(r) * (1 - 1e-9) ? r : waist + standOff(r);
    return {
      dimension: n,
      walls: [wall, floorWall(n), lidWall(n)],
      volume: (height) => revolvedVolume(n, rim, height),
      bounds: (height) => revolvedBounds(n, Math.max(rim(0), rim(height)), height),
      leastSize: (reach) => reach.lid + lowestCenter(reach.wall),
    };
  },

  exactWalls(parameters, n, size) {
    const { a, b, waist } = parameters as Record<string, Rational>;
    const q = a.over(b).squared();
    return exactRevolved(n, size, a.squared().plus(q.times(waist.squared())), two.times(q).times(waist).negated(), q);
  },
};
