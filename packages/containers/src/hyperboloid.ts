import type { ContainerPlugin, Rational } from "@phipack/core";
import { lidWall, radialWall } from "@phipack/geometry";
import { exactRevolved, two, zero } from "./shared/exact.js";
import { hyperbolaDistance } from "./shared/hyperbola.js";
import { revolvedBounds, revolvedVolume } from "./shared/revolved.js";

export const hyperboloid: ContainerPlugin = {
  kind: "container",
  name: "hyperboloid",
  summary: "A hyperbolic bowl under a lid: x_n ≥ b(√(1 + ρ²/a²) − 1)",
  sizeName: "height",
  parameters: [
    { name: "a", description: "Semi-axis across the bowl", kind: "length", example: 3 },
    { name: "b", description: "Semi-axis along the bowl", kind: "length", example: 4 },
  ],

  create(parameters, n) {
    const { a, b } = parameters as Record<string, number>;
    const rim = (y: number): number => (a / b) * Math.sqrt(y * (y + 2 * b));
    const curve = new Float64Array(3);
    const wall = radialWall(n, (point, out) => {
      hyperbolaDistance(b, a, point[1], point[0], curve);
      out[0] = curve[1];
      out[1] = curve[0];
      out[2] = 0;
      out[3] = curve[2];
    });
    // The height at which a sphere rests on a ring, √((a² + b²)(1 + r²/a²)) − b, written without cancellation.
    const onRing = (r: number): number => {
      const excess = a * a + r * r + ((b * r) / a) ** 2;
      return excess / (Math.sqrt(b * b + excess) + b);
    };
    return {
      dimension: n,
      walls: [wall, lidWall(n)],
      volume: (height) => revolvedVolume(n, rim, height),
      bounds: (height) => revolvedBounds(n, rim(height), height),
      leastSize: (reach) => reach.lid + (reach.wall <= (a * a) / b ? reach.wall : onRing(reach.wall)),
    };
  },

  exactWalls(parameters, n, size) {
    const { a, b } = parameters as Record<string, Rational>;
    const q = a.over(b).squared();
    return exactRevolved(n, size, zero, two.times(b).times(q), q);
  },
};
