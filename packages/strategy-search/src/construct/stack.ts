// The layout that a person makes of a few sizes in a strip, a box or a tube: rows of one size, and the next on top.
import type { Instance, Packing, Random } from "@phipack/core";
import { type Candidate, LatticeSearch } from "../lattice/lattice-search.js";
import type { SizeClass } from "../measures/size-classes.js";
import { spacingFor } from "../measures/spacing.js";
import type { Phase, Work } from "../phase.js";
import type { Best } from "../phases/best.js";
import { keepIfFeasible } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";

/** A band alone in the container. */
interface Block extends Packing {
  readonly spheres: readonly number[];
  readonly reach: number;
}

/** A band's best block with a safety margin, and its best of all. There are none unless the container is a prism. */
function* blocksOf(system: SoftSystem, { spheres, sites }: SizeClass, random: Random, until: number): Work<Block[]> {
  const { instance, kernel } = system.soft;
  const { container, lowerBound } = instance;
  const [count, spacing] = [spheres.length, spacingFor(instance, spheres)];
  const size = lowerBound + (system.scales.jammedSize * count) / sites;
  const lattices = new LatticeSearch({
    container,
    spacing,
    count,
    size,
    isFixed: false,
    random,
    addWork: kernel.addWork,
  });
  if (!lattices.isPrism) return [];
  const rows = lattices.rows(count, 0, 8);
  let safe = rows.find(({ crystal }) => !crystal.tight);
  for (const found of safe && lattices.isSpanned ? [] : lattices.search(count, () => system.clock.now() >= until)) {
    if (found && found.size < (safe?.size ?? Infinity)) safe = found;
    yield;
  }
  const toBlock = (candidate: Candidate | undefined): Block[] => {
    const centers = candidate && lattices.sites(candidate, count);
    if (!centers) return [];
    const { tight } = candidate.crystal;
    return [{ centers, size: tight ? candidate.laidAt : candidate.size, tight, spheres, reach: spacing.apart / 2 }];
  };
  const tight = rows.find(({ crystal, size, laidAt }) => crystal.tight && size <= laidAt);
  return [...toBlock(safe), ...toBlock(tight)];
}

/** Raises each block until its lowest spheres are clear of the highest of the one before. */
function stack({ count, dimension: n }: Instance, blocks: readonly Block[]): Packing {
  const all = new Float64Array(count * n);
  let [top, size] = [-Infinity, 0];
  for (const block of blocks) {
    const heights = block.centers.filter((_, at) => at % n === n - 1).sort();
    const lift = Math.max(0, top + block.reach - heights[0]);
    for (const [at, sphere] of block.spheres.entries()) {
      all.set(block.centers.subarray(at * n, at * n + n), sphere * n);
      all[sphere * n + n - 1] += lift;
    }
    top = lift + heights[heights.length - 1] + block.reach;
    size = Math.max(size, lift + block.size);
  }
  return { centers: all, size };
}

/** Stacks the bands as they are laid, which costs no relaxation. Poses other than rows are tried until the given time. */
export function* constructStack(
  system: SoftSystem,
  best: Best,
  sizeClasses: readonly SizeClass[],
  random: Random,
  until: number,
): Phase {
  const { soft, clock } = system;
  const choices: Block[][] = [];
  for (const [at, sizeClass] of sizeClasses.entries()) {
    const blocks = yield* blocksOf(
      system,
      sizeClass,
      random,
      clock.now() + (until - clock.now()) / (sizeClasses.length - at),
    );
    if (blocks.length === 0) return;
    choices.push(blocks);
  }
  const safe = choices.map(([first]) => first);
  if (safe.length > 0 && !safe.some(({ tight }) => tight)) {
    soft.load(stack(soft.instance, safe));
    yield* keepIfFeasible(system, best);
  }
  const lowest = choices.map((blocks) => blocks.reduce((one, other) => (other.size < one.size ? other : one)));
  if (lowest.some(({ tight }) => tight)) yield { ...stack(soft.instance, lowest), tight: true };
}
