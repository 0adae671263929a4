import type { Instance, Packing, Random, StartContext, Wall, WallBatch } from "@phipack/core";
import { periodsAt, reachFor } from "@phipack/geometry";
import { gather, wrapCenters } from "@phipack/geometry/internal";
import { doubles, integers, type Kernel } from "./kernel.js";
import { openKernel } from "./open-kernel.js";
import { amendPairs } from "./pair-clearances.js";
import { spaceOrder } from "./space-order.js";

/** A copy of where every sphere is. */
export interface Snapshot {
  readonly position: Float64Array;
  readonly sphereOf: Int32Array;
}

/**
 * Spheres that may overlap, in the memory of a kernel. Here spheres are numbered in order of radius and live in slots:
 * see assembly/base/state.ts.
 */
export class SoftPacking {
  readonly kernel: Kernel;
  readonly instance: Instance;
  /** Numbers in a row of `position`. The size follows the last row. */
  readonly stride: number;
  readonly position: Float64Array;
  readonly sphereOf: Int32Array;
  readonly slotOf: Int32Array;
  /** By slot. */
  readonly pairReach: Float64Array;
  readonly wallReach: Float64Array;
  readonly lidReach: Float64Array;
  /** By slot: how many spheres and walls were near it when those were last listed. */
  readonly degree: Int32Array;
  /** By sphere: its number in the instance. */
  readonly original: Int32Array;
  /** The inverse of `original`. */
  readonly rank: Int32Array;
  /** A batch for the walls, with room for every sphere. The kernel uses it only during its own calls. */
  readonly batch: WallBatch;
  /** By wall and slot, as in the instance. */
  private readonly ownReach: ReadonlyMap<Wall, Float64Array>;
  private dilated = 0;

  constructor(instance: Instance, longestMove: number, callHelp?: StartContext["callHelp"]) {
    const { count, dimension: n, radii, wallReach } = instance;
    this.instance = instance;
    this.stride = n + (n % 2);
    this.original = Int32Array.from(radii.keys()).sort(
      (a, b) => radii[a] - radii[b] || wallReach[a] - wallReach[b] || a - b,
    );
    this.rank = new Int32Array(count);
    for (let sphere = 0; sphere < count; sphere++) this.rank[this.original[sphere]] = sphere;

    const amend = (length: number, margin: number): number => amendPairs(this, length, margin);
    const { kernel, batch } = openKernel(instance, longestMove, amend, callHelp);
    this.kernel = kernel;
    this.batch = batch;
    this.position = doubles(kernel, kernel.position, count * this.stride + 1);
    this.pairReach = doubles(kernel, kernel.pairReach, count);
    this.wallReach = doubles(kernel, kernel.wallReach, count);
    this.lidReach = doubles(kernel, kernel.lidReach, count);
    const own = [...(instance.ownReach?.keys() ?? [])];
    const lists = doubles(kernel, kernel.wallReach, (2 + own.length) * count);
    this.ownReach = new Map(own.map((wall, at) => [wall, lists.subarray((2 + at) * count, (3 + at) * count)]));
    this.sphereOf = integers(kernel, kernel.sphereOf, count);
    this.slotOf = integers(kernel, kernel.slotOf, count);
    this.degree = integers(kernel, kernel.degree, count);
    for (let slot = 0; slot < count; slot++) this.sphereOf[slot] = slot;
    this.updateSlots(true);
  }

  get size(): number {
    return this.position[this.position.length - 1];
  }

  set size(size: number) {
    this.position[this.position.length - 1] = size;
  }

  /** The share of its reach by which every sphere is larger than it should be. */
  get dilation(): number {
    return this.dilated;
  }

  set dilation(share: number) {
    if (share === this.dilated) return;
    this.dilated = share;
    this.updateSlots(false);
  }

  /** The deepest overlap, between spheres or with a wall, at the last evaluation of the energy. */
  get deepestOverlap(): number {
    return Math.max(this.deepestPair, this.kernel.deepestWall.value);
  }

  /** The same between spheres alone, a sphere and its own image included. */
  get deepestPair(): number {
    return Math.max(this.kernel.deepestPair.value, this.kernel.cellShortfall.value);
  }

  /** The periods of the cell at the present size, if there is one. Centres may lie in any copy of it. */
  get periods(): Float64Array | undefined {
    return periodsAt(this.instance.cell, this.size);
  }

