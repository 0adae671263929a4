// What passes through Redis. It is all JSON data, and never names code to load.
//
//   calls    coordinator → every worker   one pub/sub channel   that a run exists, which starts it wants, and its best
//   tickets  coordinator → one worker     a BullMQ queue a run  one start each
//   cargo    coordinator → every worker   one key a problem     what its starts share, which may be large
//   reports  worker → coordinator         one list a run        presence, packings and results, in order
//
// The coordinator's memory is the only record of a run. Calls and presence are repeated every beat, and a start that
// is neither queued nor held is queued again, so Redis may lose everything at any time. A result does not depend on its
// BullMQ job, and so survives a restart of Redis.
import { endianness } from "node:os";
import type { Packing } from "@phipack/core";
import { type StartJob, version } from "@phipack/solver";

export const beatMs = 500;

/** Both sides must have the same. Raise the number with any change to these messages, or to what a packing holds. */
export const edition: string = `${version} (protocol 4)`;

export interface Call {
  readonly run: string;
  /** The coordinator's `Date.now()`. Deadlines are on this clock. */
  readonly now: number;
  /** Of the tickets numbered below `issued`, only these are still wanted. */
  readonly wanted: readonly number[];
  readonly issued: number;
  readonly isOver: boolean;
  /** By cargo: the best result so far, for timed starts to go on from. */
  readonly leaders: Readonly<Record<number, WirePacking>>;
}

/** The queue does not look inside a packing. Under every goal it is a list of numbers, and a size of which less is better. */
export interface WirePacking {
  /** Little-endian doubles in base64. As decimals, a large packing would keep the coordinator parsing for seconds. */
  readonly centers: string;
  readonly size: number;
}

export interface Cargo {
  readonly problem: StartJob["problem"];
  readonly initial?: WirePacking;
}

export interface Ticket {
  /** The coordinator's `edition`. Every release must keep this field and `id`, so that each can refuse the others' tickets. */
  readonly version: string;
  readonly id: number;
  readonly job: Omit<StartJob, keyof Cargo>;
  /** The number in the key that holds the rest of the job. */
  readonly cargo: number;
}

export interface Presence {
  readonly type: "presence";
  readonly worker: string;
  /** 0 from a worker that is leaving, or refuses the run. */
  readonly threads: number;
  readonly holding: readonly number[];
  readonly refusal?: string;
}

export type StartReport = { readonly id: number } & (
  | { readonly type: "packing"; readonly packing: WirePacking }
  | { readonly type: "warning"; readonly message: string }
  | { readonly type: "done"; readonly packing?: WirePacking }
  | { readonly type: "failed"; readonly message: string; readonly isBadInput: boolean; readonly field?: string }
  /** The start was not run to its end, and needs another worker. */
  | { readonly type: "returned" }
);

export type Report = Presence | StartReport;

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

/** JSON would write an infinite cost to stop at as null, which compares as 0. */
export function toWireJob(job: Ticket["job"]): Ticket["job"] {
  return { ...job, goal: Math.min(Math.max(job.goal, -Number.MAX_VALUE), Number.MAX_VALUE) };
}

export function parseMessage<Message>(text: string): Message | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
