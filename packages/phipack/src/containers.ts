import * as containers from "@phipack/containers";
import type { ContainerPlugin } from "@phipack/core";

/** Apart from the other built-ins, so that a bundle that only verifies or draws has no strategy and no LP backend. */
export const builtinContainers: readonly ContainerPlugin[] = Object.values(containers);
