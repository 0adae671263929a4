// What passes through Redis. It is all JSON data, and never names code to load.
//
//   run status    coordinator → every worker   one pub/sub channel      the restarts it wants, and its best packing
//   task          coordinator → one worker     a BullMQ queue per run   one restart: an independent run of the strategy
//   shared input  coordinator → every worker   a key per problem        what the tasks share, which may be large
//   report        worker → coordinator         a list per run           presence, packings and results, in order
//
// The coordinator's memory is the only record of a run. Status and presence are repeated at every tick of a heartbeat,
// and a task that is neither queued nor held by a worker is queued again, so Redis may lose everything at any time. A
// result is sent as a report, and so does not depend on its BullMQ job still being there.
import { endianness } from "node:os";
import type { Packing } from "@phipack/core";
import type { Failure } from "@phipack/core/internal";
import { type StartJob, version } from "@phipack/solver";

export const heartbeatMs = 500;

/** Both sides must have the same. Raise the number with any change that an older peer cannot ignore. */
export const protocolVersion: string = `${version} (protocol 6)`;

export interface RunStatus {
  readonly run: string;
  /** The coordinator's `Date.now()`. Deadlines are on this clock. */
  readonly now: number;
  /** Of the tasks numbered below `issued`, only these are still wanted. */
  readonly wanted: readonly number[];
  readonly issued: number;
  readonly isOver: boolean;
  /** By the number of the shared input: the best result so far, for timed restarts to go on from. */
  readonly leaders: Readonly<Record<number, WirePacking>>;
}

/** The queue does not look inside a packing. Under every goal it is a list of numbers, and a size of which less is better. */
export interface WirePacking {
  /** Little-endian doubles in base64. As decimals, a large packing would keep the coordinator parsing for seconds. */
  readonly centers: string;
  readonly size: number;
}

/** The parts of a job that many tasks share. */
export type SharedInput = Pick<StartJob, "problem" | "initial">;

export interface WireInput {
  readonly problem: StartJob["problem"];
  readonly initial?: WirePacking;
}

export interface Task {
  /** The coordinator's `protocolVersion`. Every release keeps this field and `id`, to refuse another's tasks. */
  readonly version: string;
  readonly id: number;
  readonly job: Omit<StartJob, keyof SharedInput>;
  /** The number of the shared input, which is the rest of the job. */
  readonly cargo: number;
}

export interface Presence {
  readonly type: "presence";
  readonly worker: string;
  /** 0 from a worker that is leaving, or refuses the run. */
  readonly threads: number;
  /** The ids of the tasks that it is running. */
  readonly holding: readonly number[];
  readonly refusal?: string;
}

export type TaskReport = { readonly id: number } & (
  | { readonly type: "packing"; readonly packing: WirePacking }
  | { readonly type: "warning"; readonly message: string }
  | { readonly type: "done"; readonly packing?: WirePacking }
  /** An older worker sends no `code`, `values` or `parts`, and an older coordinator ignores them. */
  | ({ readonly type: "failed" } & Failure)
  /** The task was not run to its end, and needs another worker. */
  | { readonly type: "returned" }
);

export type Report = Presence | TaskReport;

/** Turns doubles from this machine's byte order to the wire's, or back. */
function inOrder(bytes: Buffer): Buffer {
  return endianness() === "LE" ? bytes : Buffer.from(bytes).swap64();
}

export function toWire({ centers, size }: Packing): WirePacking {
  const bytes = Buffer.from(centers.buffer, centers.byteOffset, centers.byteLength);
  return { centers: inOrder(bytes).toString("base64"), size };
}

/** Anything malformed comes out as a packing that fails verification. */
export function fromWire(packing: WirePacking | undefined): Packing {
  const bytes = typeof packing?.centers === "string" ? Buffer.from(packing.centers, "base64") : undefined;
  if (!packing || !bytes || bytes.length % 8 !== 0 || !Number.isFinite(packing.size)) {
    return { centers: Float64Array.of(Number.NaN), size: Number.NaN };
  }
  return { centers: new Float64Array(new Uint8Array(inOrder(bytes)).buffer), size: packing.size };
}

export function toTask(id: number, { problem, initial, ...job }: StartJob, input: number): Task {
  // JSON would write an infinite cost to stop at as null, which compares as 0.
  const goal = Math.min(Math.max(job.goal, -Number.MAX_VALUE), Number.MAX_VALUE);
  return { version: protocolVersion, id, job: { ...job, goal }, cargo: input };
}

export function parseMessage<Message>(text: string): Message | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
