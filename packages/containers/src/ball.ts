import type { ContainerPlugin } from "@phipack/core";
import { roundContainer } from "@phipack/geometry/internal";

export const ball: ContainerPlugin = {
  ...roundContainer,
  name: "ball",
  summary: "A ball; in 2D, a circle such as a cable bundle: ‖x‖ ≤ size",
};
