import type { Redis } from "ioredis";
import type { Report } from "../protocol.js";

/** BullMQ puts its keys under `prefix:queue:`. A run's queue is named after it, and its other keys lie there too. */
const prefix = "phipack";

/** For BullMQ's queues and workers. Its check of the version runs INFO, which hosted servers often deny. */
export const bullOptions = { prefix, skipVersionCheck: true } as const;

export const inputKey = (run: string, input: number): string => `${prefix}:${run}:cargo:${input}`;

export const inboxKey = (run: string): string => `${prefix}:${run}:inbox`;

/** Exists while the run takes reports, so that a late one cannot leave a key behind. */
export const openKey = (run: string): string => `${prefix}:${run}:open`;

/** Channels, unlike keys, are shared by all the databases of a server. */
export const statusChannel = (redis: Redis): string => `${prefix}:${redis.options.db ?? 0}:calls`;

export const isRunName = (name: unknown): name is string => typeof name === "string" && /^[0-9a-f]{16}$/.test(name);

const pushIfOpen = 'return redis.call("EXISTS", KEYS[1]) == 1 and redis.call("RPUSH", KEYS[2], ARGV[1]) or 0';

/** Resolves with false if the run is not open: it is over, or Redis has just lost its data. */
export async function pushReport(redis: Redis, run: string, report: Report): Promise<boolean> {
  return (await redis.eval(pushIfOpen, 2, openKey(run), inboxKey(run), JSON.stringify(report))) !== 0;
}

/** Throws if the user may not do what `pushReport` does. Redis names the command only when it is outside a script. */
export async function checkReporting(redis: Redis): Promise<void> {
  const key = inboxKey("trial");
  await redis.eval("return 0", 0);
  await redis.exists(key);
  await Promise.all([redis.rpush(key, ""), redis.unlink(key)]);
}

/** Deletes every key of a run. A worker may add one during a pass, so passes repeat until one finds nothing. */
export async function removeRun(redis: Redis, run: string): Promise<void> {
  for (let found = true; found; ) {
    found = false;
    for await (const keys of redis.scanStream({ match: `${prefix}:${run}:*`, count: 10_000 })) {
      if (keys.length === 0) continue;
      found = true;
      await redis.unlink(keys);
    }
  }
}
