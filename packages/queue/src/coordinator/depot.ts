import type { StartJob } from "@phipack/solver";
import type { Redis } from "ioredis";
import { type Cargo, toWire } from "../protocol.js";
import { cargoKey } from "../redis/keys.js";

type Shared = Pick<StartJob, keyof Cargo>;

interface Entry {
  readonly shared: Shared;
  users: number;
  storing?: Promise<void>;
}

/** Keeps one copy in Redis of what many starts share: a mesh or a packing to resume may take many megabytes. */
export class Depot {
  private readonly entries = new Map<number, Entry>();
  private issued = 0;
  private readonly redis: Redis;
  private readonly run: string;

  constructor(redis: Redis, run: string) {
    this.redis = redis;
    this.run = run;
  }

  /** Returns the cargo's number. A new cargo takes the place of those that no start uses any more. */
  acquire({ problem, initial }: Shared): number {
    for (const [cargo, entry] of this.entries) {
      if (entry.shared.problem !== problem || entry.shared.initial !== initial) continue;
      entry.users++;
      return cargo;
    }
    for (const [cargo] of [...this.entries].filter(([, { users }]) => users === 0)) {
      this.entries.delete(cargo);
      this.redis.unlink(cargoKey(this.run, cargo)).catch(() => {});
    }
    this.entries.set(this.issued, { shared: { problem, initial }, users: 1 });
    return this.issued++;
  }

  release(cargo: number): void {
    (this.entries.get(cargo) as Entry).users--;
  }

  /** Resolves when Redis has the cargo. Asked before each ticket is queued, as Redis may have restarted. */
  store(cargo: number): Promise<void> {
    const entry = this.entries.get(cargo) as Entry;
    entry.storing ??= this.writeIfMissing(cargoKey(this.run, cargo), entry.shared).finally(() => {
      entry.storing = undefined;
    });
    return entry.storing;
  }

  private async writeIfMissing(key: string, { problem, initial }: Shared): Promise<void> {
    if (await this.redis.exists(key)) return;
    await this.redis.set(key, JSON.stringify({ problem, initial: initial && toWire(initial) } satisfies Cargo));
  }
}
