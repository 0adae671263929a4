import type { Instance, WallBatch } from "@phipack/core";
import { binary, type Exports } from "../../generated/placer.js";
import { createWallBatch } from "../../walls/batch.js";
import { bytesOf } from "../base64.js";

/** The exports of assembly/index.ts, whose files document them. */
export type Placer = Exports & {
  /** Sets the container's size for the walls. */
  setSize(size: number): void;
  /** A copy of the centres that were last listed. */
  centers(): Float64Array;
};

let compiled: WebAssembly.Module | null | undefined;

/** Whether WebAssembly may run here. A page's security policy may forbid it. */
export function hasPlacer(): boolean {
  try {
    if (compiled === undefined) compiled = new WebAssembly.Module(bytesOf(atob(binary)));
  } catch {
    compiled = null;
  }
  return compiled !== null;
}

/** What the placer calls back: see assembly/host.ts. */
function hostFor({ container: { walls }, dimension }: Instance, batch: WallBatch): WebAssembly.ModuleImports {
  const { centers, reach: reaches, phi, gradient } = batch;
  return {
    wallDistance(wall: number, x: number, y: number, z: number, reach: number): number {
      centers[0] = x;
      centers[1] = y;
      if (dimension === 3) centers[2] = z;
      reaches[0] = reach;
      walls[wall].evaluate(batch);
      return phi[0] + reach;
    },
    wallSlope: (axis: number): number => gradient[axis],
  };
}

/** A placer that holds the instance's spheres, sorted. Every pair keeps the widest clearance that any pair has. */
export function openPlacer(instance: Instance): Placer {
  const { count, dimension, container, tolerance } = instance;
  const batch = createWallBatch(dimension, 1);
  if (!hasPlacer()) throw new Error("Tangent placement needs WebAssembly.");
  const { exports } = new WebAssembly.Instance(compiled as WebAssembly.Module, { host: hostFor(instance, batch) });
  const placer = exports as unknown as Exports;
  const doubles = (address: number, length: number): Float64Array =>
    new Float64Array(placer.memory.buffer, address >>> 0, length);

  placer.initialize(count, dimension, container.walls.length, tolerance);
  for (const [list, reach] of [instance.pairReach, instance.wallReach, instance.lidReach].entries()) {
    doubles(placer.reachesAt(list), count).set(reach);
  }
  for (const [at, { clearance, flat, isSecondary }] of container.walls.entries()) {
    const isCurved = !flat && !isSecondary;
    placer.describeWall(at, clearance === "lid", isCurved, isCurved && !container.boundary);
  }
  let extra = 0;
  for (const gap of instance.pairExtra.values()) extra = Math.max(extra, gap);
  placer.sortSupply(extra);
  return {
    ...placer,
    setSize(size) {
      batch.size = size;
    },
    centers: () => doubles(placer.centersAt(), count * dimension).slice(),
  };
}
