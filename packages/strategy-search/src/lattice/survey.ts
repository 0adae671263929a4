import type { Container, Random } from "@phipack/core";
import type { Grain } from "../measures/grain.js";
import { holdsSmallerSelf } from "../soft/fit-walls.js";
import { type Crystal, Trimmer } from "./crystal.js";
import { type Pattern, patternsOf } from "./patterns.js";
import { crystalOf, nudged, type Pose, plainPoses, randomPose } from "./poses.js";
import { endAt, findRooms, type Room } from "./rooms.js";
import { familyOf, RowLayer, type Rows } from "./rows.js";

/**
 * A crystal, and about the size at which it has enough sites. For a container that may not hold its smaller self, that
 * is the size it was laid out for, plus the depth to which the last site crosses a wall.
 */
export interface Candidate {
  readonly crystal: Crystal;
  readonly size: number;
  /** Where many sites come in at once, as under a lid: how many are in before those. */
  readonly before: number;
  /** The size that it was laid out for. */
  readonly laidAt: number;
  readonly pose?: Pose;
  /** For rows from wall to wall: the same for those that differ only in strain, or in the order of their axes. */
  readonly family?: string;
}

interface Layout {
  readonly crystal: Crystal;
  readonly size: number;
  readonly rows: Rows;
}

/** Sizes that differ by this share differ only by rounding. */
const tie = 1e-11;

function isBetter(one: Candidate, other: Candidate): boolean {
  return Math.abs(one.size - other.size) <= tie * one.laidAt ? one.before > other.before : one.size < other.size;
}

export interface SurveySetting {
  readonly container: Container;
  readonly grain: Grain;
  /** About how many spheres there are, and the size that holds them. */
  readonly count: number;
  readonly size: number;
  /** Whether that size is given, so that every crystal is laid out for it. */
  readonly isFixed: boolean;
  readonly random: Random;
  addWork(amount: number): void;
}

/** Looks for the crystals that have the most sites in the least room. */
export class Survey {
  readonly patterns: readonly Pattern[];
  /** Where crystals are measured. It follows the best of them, unless it is fixed. */
  private size: number;
  private readonly rooms: readonly Room[];
  private readonly trimmer: Trimmer;
  private readonly grows: boolean;
  private readonly setting: SurveySetting;

  constructor(setting: SurveySetting) {
    const { container, grain, count, size, random, addWork } = setting;
    this.setting = setting;
    this.size = size;
    this.grows = holdsSmallerSelf(container);
    this.patterns = patternsOf(container.dimension);
    this.rooms = findRooms(container, grain, size, random);
    this.trimmer = new Trimmer(container, grain, count, this.grows, addWork);
  }

  /** Whether flat walls stand on every side of a room, and leave the container most of it. */
  get isBoxy(): boolean {
    return this.rooms.some((room) => this.suitsRows(room));
  }

  /** Whether the container is such a room and no more, so that free poses have little to add to rows. */
  get isSpanned(): boolean {
    return this.rooms.some((room) => this.suitsRows(room) && this.shareOf(room) > 0.999);
  }

  /** See `Room.isPrism`. */
  get isPrism(): boolean {
    return this.rooms.some(({ isPrism }) => isPrism);
  }

  /** The best few layouts in rows from wall to wall, with the spheres nearer than they may be by a share. */
  rows(count: number, squeeze: number, most: number): Candidate[] {
    const grain = { ...this.setting.grain, apart: this.setting.grain.apart * (1 - squeeze) };
    const found = this.rooms.flatMap((room) => {
      if (!this.suitsRows(room)) return [];
      const layouts = this.setting.isFixed ? [] : this.smallestRows(room, grain, count, most);
      const isWhole = !this.setting.isFixed && this.shareOf(room) > 0.999;
      return isWhole ? layouts : [...layouts, ...this.fullestRows(room, grain, most)];
    });
    return found
      .map(({ crystal, size, rows }) => ({ ...this.measure(crystal, count, size), family: familyOf(rows) }))
      .sort((a, b) => a.size - b.size);
  }

