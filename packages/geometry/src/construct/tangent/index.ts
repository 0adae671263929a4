// Tangent placement: the constructive heuristic for spheres of any sizes, in any container, in the plane and in space.
// Each sphere goes where it touches n others or walls, the largest first, from the walls inward or from the bottom up. A
// hole that this leaves takes the largest sphere that it has room for. One pass takes about linear time, and a few
// passes find the least size.
import { type Instance, type Packing, pow } from "@phipack/core";
import { isRound } from "../../shape/round.js";
import { sizeForVolume } from "../../shape/volume.js";
import { lidOf } from "../../walls/lid.js";
import { shrinkToFit } from "../shrink.js";
import { layChain } from "./front-chain.js";
import { Passes, type TangentOptions } from "./passes.js";
import { Supply } from "./supply.js";

/** The least volume is found to this share, in at most so many passes. */
const precision = 1e-3;
const mostPasses = 60;
/** The first step of that search, as a share of the volume. Steps double until one passes the least. */
const firstStep = 0.025;
/** Of volume that is added to a container, about this share goes to spheres that had no room. */
const uptake = 0.33;
/** A ball is first filled outward if it has so many spheres, none with more than this share of its radius. */
const outward = { count: 2000, share: 0.2 };
const largestSize = 1e90;

/** It leaves periodic cells, beds and higher dimensions to other heuristics. */
export const hasTangentPlacement = ({ dimension, cell, structure }: Instance): boolean =>
  dimension <= 3 && !cell && !structure;

/** About the density that a pass reaches with radii that span a factor of three. */
function usualDensity({ count, dimension }: Instance): number {
  return dimension === 2 ? 0.875 - 0.4 / Math.sqrt(count) : 0.66 - 0.45 / pow(count, 1 / 3);
}

/**
 * Ever smaller packings of all the spheres, with `undefined` at each pause. It ends when they have stopped shrinking,
 * or at once if one pass fills the size that the instance gives.
 */
export function* tangentPackings(instance: Instance, options: TangentOptions = {}): Generator<Packing | undefined> {
  const { container, dimension, count, lowerBound } = instance;
  const supply = new Supply(instance);
  /** The least volume is sought between these two. */
  let [failed, found] = [container.volume(lowerBound), Infinity];
  function* offer(packing: Packing | undefined): Generator<Packing> {
    if (!packing || !(container.volume(packing.size) < found)) return;
    found = container.volume(packing.size);
    yield packing;
  }

  const isPlainBall = isRound(container) && !options.random;
  if (isPlainBall && dimension === 2) yield* offer(yield* layChain(instance, supply, options.spend));
  const passes = new Passes(instance, supply, options);
  const atGiven = instance.size !== undefined && (yield* passes.at(instance.size));
  if (typeof atGiven === "object") return yield* offer(atGiven);
  let volume = Math.max(passes.solid / usualDensity(instance), failed * (1 + 1e-10));

  // Where the container can close in afterwards, the first pass has room to spare, and so is sure to give a packing.
  const isOutward =
    isPlainBall && count >= outward.count && supply.radii[0] < outward.share * sizeForVolume(container, volume);
  if (isOutward || lidOf(container)) {
    const result = yield* passes.at(sizeForVolume(container, 2 * volume), isOutward);
    if (typeof result !== "number") yield* offer(shrinkToFit(instance, result));
    if (found < Infinity) volume = found * (1 - firstStep);
  }

  for (let pass = 0, step = firstStep; pass < mostPasses && found > failed * (1 + precision); pass++, step *= 2) {
    if (!(volume < found && volume > failed)) volume = (failed + found) / 2;
    const size = sizeForVolume(container, volume);
    if (!(size < largestSize)) return;
    const result = yield* passes.at(size);
    if (typeof result === "number") {
      failed = volume;
      volume += Number.isNaN(result) ? step * volume : result / uptake + (step / 20) * volume;
    } else {
      yield* offer(shrinkToFit(instance, result));
      volume = Math.max(found * (1 - step), (failed + found) / 2);
    }
  }
}
