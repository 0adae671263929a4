import { type AnyProblem, findPlugin, limits, type Plugin, pow } from "@phipack/core";
import { defaultSizeOf, fault } from "@phipack/core/internal";
import { ballVolume, createContainer } from "@phipack/geometry";

/** The volume that spheres could take up at the very most, if the problem and the plugins say. */
export function roomIn(problem: AnyProblem, plugins: readonly Plugin[] | undefined): number | undefined {
  if (!plugins) return undefined;
  // Stock takes no count of "any", so that is refused later.
  if (!problem.container) return 0;
  const plugin = findPlugin(plugins, "container", problem.container.type);
  const size = problem.size ?? defaultSizeOf(plugin);
  // Without a size the problem is refused later, and needs no long run.
  return size === undefined ? 0 : (problem.density ?? 1) * createContainer(problem, plugin).volume(size);
}

interface Run {
  readonly field: string;
  readonly dimension: number;
  readonly room: number | undefined;
  readonly most: number;
}

/** How many draws overfill the room. `radii` gives the first so many, which do not depend on how many. */
export function runLength({ field, dimension, room, most }: Run, radii: (count: number) => number[]): number {
  if (room === undefined) return most;
  const unitBall = ballVolume(dimension);
  for (let count = 256; ; count *= 4) {
    let volume = 0;
    const last = radii(Math.min(count, most)).findIndex((radius) => {
      volume += unitBall * pow(radius, dimension);
      return volume > room;
    });
    if (last >= 0) return last + 1;
    if (count < most) continue;
    const advice = "give a count, larger spheres or a smaller container";
    const message = `${field} has a count of "any", and the container has room for more than the limit of ${limits.count}`;
    throw fault("over-limit", `${message}; ${advice}.`, `${field}.count`, { limit: limits.count });
  }
}