  /**
   * Tries the plain poses, those of the densest patterns first, and then climbs from the best and from random ones. It
   * yields the best so far from time to time, and nothing in between.
   */
  *search(count: number, isOver: () => boolean): Generator<Candidate | undefined> {
    const plain = this.rooms.flatMap((room) => plainPoses(this.patterns, room, count));
    let best = this.try(plain[0], count, 0, Infinity);
    let climber = best;
    let yielded: Candidate | undefined;
    for (let tried = 1; !isOver() || (best.size === Infinity && tried < plain.length); tried++) {
      if (tried < plain.length) climber = this.try(plain[tried], count, 0, best.size * (1 + tie));
      else if (tried % 60 < 20) {
        const other = this.try(this.randomPose(), count, 0, tried % 60 ? climber.size : Infinity);
        if (tried % 60 === 0 || isBetter(other, climber)) climber = other;
      } else climber = this.climb(tried % 180 === 40 ? best : climber, count, 0);
      if (isBetter(climber, best)) best = climber;
      if (this.grows) this.lookNear(best.size);
      const isDue = best !== yielded && (tried & (tried - 1)) === 0 && tried % 16 <= 1;
      yield isDue ? best : undefined;
      if (isDue) yielded = best;
    }
    if (best !== yielded) yield best;
  }

  /** One of the poses of the densest patterns that a person would try. */
  plainPose(): Pose {
    const poses = this.rooms.flatMap((room) => plainPoses(this.patterns, room, Infinity));
    return poses[this.setting.random.integer(poses.length)];
  }

  randomPose(): Pose {
    return randomPose(this.patterns, this.rooms, this.setting.random);
  }

  /** Its size is Infinity unless it is below the ceiling. */
  try(pose: Pose, count: number, squeeze: number, ceiling: number): Candidate {
    const crystal = crystalOf(pose, this.setting.grain.apart * (1 - squeeze), this.size);
    const repeats = pose.room.isPrism && pose.frame.at(-1) === pose.room.frame.at(-1);
    const measured = repeats
      ? this.measureSlab(crystal, count, pose.room)
      : this.measure(crystal, count, this.size, ceiling);
    return { ...measured, pose };
  }

  /** The better of a candidate and one near it. */
  climb(from: Candidate, count: number, squeeze: number): Candidate {
    const next = this.try(
      from.pose ? nudged(from.pose, this.setting.random) : this.randomPose(),
      count,
      squeeze,
      from.size * (1 + tie),
    );
    return isBetter(from, next) ? from : next;
  }

  /** Where about so many steps of climbing lead from a random pose. */
  climbFromRandom(count: number, squeeze: number, steps: number): Candidate {
    let candidate = this.try(this.randomPose(), count, squeeze, Infinity);
    for (let left = steps; left > 1; left--) candidate = this.climb(candidate, count, squeeze);
    return candidate;
  }

  /** Measures later crystals at this size. */
  lookNear(size: number): void {
    if (!this.setting.isFixed && size < Infinity) this.size = size;
  }

  /** How many sites lie inside at the size that it was laid out for. */
  holds({ crystal, laidAt }: Candidate): number {
    this.trimmer.cut(crystal, laidAt, laidAt);
    return this.trimmer.countBelow(0);
  }

  /** The centres of so many sites, the innermost first, unless there are too many to list. */
  sites({ crystal, laidAt, size }: Candidate, count: number): Float64Array | undefined {
    for (const reaching of [this.reaching(Math.max(size, laidAt)), this.reaching(laidAt), laidAt]) {
      if (reaching < Infinity) this.trimmer.cut(crystal, laidAt, reaching);
      if (reaching < Infinity && this.trimmer.lackFor(count) < Infinity) return this.trimmer.take(count);
    }
    return undefined;
  }

  private reaching(size: number): number {
    return this.grows ? 1.03 * size + this.setting.grain.apart : size;
  }

  private measure(crystal: Crystal, count: number, laidAt: number, ceiling: number = Infinity): Candidate {
    const reaching = this.reaching(laidAt);
    this.trimmer.cut(crystal, laidAt, reaching);
    const lack = this.trimmer.lackFor(count, Math.min(ceiling, this.grows ? reaching : Infinity) - laidAt);
    const before = lack < Infinity ? this.trimmer.countBelow(lack - tie * laidAt) : 0;
    return { crystal, laidAt, before, size: laidAt + lack };
  }

