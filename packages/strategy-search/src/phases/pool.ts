import type { Packing, Random } from "@phipack/core";
import { tuning } from "../tuning.js";

/** An arrangement that a round ended on. */
export interface Member {
  /** Its spheres may overlap a little. */
  packing: Packing;
  /** About the size that hard spheres need. */
  size: number;
  /** The rounds that have gone on from it in vain. */
  failures: number;
}

const mostMembers = 24;
/** Sizes that differ by this share are taken for the same minimum. */
const resolution = 5e-5;

export function isSame(size: number, other: number): boolean {
  return Math.abs(size - other) <= resolution * size;
}

/** The best distinct arrangements so far. Later rounds go on from these, and give up those that lead nowhere. */
export class Pool {
  private readonly members: Member[] = [];

  /** An arrangement that improves on its parent takes its place, so that one family cannot crowd out the rest. */
  offer(packing: Packing, size: number, parent?: Member): void {
    const { members } = this;
    if (parent && !(size < parent.size * (1 - resolution))) parent.failures++;
    if (!(size < Infinity)) return;
    const twin = members.find((member) => isSame(member.size, size));
    if (twin) {
      if (size < twin.size) Object.assign(twin, { packing, size });
      if (parent && parent !== twin && size < parent.size) parent.failures++;
    } else if (parent && size < parent.size) Object.assign(parent, { packing, size, failures: 0 });
    else members.push({ packing, size, failures: parent?.failures ?? 0 });
    members.sort((a, b) => a.size - b.size).splice(mostMembers);
  }

  get best(): Member | undefined {
    return this.members[0];
  }

  /** A good member that has not been tried often. */
  draw(random: Random): Member | undefined {
    const { members } = this;
    if (members.length < 2) return members[0];
    const spread = members[Math.min(4, members.length - 1)].size - members[0].size;
    const costs = members.map(({ size, failures }) => size + spread * tuning.poolPatience * failures * random.next());
    return members[costs.indexOf(Math.min(...costs))];
  }
}
