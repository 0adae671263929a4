import { createRandom } from "@phipack/core";
import { packSiblings } from "d3-hierarchy";

export const distributions = {
  uniform: (random) => 1 + 9 * random.next(),
  lognormal: (random) => Math.exp(0.6 * random.normal()),
  "power law": (random) => 1 / Math.sqrt(1 - random.next()),
};

export function draw(name, count, seed = 7) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => distributions[name](random));
}

/** The radius that d3 needs, given the largest first. */
export function radiusByD3(radii) {
  const circles = packSiblings(radii.toSorted((a, b) => b - a).map((r) => ({ r })));
  return circles.reduce((most, { x, y, r }) => Math.max(most, Math.hypot(x, y) + r), 0);
}