  /** By slot: the sum of its overlaps. The next call overwrites it. */
  stress(): Float64Array {
    const { kernel } = this;
    kernel.energy();
    kernel.measureStress();
    return doubles(kernel, kernel.stress, this.instance.count);
  }

  /** Brings the slots up to date with `sphereOf`. Set `relist` if the neighbour lists must be made again. */
  updateSlots(relist: boolean): void {
    const { sphereOf, slotOf, original, instance } = this;
    for (let slot = 0; slot < sphereOf.length; slot++) {
      const sphere = original[sphereOf[slot]];
      slotOf[sphereOf[slot]] = slot;
      const more = this.dilated * instance.pairReach[sphere];
      this.pairReach[slot] = instance.pairReach[sphere] + more;
      this.wallReach[slot] = instance.wallReach[sphere] + more;
      this.lidReach[slot] = instance.lidReach[sphere] + more;
    }
    for (const [wall, bySlot] of this.ownReach) {
      const reach = reachFor(instance, wall);
      for (const [slot, ranked] of sphereOf.entries()) {
        bySlot[slot] = reach[original[ranked]] + this.dilated * instance.pairReach[original[ranked]];
      }
    }
    this.kernel.reachesChanged(relist || instance.pairExtra.size > 0);
  }

  /** By slot. */
  reachFor(wall: Wall): Float64Array {
    return this.ownReach.get(wall) ?? (wall.clearance === "lid" ? this.lidReach : this.wallReach);
  }

  swap(a: number, b: number): void {
    this.kernel.swapSlots(this.slotOf[a], this.slotOf[b]);
    this.kernel.reachesChanged(this.instance.pairExtra.size > 0);
  }

  /** Writes the centres by slot, n numbers each, and returns them. */
  slotCenters(centers: Float64Array = new Float64Array(this.batch.centers.length)): Float64Array {
    const { position, stride } = this;
    const { count, dimension: n } = this.instance;
    for (let i = 0; i < count; i++) for (let k = 0; k < n; k++) centers[i * n + k] = position[i * stride + k];
    return centers;
  }

  /** From a slot's centre to the point that begins at this index. It takes no account of a periodic cell. */
  squaredDistance(slot: number, points: Float64Array, at: number = 0): number {
    const { position, stride } = this;
    let squared = 0;
    for (let k = 0; k < this.instance.dimension; k++) squared += (position[slot * stride + k] - points[at + k]) ** 2;
    return squared;
  }

  /** Moves every coordinate at random, by at most this much. */
  jiggle(random: Random, amplitude: number): void {
    const { position, stride } = this;
    const { count, dimension } = this.instance;
    for (let slot = 0; slot < count; slot++) {
      for (let k = 0; k < dimension; k++) position[slot * stride + k] += amplitude * (2 * random.next() - 1);
    }
  }

  snapshot(): Snapshot {
    return { position: this.position.slice(), sphereOf: this.sphereOf.slice() };
  }

  saveTo(snapshot: Snapshot): void {
    snapshot.position.set(this.position);
    snapshot.sphereOf.set(this.sphereOf);
  }

  restore(snapshot: Snapshot): void {
    this.position.set(snapshot.position);
    this.sphereOf.set(snapshot.sphereOf);
    this.updateSlots(false);
  }

  /** Puts the spheres in slots so that neighbours in space are near each other in memory. */
  load({ centers: given, size }: Packing): void {
    const { original, stride, sphereOf, position, rank } = this;
    const { dimension: n, cell } = this.instance;
    const centers = cell ? given.slice() : given;
    wrapCenters(centers, periodsAt(cell, size));
    sphereOf.set(spaceOrder(centers, n).map((sphere) => rank[sphere]));
    for (let slot = 0; slot < sphereOf.length; slot++) {
      for (let k = 0; k < n; k++) position[slot * stride + k] = centers[original[sphereOf[slot]] * n + k];
    }
    this.size = size;
    this.updateSlots(true);
  }

  /** By sphere of the instance: its slot. */
  slots(): Int32Array {
    return this.rank.map((sphere) => this.slotOf[sphere]);
  }

  toPacking(): Packing {
    return { centers: gather(this.slotCenters(), this.instance.dimension, this.slots()), size: this.size };
  }
}
