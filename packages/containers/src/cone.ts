import { type Container, type ContainerPlugin, pow, type Rational } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { ballVolume, lidWall, radialWall } from "@phipack/geometry";
import { exactRevolved, two } from "./shared/exact.js";
import { revolvedBounds } from "./shared/revolved.js";
import { floorWall } from "./shared/sides.js";

/** A cone cut off at the floor. With slope 0 it is a cylinder. */
export function frustum(baseRadius: number, slope: number, n: number): Container {
  const secant = Math.sqrt(1 + slope * slope);
  const rim = (y: number): number => baseRadius + slope * y;
  const wall = radialWall(n, (point, out) => {
    out[0] = -1 / secant;
    out[1] = slope / secant;
    out[2] = 0;
    out[3] = (baseRadius + slope * point[1] - point[0]) / secant;
  });
  const across = Array.from({ length: n - 1 }, (_, k) => k);
  return {
    dimension: n,
    walls: [wall, floorWall(n), lidWall(n)],
    channels: slope === 0 ? [{ axes: across, middle: 0, halfWidth: baseRadius }] : undefined,
    volume(height) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += pow(baseRadius, k) * pow(rim(height), n - 1 - k);
      return (ballVolume(n - 1) * height * sum) / n;
    },
    bounds: (height) => revolvedBounds(n, rim(height), height),
    leastSize: ({ wall: r, lid }) => lid + Math.max(r, slope > 0 ? (r * secant - baseRadius) / slope : 0),
  };
}

export const cone: ContainerPlugin = {
  kind: "container",
  name: "cone",
  summary: "A cone or cup under a lid: ρ ≤ baseRadius + slope·x_n",
  sizeName: "height",
  parameters: [
    { name: "slope", description: "Radius gained per unit of height", kind: "ratio", allowZero: true, example: 0.5 },
    { name: "baseRadius", description: "Radius of the floor", kind: "length", allowZero: true, default: 0, example: 2 },
  ],

  create(parameters, n) {
    const { slope, baseRadius } = parameters as Record<string, number>;
    if (slope === 0 && baseRadius === 0) {
      throw fault("conflict", "container.slope must be positive when container.baseRadius is 0.", "container.slope");
    }
    return frustum(baseRadius, slope, n);
  },

  exactWalls(parameters, n, size) {
    const { slope, baseRadius } = parameters as Record<string, Rational>;
    return exactRevolved(n, size, baseRadius.squared(), two.times(baseRadius).times(slope), slope.squared());
  },
};