  /** In a prism a crystal repeats from floor to lid, so one pitch of it tells all. */
  private measureSlab(crystal: Crystal, count: number, { low, high }: Room): Candidate {
    const { trimmer } = this;
    const top = low.length - 1;
    const pitch = crystal.pitch[top];
    const slab = low[top].at - high[top].at + pitch * (1 - 1e-7);
    trimmer.cut(crystal, slab, slab);
    const held = trimmer.countBelow(0);
    if (held === 0) return { crystal, laidAt: this.size, before: 0, size: Infinity };
    const slabs = Math.floor((count - 1) / held);
    const lack = trimmer.lackFor(count - slabs * held);
    const size = slab + lack + slabs * pitch;
    const laidAt = this.setting.isFixed ? this.size : size;
    return { crystal, laidAt, size, before: slabs * held + trimmer.countBelow(lack - tie * size) };
  }

  /** The container's volume over that of the room's walls. */
  private shareOf({ low, high }: Room): number {
    const { container, grain } = this.setting;
    const reach = Math.min(grain.wall, grain.lid) + grain.wall;
    const widths = low.map((end, k) => endAt(high[k], this.size) - endAt(end, this.size) + reach);
    return widths.reduce((share, width) => share / width, container.volume(this.size));
  }

  /** Squeezed rows are only a start for relaxation, so they need not be the very best. */
  private effortFor({ apart }: Grain): number {
    return apart === this.setting.grain.apart ? 1 : 0.3;
  }

  private suitsRows(room: Room): boolean {
    return [...room.low, ...room.high].every((end) => end.isFlat) && this.shareOf(room) > 0.3;
  }

  private smallestRows(room: Room, grain: Grain, count: number, most: number): Layout[] {
    const layer = new RowLayer(room, grain, false);
    const lay = (near: number): Rows[] =>
      layer.smallest(this.patterns, count, near, 2 * near + 2 * grain.apart, most, this.effortFor(grain));
    let found = lay(this.size);
    const widens = room.low.slice(0, -1).some((end, k) => end.growth !== room.high[k].growth);
    if (widens && found.length > 0) found = lay(found[0].size);
    const refined = found.map((rows) => (this.effortFor(grain) === 1 ? layer.refine(rows) : rows));
    this.setting.addWork(30 * layer.tried);
    return refined.map((rows) => ({ crystal: layer.crystal(rows, rows.size) as Crystal, size: rows.size, rows }));
  }

  /** The layouts that put the most spheres into the room at the present size, by bisection on their number. */
  private fullestRows(room: Room, grain: Grain, most: number): Layout[] {
    const { size } = this;
    // Only the last axis grows here, so that layouts are ranked by the room that they leave along it.
    const still = (ends: Room["low"], growth: number): Room["low"] =>
      ends.map((end, k) => {
        const own = k === ends.length - 1 ? growth : 0;
        return { ...end, at: endAt(end, size) - own * size, growth: own };
      });
    const layer = new RowLayer({ ...room, low: still(room.low, 0), high: still(room.high, 1) }, grain, true);
    const lay = (count: number, few: number): Rows[] =>
      layer.smallest(
        this.patterns,
        count,
        size,
        size,
        few,
        few > 1 ? this.effortFor(grain) : this.effortFor(grain) / 2,
      );
    let [held, tooMany] = [0, Infinity];
    while (held + 1 < tooMany) {
      const count = tooMany === Infinity ? Math.ceil(1.1 * held + 1) : Math.floor((held + tooMany) / 2);
      const [rows] = lay(count, 1);
      if (rows) held = rows.count;
      else tooMany = count;
    }
    const found = held === 0 ? [] : [...lay(held, most), ...lay(Math.ceil(0.98 * held), most)];
    this.setting.addWork(30 * layer.tried);
    return found.map((rows) => ({ crystal: layer.crystal(rows, size) as Crystal, size, rows }));
  }
}
