// Tangent placement: the constructive heuristic for spheres of any sizes, in any container, in the plane and in space.
// Each sphere goes where it touches n others or walls, the largest first, from the walls inward or from the bottom up. A
// hole that this leaves takes the largest sphere that it has room for. One pass takes about linear time, and a few
// passes find the least size.
import { type Instance, type Packing, pow, type Random } from "@phipack/core";
import { isCircle } from "../../shape/round.js";
import { sizeForVolume } from "../../shape/volume.js";
import { lidOf } from "../../walls/lid.js";
import { shrinkToFit } from "../shrink.js";
import { Passes, type Spend } from "./passes.js";
import { hasPlacer } from "./placer.js";

/** The least volume is found to this share, in at most so many passes. */
const precision = 1e-3;
const mostPasses = 60;
/** The first step of that search, as a share of the volume. Steps double until one passes the least. */
const firstStep = 0.025;
/** Of volume that is added to a container, about this share goes to spheres that had no room. */
const uptake = 0.33;
/** A circle is first filled outward if it has so many circles, none with more than this share of its radius. */
const outward = { count: 2000, share: 0.2 };
/** The front chain waits for so many passes to beat it, or for one among many circles. They nearly always do. */
const chainWaits = 3;
const largestSize = 1e90;
/** Among more spheres than this whose radii are within this share, a lattice is tighter, and is laid sooner. */
const lattice = { count: 100, alike: 0.02 };

/**
 * It leaves periodic cells, beds, higher dimensions and many equal spheres to other heuristics. In a circle it takes equal
 * ones too, as the front chain lays them in a lattice.
 */
export function hasTangentPlacement(instance: Instance): boolean {
  const { container, dimension, cell, structure, count, pairReach } = instance;
  if (dimension > 3 || cell || structure) return false;
  const isLattice =
    count > lattice.count && pairReach.every((reach) => Math.abs(reach / pairReach[0] - 1) <= lattice.alike);
  return (!isLattice || isCircle(container)) && hasPlacer();
}

/** About the density that a pass reaches with radii that span a factor of three. */
function usualDensity({ count, dimension }: Instance): number {
  return dimension === 2 ? 0.875 - 0.4 / Math.sqrt(count) : 0.66 - 0.45 / pow(count, 1 / 3);
}

export class TangentPlacement {
  private readonly instance: Instance;
  private readonly passes: Passes;

  constructor(instance: Instance, spend: Spend = () => {}) {
    this.instance = instance;
    this.passes = new Passes(instance, spend);
  }

  /**
   * Ever smaller packings of all the spheres, with `undefined` at each pause. It ends when they have stopped shrinking, or
   * at once if one pass fills the size that the instance gives. The first call is the same for every instance that is the
   * same. Give later ones a random source, for other packings.
   */
  *packings(random?: Random): Generator<Packing | undefined> {
    const { instance, passes } = this;
    const { container, count, lowerBound } = instance;
    /** The least volume is sought between these two. */
    let [failed, found] = [container.volume(lowerBound), Infinity];
    /** The best packing, until it has been yielded. */
    let held: Packing | undefined;
    const hold = (packing: Packing | undefined): boolean => {
      if (!packing || !(container.volume(packing.size) < found)) return false;
      [held, found] = [packing, container.volume(packing.size)];
      return true;
    };
    function* release(): Generator<Packing> {
      if (held) yield held;
      held = undefined;
    }
    const offer = (packing: Packing | undefined): Iterable<Packing> => (hold(packing) ? release() : []);

    if (random) passes.vary(random);
    const isChained = isCircle(container) && !random;
    if (isChained) hold(yield* passes.chain());
    if (instance.size !== undefined) {
      yield* release();
      const atGiven = yield* passes.at(instance.size);
      if (typeof atGiven === "object") return yield* offer(atGiven);
    }

    // Where the container can close in afterwards, the first pass has room to spare, and so is sure to give a packing.
    let volume = Math.max(passes.solid / usualDensity(instance), failed * (1 + 1e-10));
    const roomy = sizeForVolume(container, 2 * volume);
    const hasLid = lidOf(container) !== undefined;
    const closed = (packing: Packing): Packing => (hasLid ? shrinkToFit(instance, packing) : packing);
    const isOutward =
      isChained && count >= outward.count && passes.largest < outward.share * sizeForVolume(container, volume);
    const first = isOutward ? yield* passes.outward(roomy) : hasLid ? yield* passes.at(roomy) : undefined;
    if (typeof first === "object") {
      yield* offer(closed(first));
      volume = found * (1 - firstStep);
    }

    // The outward pass has been the chain's one rival.
    const waits = isOutward ? 0 : count < outward.count ? chainWaits : 1;
    for (let pass = 0, step = firstStep; pass < mostPasses && found > failed * (1 + precision); pass++, step *= 2) {
      if (pass >= waits) yield* release();
      if (!(volume < found && volume > failed)) volume = (failed + found) / 2;
      const size = sizeForVolume(container, volume);
      if (!(size < largestSize)) break;
      const result = yield* passes.at(size);
      if (typeof result === "number") {
        failed = volume;
        volume += Number.isNaN(result) ? step * volume : result / uptake + (step / 20) * volume;
      } else {
        yield* offer(closed(result));
        volume = Math.max(found * (1 - step), (failed + found) / 2);
      }
    }
    yield* release();
  }
}
