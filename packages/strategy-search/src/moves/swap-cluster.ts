import { pow } from "@phipack/core";
import type { Move, MoveSetting } from "./move.js";

/** The members of a cluster have at most this share of the large sphere's radius, and together about this of its volume. */
const radiusShare = 0.88;
const volumeShare = { least: 0.7, most: 1 };
const mostMembers = 12;
/** The roundest of so many clusters is taken, and drawn together by this factor. */
const draws = 3;
const gathering = 0.8;

interface Cluster {
  /** Slots. */
  readonly large: number;
  readonly members: readonly number[];
  readonly center: Float64Array;
  /** Grows as it differs from the large sphere in extent and in volume. */
  readonly misfit: number;
}

/** A sphere and a cluster of smaller ones, of about its volume, trade places. Neither place gets too full or too empty. */
export function swapCluster({ soft, protocol, random }: MoveSetting): Move | undefined {
  if (protocol.clusterSwaps === 0) return undefined;
  const { position, stride, slotOf, pairReach, original } = soft;
  const { count, dimension: n } = soft.instance;
  const radius = Float64Array.from(original, (i) => soft.instance.pairReach[i]);
  const volume = radius.map((one) => pow(one, n));
  /** By sphere: how many are small enough for its cluster. */
  const smaller = Int32Array.from(radius, (one) => radius.findIndex((other) => other > radiusShare * one));
  const first = smaller.findIndex((many) => many >= 2);
  if (first < 0) return undefined;

  const gather = (large: number): Cluster => {
    const goal = volume[large] * (volumeShare.least + (volumeShare.most - volumeShare.least) * random.next());
    const members: number[] = [];
    const center = new Float64Array(n);
    let total = 0;
    for (let next = random.integer(smaller[large]); next >= 0 && members.length < mostMembers; ) {
      if (members.length > 1 && total + volume[next] / 2 > goal) break;
      const slot = slotOf[next];
      members.push(slot);
      total += volume[next];
      for (let k = 0; k < n; k++) center[k] += (volume[next] / total) * (position[slot * stride + k] - center[k]);
      next = -1;
      for (let other = 0, least = Infinity; other < smaller[large]; other++) {
        const gap = Math.sqrt(soft.squaredDistance(slotOf[other], center)) - radius[other] / 2;
        if (gap < least && !members.includes(slotOf[other])) [next, least] = [other, gap];
      }
    }
    soft.kernel.addWork(n * members.length * smaller[large]);
    const extent = Math.max(...members.map((slot) => Math.sqrt(soft.squaredDistance(slot, center)) + pairReach[slot]));
    return { large: slotOf[large], members, center, misfit: extent / radius[large] + 2 * Math.abs(total / goal - 1) };
  };

  return {
    weight: protocol.clusterSwaps,
    apply() {
      const clusters = Array.from({ length: draws }, () => gather(first + random.integer(count - first)));
      const { large, members, center } = clusters.reduce((one, other) => (other.misfit < one.misfit ? other : one));
      for (let k = 0; k < n; k++) {
        const place = position[large * stride + k];
        position[large * stride + k] = center[k];
        for (const slot of members) {
          position[slot * stride + k] = place + gathering * (position[slot * stride + k] - center[k]);
        }
      }
    },
  };
}
