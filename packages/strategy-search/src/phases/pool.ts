import type { Packing, Random } from "@phipack/core";
import { type Contacts, likeness } from "../measures/contacts.js";
import { pooling } from "../tuning.js";

/** A layout that a round ended on. */
export interface Member {
  /** Its spheres may overlap a little. */
  packing: Packing;
  /** About the size that hard spheres need. */
  size: number;
  /** The rounds that have gone on from it in vain. */
  failures: number;
  contacts?: Contacts;
}

/** Whether two sizes are taken for the same minimum. */
export function isSame(size: number, other: number): boolean {
  return Math.abs(size - other) <= pooling.resolution * size;
}

/** The best distinct layouts so far. Later rounds go on from these, and give up those that lead nowhere. */
export class Pool {
  private readonly members: Member[] = [];
  private readonly listContacts: ((packing: Packing) => Contacts) | undefined;

  /** With `listContacts`, layouts are distinct only if many of their contacts differ, as well as their sizes. */
  constructor(listContacts?: (packing: Packing) => Contacts) {
    this.listContacts = listContacts;
  }

  /** A layout that improves on its parent takes its place, so that its descendants cannot crowd out the rest. */
  offer(packing: Packing, size: number, parent?: Member): void {
    const { members } = this;
    if (parent && !(size < parent.size * (1 - pooling.resolution))) parent.failures++;
    if (!(size < Infinity)) return;
    const contacts = this.listContacts?.(packing);
    const isAlike = (member: Member): boolean =>
      contacts !== undefined && likeness(contacts, member.contacts as Contacts) > pooling.likeness;
    const twin = members.find((member) => isSame(member.size, size) || isAlike(member));
    if (twin) {
      if (size < twin.size) Object.assign(twin, { packing, size, contacts });
      if (parent && parent !== twin && size < parent.size) parent.failures++;
    } else if (parent && size < parent.size) Object.assign(parent, { packing, size, contacts, failures: 0 });
    else members.push({ packing, size, contacts, failures: parent?.failures ?? 0 });
    members.sort((a, b) => a.size - b.size).splice(pooling.members);
  }

  get best(): Member | undefined {
    return this.members[0];
  }

  /** The members' layouts, in a random order. */
  shuffled(random: Random): Packing[] {
    const packings: Packing[] = [];
    for (const { packing } of this.members) packings.splice(random.integer(packings.length + 1), 0, packing);
    return packings;
  }

  /** A good member that has not been tried often. */
  draw(random: Random): Member | undefined {
    const { members } = this;
    if (members.length < 2) return members[0];
    const spread = members[Math.min(4, members.length - 1)].size - members[0].size;
    const costs = members.map(({ size, failures }) => size + spread * pooling.patience * failures * random.next());
    return members[costs.indexOf(Math.min(...costs))];
  }
}
