import { type AnyArrangement, type ContainerPlugin, goalOf } from "@phipack/core";
import type { Constraint } from "../active-set.js";
import { splitBins } from "./bins.js";
import { type Contact, type ContactNetwork, contactNetwork, contactsOf } from "./contacts.js";
import { canMove } from "./mobility.js";

export interface AnalyzeOptions {
  /** The widest gap that counts as a contact, as a share of the mean radius. Default 1e-6. */
  readonly tolerance?: number;
  /** The most coordinates, not counting loose spheres, for which `localMinimum` is decided. Default 1000. */
  readonly coordinateLimit?: number;
}

export interface Report {
  readonly contacts: readonly Contact[];
  /** Spheres that can move clear of all they touch, once the other loose spheres have. They bear no load. */
  readonly loose: readonly number[];
  /** Whether no motion shrinks the container, to first order. Undefined past `coordinateLimit`, or if the size is given. */
  readonly localMinimum: boolean | undefined;
}

function findLoose(network: ContactNetwork): Set<number> {
  const touching = Array.from({ length: network.instance.count }, (): Constraint[] => []);
  for (const contact of network.constraints) for (const sphere of contact.spheres) touching[sphere].push(contact);
  const loose = new Set<number>();
  const waiting = new Set(touching.keys());
  for (const sphere of waiting) {
    waiting.delete(sphere);
    const contacts = touching[sphere].filter(({ spheres }) => !spheres.some((other) => loose.has(other)));
    if (!canMove(network, [sphere], contacts, () => 1)) continue;
    loose.add(sphere);
    for (const other of contacts.flatMap(({ spheres }) => spheres)) if (other !== sphere) waiting.add(other);
  }
  return loose;
}

function isLocalMinimum(network: ContactNetwork, loose: Set<number>, coordinateLimit: number): boolean | undefined {
  const held = [...network.instance.radii.keys()].filter((sphere) => !loose.has(sphere));
  if (held.length * network.instance.dimension > coordinateLimit) return undefined;
  const bearing = network.constraints.filter(({ spheres }) => !spheres.some((sphere) => loose.has(sphere)));
  // As the size falls at unit rate, each wall advances by its size gradient.
  return !canMove(network, held, bearing, ({ sizeGradient }) => sizeGradient);
}

/** The contacts and loose spheres of a feasible arrangement, and whether it is a local minimum to first order. */
export function analyze(arrangement: AnyArrangement, plugin: ContainerPlugin, options: AnalyzeOptions = {}): Report {
  const { tolerance, coordinateLimit = 1000 } = options;
  const mayShrink = goalOf(arrangement.problem) === "smallest";
  const reports = splitBins(arrangement).map((bin): Report => {
    const network = contactNetwork(bin.arrangement, plugin, tolerance);
    const loose = findLoose(network);
    return {
      contacts: contactsOf(bin, network),
      loose: Array.from(loose, (sphere) => bin.free[sphere]),
      localMinimum: mayShrink ? isLocalMinimum(network, loose, coordinateLimit) : undefined,
    };
  });
  return {
    contacts: reports.flatMap(({ contacts }) => contacts),
    loose: reports.flatMap(({ loose }) => loose).sort((a, b) => a - b),
    localMinimum: reports[0]?.localMinimum,
  };
}
