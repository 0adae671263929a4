import type { Container, Wall } from "@phipack/core";

/** The container's lid, if it has one. The walls of pins have the lid's clearance too, but are not flat. */
export function lidOf({ walls }: Container): Wall | undefined {
  return walls.find(({ flat, clearance }) => flat && clearance === "lid");
}
