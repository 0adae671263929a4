// A constructive heuristic for a few sizes in a strip, a box or a tube: a block of one size, and the next on top.
import type { Instance, Packing, Random } from "@phipack/core";
import { searchFor } from "../lattice/lattice-search.js";
import type { SizeClass } from "../measures/size-classes.js";
import { spacingFor } from "../measures/spacing.js";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";

/** A size class alone in the container. */
interface Block extends Packing {
  readonly spheres: readonly number[];
  readonly reach: number;
}

/** A class's best block with a safety margin, and its best tight one. There are none unless the container is a prism. */
function* blocksOf(system: SoftSystem, { spheres, sites }: SizeClass, random: Random, until: number): Work<Block[]> {
  const { instance } = system.soft;
  const [count, spacing] = [spheres.length, spacingFor(instance, spheres)];
  const size = instance.lowerBound + (system.scales.jammedSize * count) / sites;
  const lattices = searchFor(system.soft, spacing, count, random, size);
  if (!lattices.isPrism) return [];
  let { safe, tight } = lattices.bestRows(count);
  for (const found of safe && lattices.isSpanned ? [] : lattices.search(count, () => system.clock.now() >= until)) {
    if (found && found.size < (safe?.size ?? Infinity)) safe = found;
    yield;
  }
  const packings = [safe, tight].flatMap((candidate) => (candidate && lattices.packing(candidate, count)) ?? []);
  return packings.map((packing) => ({ ...packing, spheres, reach: spacing.apart / 2 }));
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
  return { centers: all, size, tight: blocks.some(({ tight }) => tight) };
}

/** A stack with a safety margin, and a tight one if that is lower. Other poses than rows are tried until `until`. */
export function* stacks(system: SoftSystem, classes: SizeClass[], random: Random, until: number): Work<Packing[]> {
  const choices: Block[][] = [];
  for (const [at, sizeClass] of classes.entries()) {
    const now = system.clock.now();
    choices.push(yield* blocksOf(system, sizeClass, random, now + (until - now) / (classes.length - at)));
    if (choices[at].length === 0) return [];
  }
  const firsts = choices.map(([first]) => first);
  const lowests = choices.map((blocks) => blocks.reduce((one, other) => (other.size < one.size ? other : one)));
  const [safe, lowest] = [firsts, lowests].map((blocks) => stack(system.soft.instance, blocks));
  return [...(safe.tight ? [] : [safe]), ...(lowest.tight ? [lowest] : [])];
}
