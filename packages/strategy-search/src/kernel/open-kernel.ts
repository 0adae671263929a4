import { type Instance, pow, type StartContext, type Wall, type WallBatch } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { periodsAt } from "@phipack/geometry";
import { wrapCenters } from "@phipack/geometry/internal";
import { createKernel, createMemory, doubles, type Host, integers, type Kernel } from "./kernel.js";
import { createDispatcher, domainsFor, type Invitation } from "./threads.js";

/** WebAssembly can address no more. Memory that is never written costs nothing. */
const mostBytes = 4.2e9;

export function pairCapacity({ count, dimension: n, cell }: Instance): number {
  const periodicAxes = cell?.fixed.filter((fixed, k) => fixed + cell.growth[k] > 0).length ?? 0;
  const every = ((count * (count - 1)) / 2) * (cell ? 2 * Math.min(pow(4, periodicAxes), 1e5) : 1);
  return Math.min(every, Math.max(4e6, Math.min(Math.max(16e6, 14 * count), 6 * count * n * n)));
}

/** A kernel for an instance, and its batch for the walls. Pairs with clearances of their own keep it to one domain. */
export function openKernel(
  instance: Instance,
  longestMove: number,
  amendPairs: Host["amendPairs"],
  callHelp: StartContext["callHelp"],
): { readonly kernel: Kernel; readonly batch: WallBatch } {
  const { count, dimension: n, cell, tolerance } = instance;
  const { walls } = instance.container;
  const stride = n + (n % 2);
  const hasExtras = instance.pairExtra.size > 0;
  const mostPairs = pairCapacity(instance);
  const overflow = (): never => {
    throw fault(
      "over-limit",
      `${count} spheres in ${n} dimensions have more neighbours than the search has memory for.`,
      "spheres",
    );
  };
  const perSphere = walls.length * (64 + 16 * stride) + 124 * stride + 100;
  if (count * perSphere + (hasExtras ? 48 : 40) * mostPairs + (cell ? 3e8 : 0) > mostBytes) overflow();

  const evaluateWall = (wall: number, entries: number, size: number): void => {
    batch.count = entries;
    batch.size = size;
    if (cell) wrapCenters(batch.centers.subarray(0, entries * n), periodsAt(cell, size));
    walls[wall].evaluate(batch);
  };
  const withOwnReach = [...(instance.ownReach?.keys() ?? [])];
  const domains = hasExtras ? 1 : domainsFor(count);
  const memory = createMemory(domains > 1 && callHelp !== undefined);
  const parameters = [
    count,
    n,
    walls.length,
    withOwnReach.length,
    mostPairs,
    hasExtras,
    !!cell,
    longestMove,
    domains,
  ] as const;
  const kernel = createKernel(n, { evaluateWall, amendPairs, overflow, runAllDomains: () => runAllDomains() }, memory);
  kernel.initialize(...parameters);
  const runAllDomains = createDispatcher(kernel);
  if (domains > 1) callHelp?.({ memory, parameters } satisfies Invitation, domains - 1);

  const batch: WallBatch = {
    count,
    size: 0,
    centers: doubles(kernel, kernel.batchCenters, count * n),
    reach: doubles(kernel, kernel.batchReach, count),
    phi: doubles(kernel, kernel.batchPhi, count),
    gradient: doubles(kernel, kernel.batchGradient, count * n),
    sizeGradient: doubles(kernel, kernel.batchSizeGradient, count),
  };
  const listOf = (wall: Wall): number =>
    withOwnReach.includes(wall) ? 2 + withOwnReach.indexOf(wall) : Number(wall.clearance === "lid");
  integers(kernel, kernel.wallFlags, 2 * walls.length).set(walls.flatMap((wall) => [Number(wall.flat), listOf(wall)]));
  if (cell) {
    doubles(kernel, kernel.cellFixed, n).set(cell.fixed);
    doubles(kernel, kernel.cellGrowth, n).set(cell.growth);
    kernel.closeCell(cell.leastSize + 2 * tolerance);
  }
  return { kernel, batch };
}
