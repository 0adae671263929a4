import type { ContainerPlugin, Rational } from "@phipack/core";
import { frustum } from "./cone.js";
import { exactRevolved, zero } from "./shared/exact.js";

export const cylinder: ContainerPlugin = {
  kind: "container",
  name: "cylinder",
  summary: "A tube between floor and lid: ρ ≤ radius",
  sizeName: "height",
  parameters: [{ name: "radius", description: "Radius of the tube", kind: "length", example: 4 }],
  create: ({ radius }, n) => frustum(radius as number, 0, n),
  exactWalls: ({ radius }, n, size) => exactRevolved(n, size, (radius as Rational).squared(), zero, zero),
};
