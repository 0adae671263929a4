import type { ContainerPlugin } from "@phipack/core";
import { formulaContainers, scaledMembers } from "@phipack/geometry/internal";

export const formula: ContainerPlugin = {
  name: "formula",
  summary: "The points at which a text holds, such as x^2 + y^2 <= 1 and y >= 0",
  parameters: [],
  byFormula: {},
  ...scaledMembers(({ inside }, dimension) => formulaContainers(inside as unknown as string, dimension)),
};
