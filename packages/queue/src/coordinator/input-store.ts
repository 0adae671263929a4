import type { Redis } from "ioredis";
import { type SharedInput, toWire, type WireInput } from "../protocol.js";
import { inputKey } from "../redis/keys.js";

interface Entry {
  readonly shared: SharedInput;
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

  /** The input's number. A new input takes the place of all those that are not in use. */
  numberOf({ problem, initial }: SharedInput, isInUse: (input: number) => boolean): number {
    for (const [input, { shared }] of this.entries) {
      if (shared.problem === problem && shared.initial === initial) return input;
    }
    for (const input of [...this.entries.keys()].filter((number) => !isInUse(number))) {
      this.entries.delete(input);
      this.redis.unlink(inputKey(this.run, input)).catch(() => {});
    }
    this.entries.set(this.issued, { shared: { problem, initial } });
    return this.issued++;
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
