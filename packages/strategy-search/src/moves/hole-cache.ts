import { pow, type Random } from "@phipack/core";
import { HoleProbes, type Scene } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { moving, probing } from "../tuning.js";
import { tournament } from "./tournament.js";

interface Hole {
  readonly center: Float64Array;
  /** The radius that fits there. */
  readonly room: number;
}

/** The largest distinct holes of a soft packing, largest first, from probes that begin beside its spheres. */
function largestHoles(soft: SoftPacking, length: number, random: Random): Hole[] {
  const { position, stride, degree, pairReach: reach, size, periods } = soft;
  const { count, dimension: n, container } = soft.instance;
  const { most, spread, sight, steps, growth, decay, kept } = probing.soft;
  const draws = (): number => Math.min(8, count / 100);
  const points = new Float64Array(Math.min(3 * count + 10, most) * n);
  for (let at = 0; at < points.length; at += n) {
    // Among many spheres, look beside those that have few neighbours.
    const slot = tournament(count, draws, random, (a, b) => degree[a] - degree[b]);
    const width = (spread * reach[slot]) / Math.sqrt(n);
    for (let k = 0; k < n; k++) points[at + k] = position[slot * stride + k] + width * (2 * random.next() - 1);
  }
  const { addWork } = soft.kernel;
  const scene: Scene = { container, size, periods, centers: soft.slotCenters(), reach, clearance: () => 0, addWork };
  const probes = new HoleProbes(scene, points, sight * length);
  for (let step = 0, excess = growth * length; step < steps; step++, excess *= decay)
    probes.step((room) => Math.max(room, 0) + excess, true);
  probes.step((room) => Math.max(room, 0), false);

  const holes: Hole[] = [];
  const all = Array.from(probes.room, (room, probe) => ({ center: points.subarray(probe * n, probe * n + n), room }));
  for (const hole of all.sort((a, b) => b.room - a.room)) {
    const isIn = ({ center, room }: Hole): boolean =>
      center.reduce((sum, x, k) => sum + (x - hole.center[k]) ** 2, 0) < room * room;
    if (!holes.some(isIn) && holes.push(hole) === kept) break;
  }
  return holes;
}

/** A thread's first search for holes runs code that is not yet compiled. It cannot pause, and may take so many seconds. */
const firstSearchSeconds = 0.08;
let hasSearched = false;

/** Whether a restart has the time to look for holes. */
export const mayLookForHoles = ({ secondsLeft }: Clock): boolean =>
  hasSearched || !secondsLeft || secondsLeft() > firstSearchSeconds;

/** The holes of a packing that changes, looked for again when they are out of date. */
export class HoleCache {
  /** Grows as the packing changes and as the known holes are used. Set it to Infinity for a new packing. */
  age = Infinity;
  private holes: Hole[] = [];
  private readonly soft: SoftPacking;
  private readonly length: number;
  private readonly random: Random;

  constructor(soft: SoftPacking, length: number, random: Random) {
    this.soft = soft;
    this.length = length;
    this.random = random;
  }

  /** One of the larger holes. */
  choose(): Hole {
    hasSearched = true;
    this.age += moving.holeAge.use;
    if (this.age > moving.holeAge.most) [this.holes, this.age] = [largestHoles(this.soft, this.length, this.random), 0];
    return this.holes[Math.floor(this.holes.length * pow(this.random.next(), 3))];
  }

  moveTo({ center }: Hole, slot: number): void {
    const point = center.map((x) => x + 1e-3 * (this.random.next() - 0.5));
    this.soft.position.set(point, slot * this.soft.stride);
  }
}
