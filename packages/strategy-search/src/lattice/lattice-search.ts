import type { Packing, Random } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Spacing } from "../measures/spacing.js";
import { holdsSmallerSelf } from "../soft/fit-walls.js";
import { posing } from "../tuning.js";
import { type Box, endAt, findBoxes } from "./boxes.js";
import { type Crystal, Trimmer, type TrimmerSetting } from "./crystal.js";
import { type Lattice, latticesOf } from "./lattices.js";
import { alignedPoses, crystalOf, nudged, type Pose, randomPose } from "./poses.js";
import { fullestRows, smallestRows } from "./rows.js";

/** A crystal in a container. */
export interface Candidate {
  readonly crystal: Crystal;
  /** The size that it was laid out for. */
  readonly laidAt: number;
  /**
   * About the size at which enough of its sites are inside. Where growth may bring a wall nearer, it is `laidAt` plus
   * the depth to which the last site crosses a wall.
   */
  readonly size: number;
  /** How many sites are inside at any smaller size. It breaks ties, as when a lid admits a whole layer at once. */
  readonly before: number;
  /** For rows from wall to wall: the same for those that differ only in strain, or in the order of their axes. */
  readonly family?: string;
}

type Posed = Candidate & { readonly pose: Pose };

/** Sizes that differ by this share differ only by rounding. */
const tie = 1e-11;

function isBetter(one: Candidate, other: Candidate): boolean {
  return Math.abs(one.size - other.size) <= tie * one.laidAt ? one.before > other.before : one.size < other.size;
}

interface Setting extends TrimmerSetting {
  /** About the size that holds the spheres. */
  readonly size: number;
  /** Whether that size is given, so that every crystal is laid out for it. */
  readonly isFixed: boolean;
  readonly random: Random;
}

/** Looks for the crystals that have the most sites in the least room. */
export class LatticeSearch {
  private readonly lattices: readonly Lattice[];
  /** The size at which crystals are measured. It follows the best of them, unless it is fixed. */
  private size: number;
  private readonly boxes: readonly Box[];
  private readonly trimmer: Trimmer;
  private readonly grows: boolean;
  private readonly setting: Setting;

  constructor(setting: Setting) {
    const { container, spacing, size, random } = setting;
    this.setting = setting;
    this.size = size;
    this.grows = holdsSmallerSelf(container);
    this.lattices = latticesOf(container.dimension);
    this.boxes = findBoxes(container, spacing, size, random);
    this.trimmer = new Trimmer(setting, this.grows);
  }

  /** Whether flat walls stand on every side of a box, and leave the container enough of it for rows. */
  get isBoxy(): boolean {
    return this.boxes.some((box) => this.suitsRows(box));
  }

  /** Whether the container is such a box and no more, so that other poses have little to add to rows. */
  get isSpanned(): boolean {
    return this.boxes.some((box) => this.suitsRows(box) && this.shareOf(box) > 0.999);
  }

  /** See `Box.isPrism`. */
  get isPrism(): boolean {
    return this.boxes.some(({ isPrism }) => isPrism);
  }

  /** The best few crystals in rows from wall to wall, with the spheres nearer than they may be by a share. */
  rows(count: number, squeeze: number, most: number): Candidate[] {
    const { spacing, isFixed, addWork } = this.setting;
    const squeezed = { ...spacing, apart: spacing.apart * (1 - squeeze) };
    // Squeezed rows are only a start for relaxation, so they need not be the very best.
    const effort = squeezed.apart === spacing.apart ? 1 : posing.rows.squeezedEffort;
    const request = { lattices: this.lattices, spacing: squeezed, size: this.size, most, effort, addWork };
    const found = this.boxes.flatMap((box) => {
      if (!this.suitsRows(box)) return [];
      const smallest = isFixed ? [] : smallestRows(box, request, count);
      return !isFixed && this.shareOf(box) > 0.999 ? smallest : [...smallest, ...fullestRows(box, request)];
    });
    return found
      .map(({ crystal, size, family }) => ({ ...this.measure(crystal, count, size), family }))
      .sort((a, b) => a.size - b.size);
  }

  /** The best rows that keep the safety margin, and the best tight ones, which hold only at the size `laidAt`. */
  bestRows(count: number): Record<"safe" | "tight", Candidate | undefined> {
    const rows = this.rows(count, 0, 8);
    const tight = rows.find(({ crystal, size, laidAt }) => crystal.tight && size <= laidAt);
    return { safe: rows.find(({ crystal }) => !crystal.tight), tight: tight && { ...tight, size: tight.laidAt } };
  }

