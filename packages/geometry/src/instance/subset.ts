import { type Instance, pow } from "@phipack/core";
import { ballVolume, sizeForVolume } from "../shape/volume.js";
import { mapOwnReach } from "../walls/batch.js";

/** From a flat list of vectors with n numbers each, the ones at these places. */
export function gather(vectors: Float64Array, n: number, places: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(n * places.length);
  for (let i = 0; i < places.length; i++) for (let k = 0; k < n; k++) gathered[i * n + k] = vectors[places[i] * n + k];
  return gathered;
}

export function concat(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** A size below which the chosen spheres cannot fit, from their volume and from each one alone. */
function leastSize(instance: Instance, chosen: ArrayLike<number>): number {
  const { container, dimension, radii, wallReach, lidReach, cell } = instance;
  const times = new Int32Array(instance.count);
  for (let at = 0; at < chosen.length; at++) times[chosen[at]]++;
  let [volume, least] = [0, cell?.leastSize ?? 0];
  for (const [i, count] of times.entries()) {
    if (count === 0) continue;
    volume += count * pow(radii[i], dimension);
    least = Math.max(least, container.leastSize?.({ wall: wallReach[i], lid: lidReach[i] }) ?? 0);
  }
  return Math.max(least, sizeForVolume(container, volume * ballVolume(dimension)));
}

/**
 * An instance of the chosen spheres of another, each as often as it is listed, with the same units and margins.
 * Clearances between two of them are left out.
 */
export function subset(instance: Instance, chosen: ArrayLike<number>): Instance {
  const fixed = instance.pinned && gather(instance.pinned, instance.dimension, chosen);
  return {
    ...instance,
    count: chosen.length,
    radii: gather(instance.radii, 1, chosen),
    pairReach: gather(instance.pairReach, 1, chosen),
    wallReach: gather(instance.wallReach, 1, chosen),
    lidReach: gather(instance.lidReach, 1, chosen),
    ...mapOwnReach(instance, (reach) => gather(reach, 1, chosen)),
    pairExtra: new Map(),
    pinned: fixed?.some(Number.isFinite) ? fixed : undefined,
    lowerBound: leastSize(instance, chosen),
  };
}
