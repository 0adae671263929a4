import type { AnyArrangement, ContainerPlugin } from "@phipack/core";
import { toBed } from "./bed.js";
import { type Contact, listContacts } from "./contacts/list.js";
import { isLocalMinimum } from "./contacts/local-minimum.js";
import { contactNetwork } from "./contacts/network.js";
import { findLoose } from "./contacts/support.js";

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

/** The contacts and loose spheres of a feasible arrangement, and whether it is a local minimum to first order. */
export function analyze(arrangement: AnyArrangement, plugin: ContainerPlugin, options: AnalyzeOptions = {}): Report {
  const network = contactNetwork(toBed(arrangement, plugin), options.tolerance);
  const { loose, isLoose } = findLoose(network);
  const localMinimum = isLocalMinimum(network, plugin, isLoose, options.coordinateLimit);
  return { contacts: listContacts(network), loose, localMinimum };
}
