import { type AnyArrangement, type ContainerPlugin, InputError, type Instance, type Packing } from "@phipack/core";
import { activeSet, type Constraint } from "../active-set.js";
import { toPacking } from "../certify.js";
import { createInstance } from "../instance.js";
import { pinWallName } from "../pins/pin-walls.js";
import { type Bin, splitBins } from "./bins.js";

/** Two spheres that touch, in ascending order, or one sphere and the wall that it touches. */
export interface Contact {
  readonly spheres: readonly number[];
  readonly wall?: string;
}

/** An arrangement at mean radius 1, and the constraints that it meets to within `tolerance`. */
export interface ContactNetwork {
  readonly instance: Instance;
  readonly packing: Packing;
  readonly tolerance: number;
  readonly constraints: readonly Constraint[];
}

export function contactNetwork(
  arrangement: AnyArrangement,
  plugin: ContainerPlugin,
  tolerance: number = 1e-6,
): ContactNetwork {
  if (!(tolerance > 0 && tolerance < Infinity)) {
    throw new InputError(`tolerance must be a positive number, not ${tolerance}.`, "tolerance");
  }
  const instance = createInstance(arrangement.problem, plugin);
  const packing = toPacking(instance, arrangement);
  const partner = ({ spheres }: Constraint): number => spheres[1] ?? instance.count;
  const constraints = activeSet(instance, packing, tolerance);
  constraints.sort((a, b) => a.spheres[0] - b.spheres[0] || partner(a) - partner(b));
  return { instance, packing, tolerance, constraints };
}

/** The network's contacts, with the spheres numbered as in the whole arrangement. */
export function contactsOf(bin: Bin, { constraints }: ContactNetwork): Contact[] {
  return constraints.map(({ spheres, wall, gradient }) => {
    const own = spheres.map((i) => bin.free[i]);
    if (wall?.name !== pinWallName) return wall ? { spheres: own, wall: wall.name } : { spheres: own };
    return { spheres: [own[0], bin.pinToward(spheres[0], gradient)].sort((a, b) => a - b) };
  });
}

/**
 * Where the gap, less any clearance, is at most `tolerance` times the mean radius (default 1e-6). Takes linear time.
 * Throws an `InputError` for a problem with a sphere that can never fit.
 */
export function findContacts(arrangement: AnyArrangement, plugin: ContainerPlugin, tolerance?: number): Contact[] {
  return splitBins(arrangement).flatMap((bin) => contactsOf(bin, contactNetwork(bin.arrangement, plugin, tolerance)));
}
