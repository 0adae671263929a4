import { type Container, type ContainerPlugin, pow, type Rational, type Wall } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { frustum } from "./cone.js";
import { exactRevolved, onAxis, one, zero } from "./shared/exact.js";

/** ρ ≥ radius. */
function innerWall(radius: number, n: number): Wall {
  const evaluate: Wall["evaluate"] = ({ count, centers, reach, phi, gradient, sizeGradient }) => {
    for (let i = 0, at = 0; i < count; i++, at += n) {
      let squared = 0;
      for (let k = 0; k < n - 1; k++) squared += centers[at + k] * centers[at + k];
      const rho = Math.sqrt(squared);
      // A centre on the axis may leave it in any direction.
      for (let k = 0; k < n - 1; k++) gradient[at + k] = rho > 0 ? centers[at + k] / rho : Number(k === 0);
      gradient[at + n - 1] = 0;
      sizeGradient[i] = 0;
      phi[i] = rho - radius - reach[i];
    }
  };
  return { name: "inner wall", clearance: "wall", flat: false, evaluate };
}

function annulus(radius: number, innerRadius: number, n: number): Container {
  const { channels: _, ...tube } = frustum(radius, 0, n);
  const hollow = pow(innerRadius / radius, n - 1);
  return {
    ...tube,
    walls: [...tube.walls, innerWall(innerRadius, n)],
    halfWidth: (radius - innerRadius) / 2,
    volume: (height) => tube.volume(height) * (1 - hollow),
    sample(height, random, out) {
      // Normal deviates point in every direction alike.
      let squared = 0;
      while (squared === 0) {
        for (let k = 0; k < n - 1; k++) {
          out[k] = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
          squared += out[k] * out[k];
        }
      }
      const rho = radius * pow(hollow + (1 - hollow) * random.next(), 1 / (n - 1));
      for (let k = 0; k < n - 1; k++) out[k] *= rho / Math.sqrt(squared);
      out[n - 1] = height * random.next();
    },
  };
}

export const cylinder: ContainerPlugin = {
  kind: "container",
  name: "cylinder",
  summary: "A tube between floor and lid: innerRadius ≤ ρ ≤ radius",
  sizeName: "height",
  parameters: [
    { name: "radius", description: "Radius of the tube", kind: "length", example: 4 },
    {
      name: "innerRadius",
      description: "Radius of a core that stays empty",
      kind: "length",
      allowZero: true,
      default: 0,
      example: 0,
      needsFormat2: true,
    },
  ],

  create(parameters, n) {
    const { radius, innerRadius = 0 } = parameters as Record<string, number>;
    if (innerRadius >= radius) {
      throw fault("conflict", "container.innerRadius must be less than container.radius.", "container.innerRadius");
    }
    return innerRadius > 0 ? annulus(radius, innerRadius, n) : frustum(radius, 0, n);
  },

  exactWalls(parameters, n, size) {
    const { radius, innerRadius = zero } = parameters as Record<string, Rational>;
    const walls = exactRevolved(n, size, radius.squared(), zero, zero);
    if (innerRadius.sign() === 0) return walls;
    const square = onAxis(n, n - 1, zero, one.negated());
    const constant = innerRadius.squared().negated();
    return [...walls, { name: "inner wall", clearance: "wall", constant, linear: new Array(n).fill(zero), square }];
  },
};
