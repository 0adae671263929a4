import type { Instance, Packing, StartContext } from "@phipack/core";
import { hasTangentPlacement, isCircle } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import { tangentPlacer } from "../construct/tangent.js";
import { shortestRound } from "../measures/protocol.js";
import { isGlassy } from "../measures/size-classes.js";
import { dominantSpacing } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import { timing, upTo } from "../tuning.js";
import { minimizeSize } from "./minimize-size.js";
import { Rounds } from "./rounds.js";

/**
 * One restart at a free size, until the given time: tangent placement, and then rounds if they have time to gain. Among
 * spheres of one size or a few they always follow, for the lattices that they begin with.
 */
export function* restart(instance: Instance, context: StartContext, clock: Clock, end: number): Phase {
  const { container, count, dimension } = instance;
  let constructed: Packing | undefined;
  if (!context.initial && hasTangentPlacement(instance)) {
    const { share, worthRounds, setUp, leastSetUp } = timing.tangent;
    const isCrystal = dominantSpacing(instance) !== undefined;
    // A lattice gives a first packing far sooner, but in a circle the front chain may be tighter.
    const isLaid = isCrystal && count > upTo.crystalHop && !isCircle(container);
    const hasLattices = isCrystal || !isGlassy(instance);
    const now = clock.now();
    const isShort = !hasLattices && end - now < worthRounds * shortestRound(count, dimension);
    if (!isLaid) constructed = yield* tangentPlacer(instance, clock)(isShort ? end : now + share * (end - now));
    if (constructed && !hasLattices && end - clock.now() < setUp * count + leastSetUp) return;
  }
  yield* minimizeSize(new Rounds(instance, context.random, clock, constructed, end - clock.now()), context, end);
}
