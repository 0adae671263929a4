import type { Arrangement, ContainerPlugin } from "@phipack/core";
import type { Constraint } from "../active-set.js";
import { type Contact, type ContactNetwork, contactNetwork, toContact } from "./contacts.js";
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
  /** Whether no motion shrinks the container, to first order. Undefined past `coordinateLimit`. */
  readonly localMinimum: boolean | undefined;
}

function findLoose(network: ContactNetwork): Set<number> {
  const contactsOf = Array.from({ length: network.instance.count }, (): Constraint[] => []);
  for (const contact of network.constraints) for (const sphere of contact.spheres) contactsOf[sphere].push(contact);
  const loose = new Set<number>();
  const waiting = new Set(contactsOf.keys());
  for (const sphere of waiting) {
    waiting.delete(sphere);
    const contacts = contactsOf[sphere].filter(({ spheres }) => !spheres.some((other) => loose.has(other)));
    if (!canMove(network, [sphere], contacts, () => 1)) continue;
    loose.add(sphere);
    for (const other of contacts.flatMap(({ spheres }) => spheres)) if (other !== sphere) waiting.add(other);
  }
  return loose;
}

/** The contacts and loose spheres of a feasible arrangement, and whether it is a local minimum to first order. */
export function analyze(arrangement: Arrangement, plugin: ContainerPlugin, options: AnalyzeOptions = {}): Report {
  const { tolerance, coordinateLimit = 1000 } = options;
  const network = contactNetwork(arrangement, plugin, tolerance);
  const loose = findLoose(network);
  const held = [...arrangement.spheres.keys()].filter((sphere) => !loose.has(sphere));
  const bearing = network.constraints.filter(({ spheres }) => !spheres.some((sphere) => loose.has(sphere)));
  const isTooLarge = held.length * network.instance.dimension > coordinateLimit;
  return {
    contacts: network.constraints.map(toContact),
    loose: [...loose].sort((a, b) => a - b),
    // As the size falls at unit rate, each wall advances by its size gradient.
    localMinimum: isTooLarge ? undefined : !canMove(network, held, bearing, ({ sizeGradient }) => sizeGradient),
  };
}
