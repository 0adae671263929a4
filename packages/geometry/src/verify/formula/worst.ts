import type { ContainerPlugin } from "@phipack/core";
import { containerParameters } from "@phipack/core";
import { wallGaps } from "../../walls/batch.js";
import { type Gap, withSign } from "../gap.js";
import type { Written } from "../written.js";
import { createProver } from "./prover.js";

/**
 * Of the spheres listed in `members`, the first that is not proved to be inside a formula, or else the nearest to its
 * boundary. The container's own distances give only the order and the figure.
 */
export function worstInFormula(written: Written, plugin: ContainerPlugin, members: readonly number[]): Gap {
  const { problem, size } = written.arrangement;
  const container = plugin.create(containerParameters(plugin, problem), problem.dimension);
  const distances = wallGaps(container, { centers: written.centers, size }, () => 0);
  const gapOf = (i: number): number => distances[i] - written.spheres[i].radius - written.spheres[i].wallClearance;
  const order = members.toSorted((a, b) => gapOf(a) - gapOf(b));
  const prove = createProver(written, plugin);
  for (const i of order) {
    const finding = prove(i);
    if (finding === "inside") continue;
    const isUnproved = finding === "undecided" && !(gapOf(i) < -1e-13 * written.spheres[i].radius);
    return { gap: withSign(gapOf(i), false), spheres: [i], wall: "boundary", ...(isUnproved && { isUnproved }) };
  }
  return { gap: withSign(gapOf(order[0]), true), spheres: [order[0]], wall: "boundary" };
}