  /** The best rows if there are any, or else a densest lattice in one of its aligned poses. */
  quickCandidate(count: number, squeeze: number): Candidate {
    const [rows] = this.isBoxy ? this.rows(count, squeeze, 1) : [];
    if (rows) return rows;
    const poses = this.boxes.flatMap((box) => alignedPoses(this.lattices, box, Infinity));
    return this.try(poses[this.setting.random.integer(poses.length)], count, squeeze, Infinity);
  }

  /**
   * Tries the aligned poses, those of the densest lattices first, and then hill climbing from the best and from random
   * ones. It yields the best so far at ever longer intervals, and nothing in between.
   */
  *search(count: number, isOver: () => boolean): Generator<Candidate | undefined> {
    const { period, random, revisit } = posing.tries;
    const aligned = this.boxes.flatMap((box) => alignedPoses(this.lattices, box, count));
    let best = this.try(aligned[0], count, 0, Infinity);
    let climber = best;
    let yielded: Candidate | undefined;
    // Above three dimensions it is common that no pose holds the spheres, and each takes long to measure.
    const insisted = this.setting.container.dimension <= 3 ? aligned.length : 0;
    for (let tried = 1; !isOver() || (best.size === Infinity && tried < insisted); tried++) {
      if (tried < aligned.length) climber = this.try(aligned[tried], count, 0, best.size * (1 + tie));
      else if (tried % period < random) {
        const other = this.try(this.randomPose(), count, 0, tried % period ? climber.size : Infinity);
        if (tried % period === 0 || isBetter(other, climber)) climber = other;
      } else climber = this.climb(tried % revisit === 2 * random ? best : climber, count, 0);
      if (isBetter(climber, best)) best = climber;
      if (this.grows) this.lookNear(best.size);
      const isDue = best !== yielded && (tried & (tried - 1)) === 0 && tried % 16 <= 1;
      yield isDue ? best : undefined;
      if (isDue) yielded = best;
    }
    if (best !== yielded) yield best;
  }

  /** Where about so many steps of hill climbing lead from a random pose. */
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

  /** Those sites, in the container that holds them. */
  packing(candidate: Candidate, count: number): Packing | undefined {
    const centers = candidate.size < Infinity ? this.sites(candidate, count) : undefined;
    return centers && { centers, size: candidate.size, tight: candidate.crystal.tight };
  }

  private randomPose(): Pose {
    return randomPose(this.lattices, this.boxes, this.setting.random);
  }

  /** Measures a pose. The candidate's size is Infinity unless it is below the ceiling. */
  private try(pose: Pose, count: number, squeeze: number, ceiling: number): Posed {
    const crystal = crystalOf(pose, this.setting.spacing.apart * (1 - squeeze), this.size);
    const isUpright = pose.box.isPrism && pose.frame.at(-1) === pose.box.frame.at(-1);
    if (isUpright) return { ...this.measureSlab(crystal, count, pose.box), pose };
    return { ...this.measure(crystal, count, this.size, ceiling), pose };
  }

  /** The better of a candidate and one near it. */
  private climb(from: Posed, count: number, squeeze: number): Posed {
    const next = this.try(nudged(from.pose, this.setting.random), count, squeeze, from.size * (1 + tie));
    return isBetter(from, next) ? from : next;
  }

  /** The size up to which sites are listed for a crystal that is laid at this one. */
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

  /** The container's volume over that of the box, out to its walls. */
  private shareOf({ low, high }: Box): number {
    const { container, spacing } = this.setting;
    const reach = Math.min(spacing.wall, spacing.lid) + spacing.wall;
    const widths = low.map((end, k) => endAt(high[k], this.size) - endAt(end, this.size) + reach);
    return widths.reduce((share, width) => share / width, container.volume(this.size));
  }

  private suitsRows(box: Box): boolean {
    return [...box.low, ...box.high].every((end) => end.isFlat) && this.shareOf(box) > posing.rows.leastShare;
  }
}

/** A search in a packing's container, whose size is free and about as given. */
export function searchFor(
  soft: SoftPacking,
  spacing: Spacing,
  count: number,
  random: Random,
  size: number,
): LatticeSearch {
  const [{ container }, { addWork }] = [soft.instance, soft.kernel];
  return new LatticeSearch({ container, spacing, count, size, isFixed: false, random, addWork });
}
