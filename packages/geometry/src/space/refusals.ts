import { fault } from "@phipack/core/internal";

export const axisName = (axis: number, dimension: number): string => (dimension > 3 ? `${axis + 1}` : "xyz"[axis]);

const needsSides =
  "it must run from 0 between two flat sides, as any axis of a box or a cube does, and the last of a cylinder";

export function refuseAxis(type: string, axis: number, dimension: number, why: string = needsSides): never {
  const message = `Axis ${axisName(axis, dimension)} of the ${type} cannot be periodic: ${why}.`;
  throw fault("unsupported", message, "periodic");
}
