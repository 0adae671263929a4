import type { Container, Random } from "@phipack/core";
import type { Spacing } from "../measures/spacing.js";
import { holdsSmallerSelf } from "../soft/fit-walls.js";
import { type Box, endAt, findBoxes } from "./boxes.js";
import { type Crystal, Trimmer } from "./crystal.js";
import { type Lattice, latticesOf } from "./lattices.js";
import { alignedPoses, crystalOf, nudged, type Pose, randomPose } from "./poses.js";
import { familyOf, RowBuilder, type Rows } from "./rows.js";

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

export interface LatticeSearchSetting {
  readonly container: Container;
  readonly spacing: Spacing;
  /** About how many spheres there are, and the size that holds them. */
  readonly count: number;
  readonly size: number;
  /** Whether that size is given, so that every crystal is laid out for it. */
  readonly isFixed: boolean;
  readonly random: Random;
  addWork(amount: number): void;
}

/** Looks for the crystals that have the most sites in the least room. */
export class LatticeSearch {
  readonly lattices: readonly Lattice[];
  /** Where crystals are measured. It follows the best of them, unless it is fixed. */
  private size: number;
  private readonly boxes: readonly Box[];
  private readonly trimmer: Trimmer;
  private readonly grows: boolean;
  private readonly setting: LatticeSearchSetting;

  constructor(setting: LatticeSearchSetting) {
    const { container, spacing, count, size, random, addWork } = setting;
    this.setting = setting;
    this.size = size;
    this.grows = holdsSmallerSelf(container);
    this.lattices = latticesOf(container.dimension);
    this.boxes = findBoxes(container, spacing, size, random);
    this.trimmer = new Trimmer(container, spacing, count, this.grows, addWork);
  }

  /** Whether flat walls stand on every side of a room, and leave the container most of it. */
  get isBoxy(): boolean {
    return this.boxes.some((box) => this.suitsRows(box));
  }

  /** Whether the container is such a room and no more, so that free poses have little to add to rows. */
  get isSpanned(): boolean {
    return this.boxes.some((box) => this.suitsRows(box) && this.shareOf(box) > 0.999);
  }

  /** See `Box.isPrism`. */
  get isPrism(): boolean {
    return this.boxes.some(({ isPrism }) => isPrism);
  }

  /** The best few layouts in rows from wall to wall, with the spheres nearer than they may be by a share. */
  rows(count: number, squeeze: number, most: number): Candidate[] {
    const spacing = { ...this.setting.spacing, apart: this.setting.spacing.apart * (1 - squeeze) };
    const found = this.boxes.flatMap((box) => {
      if (!this.suitsRows(box)) return [];
      const layouts = this.setting.isFixed ? [] : this.smallestRows(box, spacing, count, most);
      const isWhole = !this.setting.isFixed && this.shareOf(box) > 0.999;
      return isWhole ? layouts : [...layouts, ...this.fullestRows(box, spacing, most)];
    });
    return found
      .map(({ crystal, size, rows }) => ({ ...this.measure(crystal, count, size), family: familyOf(rows) }))
      .sort((a, b) => a.size - b.size);
  }

