import type { AnyArrangement, AnyProblem, ContainerPlugin } from "@phipack/core";
import type { AnalyzeOptions, Report } from "./analyze.js";
import { toBed } from "./bed.js";
import { isLocalMinimum } from "./contacts/local-minimum.js";
import { contactNetwork, type Network } from "./contacts/network.js";
import { findLoose, supportIn } from "./contacts/support.js";
import { bondOrder } from "./measures/bond-order.js";
import { corePorosity, porosity } from "./measures/density.js";
import { compareSizes, type SizeComparison } from "./measures/sizes.js";

export interface BedOptions extends AnalyzeOptions {
  /** The sizes that were asked for, whose counts may be fractions. Default: the arrangement's own problem. */
  readonly asked?: Pick<AnyProblem, "spheres">;
}

/** Pinned spheres are obstacles: they count only as something to touch. */
export interface BedReport extends Omit<Report, "contacts"> {
  /** The share of the containers in use that no sphere fills. */
  readonly porosity: number;
  /** That share over the middle half of the bed's height, away from floor and surface. Absent if the last axis is periodic. */
  readonly corePorosity?: number;
  readonly pairContacts: number;
  readonly wallContacts: number;
  /** How many spheres one sphere touches, on average. */
  readonly meanContacts: number;
  /** The same once the loose spheres are taken out. Absent if all are loose. */
  readonly meanBearingContacts?: number;
  /** The spheres that their contacts do not hold up against gravity along −x_n. Absent if that axis is periodic. */
  readonly unsupported?: readonly number[];
  /** Those that are held up, but by a clearance and by nothing solid. Absent if `unsupported` is. */
  readonly heldByClearance?: readonly number[];
  /** The global Q6 in 3D, or ψ6 in 2D, over pairs within 1.3 times their contact distance. Absent if there are none. */
  readonly bondOrder?: { readonly value: number; readonly pairs: number };
  /** Absent if no sphere is placed. */
  readonly sizes?: SizeComparison;
}

/** The contacts between spheres that are not left out, and how many of their ends are at spheres that are not pinned. */
function countPairs({ bed, count, ends }: Network, isOut?: Uint8Array): { pairs: number; freeEnds: number } {
  let [pairs, freeEnds] = [0, 0];
  for (let end = 0; end < 2 * count; end += 2) {
    if (ends[end + 1] < 0 || isOut?.[ends[end]] || isOut?.[ends[end + 1]]) continue;
    pairs++;
    freeEnds += bed.isFree[ends[end]] + bed.isFree[ends[end + 1]];
  }
  return { pairs, freeEnds };
}

/** The figures by which a feasible bed of particles is judged. It lists no contacts, so it suits any number of spheres. */
export function measureBed(arrangement: AnyArrangement, plugin: ContainerPlugin, options: BedOptions = {}): BedReport {
  const bed = toBed(arrangement, plugin);
  const network = contactNetwork(bed, options.tolerance);
  const { loose, isLoose } = findLoose(network);
  const { pairs, freeEnds } = countPairs(network);
  const bearing = bed.freeCount - loose.length;
  const hasFloor = bed.periods[bed.dimension - 1] === 0;
  const support = hasFloor ? supportIn(network) : undefined;
  return {
    porosity: porosity(bed),
    corePorosity: hasFloor ? corePorosity(bed, plugin) : undefined,
    pairContacts: pairs,
    wallContacts: network.count - pairs,
    meanContacts: freeEnds / Math.max(1, bed.freeCount),
    meanBearingContacts: bearing > 0 ? countPairs(network, isLoose).freeEnds / bearing : undefined,
    loose,
    localMinimum: isLocalMinimum(network, plugin, isLoose, options.coordinateLimit),
    unsupported: support?.unsupported,
    heldByClearance: support?.heldByClearance,
    bondOrder: bondOrder(bed),
    sizes: compareSizes(bed, (options.asked ?? arrangement.problem).spheres),
  };
}
