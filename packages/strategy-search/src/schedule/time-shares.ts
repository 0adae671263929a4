import type { Start } from "../starts/start.js";
import { tuning } from "../tuning.js";

/** Rounds grow by this factor, so that good packings come early and the last round still has most of the time. */
export const growth = 4;

interface Account {
  readonly start: Start;
  /** As the start's own `waits`, unless a packing was given. */
  readonly waits: boolean;
  /** A factor on its weight. */
  readonly favor: number;
  spent: number;
  /** The length of its last round, and whether its rounds have stopped growing. */
  length: number;
  isGrown: boolean;
  /** The least size that its rounds have reached. */
  least: number;
}

/** Shares the time among the starts. One whose rounds end far from the best packing gets little. */
export class TimeShares {
  private readonly accounts: readonly Account[];
  private readonly seconds: number;

  /** A packing that was given is mostly warmed, and at once. */
  constructor(starts: readonly Start[], seconds: number, isGiven: boolean) {
    this.accounts = starts.map((start) => ({
      start,
      waits: start.waits === true && !isGiven,
      favor: start.waits && isGiven ? tuning.givenFavor : 1,
      spent: 0,
      length: 0,
      isGrown: false,
      least: Infinity,
    }));
    this.seconds = seconds;
  }

  /** The start whose turn it is, and the length of its round. `best` is the size to beat. */
  next(best: number): { start: Start; length: number } {
    const leader = this.accounts.reduce((first, other) => (other.least < first.least ? other : first));
    const mayWarm = leader.isGrown || leader.waits;
    const open = this.accounts.filter(({ waits }) => mayWarm || !waits);
    const weights = open.map(({ start, favor, least }) => {
      const behind = least < Infinity ? Math.max(0, least / best - 1) / tuning.farBehind : 0;
      return favor * start.weight * Math.max(tuning.leastShare, 1 / (1 + behind * behind));
    });
    const due = open.map(({ spent, length, start }, at) => (spent + (length || start.protocol.shortest)) / weights[at]);
    const turn = due.indexOf(Math.min(...due));
    const account = open[turn];
    const { shortest, longest } = account.start.protocol;

    const share = weights[turn] / weights.reduce((sum, weight) => sum + weight);
    const full = Math.max(shortest, Math.min(longest, share * this.seconds * (1 - 1 / growth)));
    let length = full;
    if (account.waits) account.spent = Math.max(account.spent, leader.spent * share * 0.5);
    else while (length / growth > Math.max(shortest, 1.5 * account.length)) length /= growth;
    account.length = length;
    account.isGrown = length === full;
    return { start: account.start, length };
  }

  /** Records a round: the seconds that it took, and the size that it reached. */
  note(start: Start, seconds: number, size: number): void {
    const account = this.accounts.find((one) => one.start === start) as Account;
    account.spent += Math.max(seconds, account.length / 4);
    if (size < account.least) account.least = size;
  }
}