  /**
   * Tries the plain poses, those of the densest lattices first, and then climbs from the best and from random ones. It
   * yields the best so far from time to time, and nothing in between.
   */
  *search(count: number, isOver: () => boolean): Generator<Candidate | undefined> {
    const aligned = this.boxes.flatMap((box) => alignedPoses(this.lattices, box, count));
    let best = this.try(aligned[0], count, 0, Infinity);
    let climber = best;
    let yielded: Candidate | undefined;
    for (let tried = 1; !isOver() || (best.size === Infinity && tried < aligned.length); tried++) {
      if (tried < aligned.length) climber = this.try(aligned[tried], count, 0, best.size * (1 + tie));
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

  /** One of the poses of the densest lattices that a person would try. */
  alignedPose(): Pose {
    const poses = this.boxes.flatMap((box) => alignedPoses(this.lattices, box, Infinity));
    return poses[this.setting.random.integer(poses.length)];
  }

  randomPose(): Pose {
    return randomPose(this.lattices, this.boxes, this.setting.random);
  }

  /** Its size is Infinity unless it is below the ceiling. */
  try(pose: Pose, count: number, squeeze: number, ceiling: number): Candidate {
    const crystal = crystalOf(pose, this.setting.spacing.apart * (1 - squeeze), this.size);
    const repeats = pose.box.isPrism && pose.frame.at(-1) === pose.box.frame.at(-1);
    const measured = repeats
      ? this.measureSlab(crystal, count, pose.box)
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
    return this.grows ? 1.03 * size + this.setting.spacing.apart : size;
  }

  private measure(crystal: Crystal, count: number, laidAt: number, ceiling: number = Infinity): Candidate {
    const reaching = this.reaching(laidAt);
    this.trimmer.cut(crystal, laidAt, reaching);
    const lack = this.trimmer.lackFor(count, Math.min(ceiling, this.grows ? reaching : Infinity) - laidAt);
    const before = lack < Infinity ? this.trimmer.countBelow(lack - tie * laidAt) : 0;
    return { crystal, laidAt, before, size: laidAt + lack };
  }

  /** In a prism a crystal repeats from floor to lid, so one pitch of it tells all. */
  private measureSlab(crystal: Crystal, count: number, { low, high }: Box): Candidate {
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
  private shareOf({ low, high }: Box): number {
    const { container, spacing } = this.setting;
    const reach = Math.min(spacing.wall, spacing.lid) + spacing.wall;
    const widths = low.map((end, k) => endAt(high[k], this.size) - endAt(end, this.size) + reach);
    return widths.reduce((share, width) => share / width, container.volume(this.size));
  }

  /** Squeezed rows are only a start for relaxation, so they need not be the very best. */
  private effortFor({ apart }: Spacing): number {
    return apart === this.setting.spacing.apart ? 1 : 0.3;
  }

  private suitsRows(box: Box): boolean {
    return [...box.low, ...box.high].every((end) => end.isFlat) && this.shareOf(box) > 0.3;
  }

  private smallestRows(box: Box, spacing: Spacing, count: number, most: number): Layout[] {
    const builder = new RowBuilder(box, spacing, false);
    const lay = (near: number): Rows[] =>
      builder.smallest(this.lattices, count, near, 2 * near + 2 * spacing.apart, most, this.effortFor(spacing));
    let found = lay(this.size);
    const widens = box.low.slice(0, -1).some((end, k) => end.growth !== box.high[k].growth);
    if (widens && found.length > 0) found = lay(found[0].size);
    const refined = found.map((rows) => (this.effortFor(spacing) === 1 ? builder.refine(rows) : rows));
    this.setting.addWork(30 * builder.tried);
    return refined.map((rows) => ({ crystal: builder.crystal(rows, rows.size) as Crystal, size: rows.size, rows }));
  }

  /** The layouts that put the most spheres into the room at the present size, by bisection on their number. */
  private fullestRows(box: Box, spacing: Spacing, most: number): Layout[] {
    const { size } = this;
    // Only the last axis grows here, so that layouts are ranked by the room that they leave along it.
    const still = (ends: Box["low"], growth: number): Box["low"] =>
      ends.map((end, k) => {
        const own = k === ends.length - 1 ? growth : 0;
        return { ...end, at: endAt(end, size) - own * size, growth: own };
      });
    const builder = new RowBuilder({ ...box, low: still(box.low, 0), high: still(box.high, 1) }, spacing, true);
    const lay = (count: number, few: number): Rows[] =>
      builder.smallest(
        this.lattices,
        count,
        size,
        size,
        few,
        few > 1 ? this.effortFor(spacing) : this.effortFor(spacing) / 2,
      );
    let [held, tooMany] = [0, Infinity];
    while (held + 1 < tooMany) {
      const count = tooMany === Infinity ? Math.ceil(1.1 * held + 1) : Math.floor((held + tooMany) / 2);
      const [rows] = lay(count, 1);
      if (rows) held = rows.count;
      else tooMany = count;
    }
    const found = held === 0 ? [] : [...lay(held, most), ...lay(Math.ceil(0.98 * held), most)];
    this.setting.addWork(30 * builder.tried);
    return found.map((rows) => ({ crystal: builder.crystal(rows, size) as Crystal, size, rows }));
  }
}
