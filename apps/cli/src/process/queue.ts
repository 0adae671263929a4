import type { QueueExecutor } from "@phipack/queue";
import { say } from "./terminal.js";

/** The executor for --queue, if that is given. */
export async function openQueue({
  queue,
  workers,
}: {
  readonly queue?: string;
  readonly workers?: number;
}): Promise<QueueExecutor | undefined> {
  if (queue === undefined) return undefined;
  if (workers !== undefined) say("note: With --queue, each worker's own --workers counts, and this one does not.");
  const { createQueueExecutor } = await import("@phipack/queue");
  return createQueueExecutor({ url: queue, password: process.env.PHIPACK_REDIS_PASSWORD });
}
