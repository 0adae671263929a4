import { type Instance, pow } from "@phipack/core";
import { ballVolume, sizeForVolume } from "@phipack/geometry";

/** An instance of these spheres of another, each as often as it is listed. Pairs' own clearances are left out. */
export function subInstance(instance: Instance, chosen: ArrayLike<number>): Instance {
  const { container, dimension, cell } = instance;
  const pick = (values: Float64Array): Float64Array => Float64Array.from(chosen, (i) => values[i]);
  const times = new Int32Array(instance.count);
  for (let at = 0; at < chosen.length; at++) times[chosen[at]]++;
  let [volume, lowerBound] = [0, cell?.leastSize ?? 0];
  for (const [i, count] of times.entries()) {
    if (count === 0) continue;
    volume += count * pow(instance.radii[i], dimension);
    const least = container.leastSize?.({ wall: instance.wallReach[i], lid: instance.lidReach[i] });
    lowerBound = Math.max(lowerBound, least ?? 0);
  }
  return {
    ...instance,
    count: chosen.length,
    radii: pick(instance.radii),
    pairReach: pick(instance.pairReach),
    wallReach: pick(instance.wallReach),
    lidReach: pick(instance.lidReach),
    pairExtra: new Map(),
    pinned: undefined,
    lowerBound: Math.max(lowerBound, sizeForVolume(container, volume * ballVolume(dimension))),
  };
}
