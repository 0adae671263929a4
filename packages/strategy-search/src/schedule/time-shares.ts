import type { Start } from "../starts/start.js";
import { timing } from "../tuning.js";

const { growth, behind } = timing;

/** The record of one start. */
interface Account {
  readonly start: Start;
  /** The seconds that its rounds have taken, and the least size that they have reached. */
  spent: number;
  least: number;
  /** The length of its last round, and whether its rounds have stopped growing. */
  length: number;
  isGrown: boolean;
}

/** Shares the time among the starts. One whose rounds end far from the best packing gets little. */
export class TimeShares {
  private readonly accounts: readonly Account[];
  private readonly seconds: number;
  private readonly isGiven: boolean;
  private current: Account;

  /** If a packing `isGiven`, the starts that reheat it do not wait, and get most of the time. */
  constructor(starts: readonly Start[], seconds: number, isGiven: boolean) {
    this.accounts = starts.map((start) => ({ start, spent: 0, least: Infinity, length: 0, isGrown: false }));
    this.current = this.accounts[0];
    this.seconds = seconds;
    this.isGiven = isGiven;
  }

  /** The start whose turn it is, and the length of its round. `best` is the size to beat. */
  next(best: number): { start: Start; length: number } {
    const waits = ({ start }: Account): boolean => start.waits === true && !this.isGiven;
    const leader = this.accounts.reduce((first, other) => (other.least < first.least ? other : first));
    const open = this.accounts.filter((account) => leader.isGrown || waits(leader) || !waits(account));
    const weights = open.map(({ start, least }) => {
      const gap = least < Infinity ? Math.max(0, least / best - 1) / behind.gap : 0;
      const favor = start.waits && this.isGiven ? timing.givenFavor : 1;
      return favor * start.weight * Math.max(behind.leastShare, 1 / (1 + gap * gap));
    });
    const due = open.map(({ spent, length, start }, at) => (spent + (length || start.protocol.shortest)) / weights[at]);
    const turn = due.indexOf(Math.min(...due));
    const account = open[turn];
    const { shortest, longest } = account.start.protocol;

    const share = weights[turn] / weights.reduce((sum, weight) => sum + weight);
    const full = Math.max(shortest, Math.min(longest, share * this.seconds * (1 - 1 / growth)));
    let length = full;
    // A start that has waited gets rounds of full length at once, but may make up only half the time that it missed.
    if (waits(account)) account.spent = Math.max(account.spent, leader.spent * share * 0.5);
    else while (length / growth > Math.max(shortest, 1.5 * account.length)) length /= growth;
    this.current = Object.assign(account, { length, isGrown: length === full });
    return account;
  }

  /** Records the round that `next` gave: the seconds that it took, and the size that it reached. */
  note(seconds: number, size: number): void {
    this.current.spent += Math.max(seconds, this.current.length / growth);
    if (size < this.current.least) this.current.least = size;
  }
}
