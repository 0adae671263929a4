import type { Instance } from "@phipack/core";

/** Less play than this is lost in an LP solver's tolerance, so the sphere is held on the middle of its channel. */
const leastPlay = 1e-7;

/** A coordinate stays within `play` of `middle` at every size. The play is finite only across a channel. */
export function freeRange(instance: Instance, sphere: number, axis: number): { middle: number; play: number } {
  const channel = instance.container.channels?.find(({ axes }) => axes.includes(axis));
  if (!channel) return { middle: 0, play: Infinity };
  const play = channel.halfWidth - instance.wallReach[sphere];
  const isHeld = play < leastPlay || Number.isFinite(instance.pinned?.[sphere * instance.dimension + axis]);
  return { middle: channel.middle, play: isHeld ? 0 : play };
}
