import { pow } from "@phipack/core";
import { linear, moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

const { cluster } = moving;

interface Cluster {
  /** The slots of the large sphere and of the small ones. */
  readonly large: number;
  readonly members: readonly number[];
  readonly center: Float64Array;
  /** Grows as it differs from the large sphere in extent and in volume. */
  readonly misfit: number;
}

/** A sphere and a cluster of smaller ones, of about its volume, trade places. So neither place changes its load. */
export function swapCluster({ soft, protocol, random }: MoveSetting): Move | undefined {
  if (protocol.moves.swapCluster === 0) return undefined;
  const { position, stride, slotOf, pairReach, original } = soft;
  const { count, dimension: n } = soft.instance;
  const radius = Float64Array.from(original, (i) => soft.instance.pairReach[i]);
  const volume = radius.map((one) => pow(one, n));
  /** By sphere: how many are small enough for its cluster. */
  const smaller = Int32Array.from(radius, (one) => radius.findIndex((other) => other > cluster.radius * one));
  const first = smaller.findIndex((many) => many >= 2);
  if (first < 0) return undefined;

  const gather = (large: number): Cluster => {
    const goal = volume[large] * linear(cluster.volume, random.next());
    const members: number[] = [];
    const center = new Float64Array(n);
    let total = 0;
    for (let next = random.integer(smaller[large]); next >= 0 && members.length < cluster.members; ) {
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
    weight: protocol.moves.swapCluster,
    apply() {
      const clusters = Array.from({ length: cluster.draws }, () => gather(first + random.integer(count - first)));
      const { large, members, center } = clusters.reduce((one, other) => (other.misfit < one.misfit ? other : one));
      for (let k = 0; k < n; k++) {
        const place = position[large * stride + k];
        position[large * stride + k] = center[k];
        for (const slot of members) {
          position[slot * stride + k] = place + cluster.scale * (position[slot * stride + k] - center[k]);
        }
      }
    },
  };
}
