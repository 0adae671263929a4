import type { Redis } from "ioredis";
import { type SharedInput, toWire, type WireInput } from "../protocol.js";
import { inputKey } from "../redis/keys.js";

interface Entry {
  readonly shared: SharedInput;
  users: number;
  storing?: Promise<void>;
}

/** Keeps one copy in Redis of what many restarts share: a mesh or a packing to resume may take many megabytes. */
export class InputStore {
  private readonly entries = new Map<number, Entry>();
  private issued = 0;
  private readonly redis: Redis;
  private readonly run: string;

  constructor(redis: Redis, run: string) {
    this.redis = redis;
    this.run = run;
  }

  /** Returns the input's number. A new input takes the place of those that no restart uses any more. */
  acquire({ problem, initial }: SharedInput): number {
    for (const [input, entry] of this.entries) {
      if (entry.shared.problem !== problem || entry.shared.initial !== initial) continue;
      entry.users++;
      return input;
    }
    for (const [input] of [...this.entries].filter(([, { users }]) => users === 0)) {
      this.entries.delete(input);
      this.redis.unlink(inputKey(this.run, input)).catch(() => {});
    }
    this.entries.set(this.issued, { shared: { problem, initial }, users: 1 });
    return this.issued++;
  }

  release(input: number): void {
    (this.entries.get(input) as Entry).users--;
  }

  /** Resolves when Redis has the input. Asked before each task is queued, as Redis may have lost its data. */
  store(input: number): Promise<void> {
    const entry = this.entries.get(input) as Entry;
    entry.storing ??= this.writeIfMissing(inputKey(this.run, input), entry.shared).finally(() => {
      entry.storing = undefined;
    });
    return entry.storing;
  }

  private async writeIfMissing(key: string, { problem, initial }: SharedInput): Promise<void> {
    if (await this.redis.exists(key)) return;
    await this.redis.set(key, JSON.stringify({ problem, initial: initial && toWire(initial) } satisfies WireInput));
  }
}
