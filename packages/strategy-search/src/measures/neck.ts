import type { Instance } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import { lidOf } from "@phipack/geometry/internal";
import { upTo } from "../tuning.js";
import { singleFileSize } from "./scales.js";

/**
 * Where a container narrows and widens again on the way up its middle, it has a chamber below a neck. Returns about the
 * size at which the lid closes that chamber. Returns nothing if there is no neck, or too many spheres for it to matter.
 */
export function sizeAtNeck(instance: Instance): number | undefined {
  const { container, dimension: n, count } = instance;
  if (count > upTo.medium || !lidOf(container)) return undefined;
  const size = singleFileSize(instance);
  const { low, high } = container.bounds(size);
  const batch = { ...createWallBatch(n, 1), size };
  batch.centers.set(low.map((least, k) => (least + high[k]) / 2));
  const curved = container.walls.filter(({ flat, clearance }) => !flat && clearance === "wall");
  let widest = -Infinity;
  let neck = { room: Infinity, size };
  for (let height = 0; low[n - 1] + height < high[n - 1] && curved.length > 0; height = 1.1 * height + 0.25) {
    batch.centers[n - 1] = low[n - 1] + height;
    const rooms = curved.map((wall) => {
      wall.evaluate(batch);
      return batch.phi[0];
    });
    const room = Math.min(...rooms);
    if (room > neck.room + 1e-6) return neck.size;
    if (room < widest - 1e-6 && room < neck.room) neck = { room, size: size - (high[n - 1] - batch.centers[n - 1]) };
    widest = Math.max(widest, room);
  }
  return undefined;
}
