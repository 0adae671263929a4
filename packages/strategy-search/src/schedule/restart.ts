import type { Instance, StartContext } from "@phipack/core";
import { hasTangentPlacement } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import { tangentPlacer } from "../construct/tangent.js";
import { shortestRound } from "../measures/protocol.js";
import { dominantSpacing } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import { timing, upTo } from "../tuning.js";
import { minimizeSize } from "./minimize-size.js";
import { Rounds } from "./rounds.js";

/** One restart at a free size, until the given time: tangent placement, and then rounds if they have time to gain. */
export function* restart(instance: Instance, context: StartContext, clock: Clock, end: number): Phase {
  const { count, dimension } = instance;
  const { share, worthRounds } = timing.tangent;
  const least = worthRounds * shortestRound(count, dimension);
  const isLattice = count > upTo.crystalHop && dominantSpacing(instance) !== undefined;
  const isPlaced = !context.initial && hasTangentPlacement(instance) && !isLattice;
  const now = clock.now();
  const until = end - now < least ? end : now + share * (end - now);
  const constructed = isPlaced ? yield* tangentPlacer(instance, clock)(until) : undefined;
  if (constructed && end - clock.now() < timing.tangent.setUp * count + timing.tangent.leastSetUp) return;
  yield* minimizeSize(new Rounds(instance, context.random, clock, constructed), context, end);
}
