// Threads that share one kernel's memory. For each pass over a large packing, the thread that runs the search opens a
// turnstile, and every thread takes zones from it until none is left: see assembly/base/zones.ts.
import { createKernel, type Kernel } from "./kernel.js";

/** What another thread needs to join a kernel. */
export interface Invitation {
  readonly memory: WebAssembly.Memory;
  readonly layout: Parameters<Kernel["initialize"]>;
}

/** From this count up, a packing is worked on in zones. */
export const zonedCount = 32768;

/** The turnstile's counters: how many zones are taken, and how many by helpers. On another cache line, how many are done. */
const [next, front, done] = [0, 1, 16];
/** Looks at a counter before a thread sleeps. Most gaps between passes are shorter than it takes to wake one. */
const spins = 20000;
/** A zone takes milliseconds, so a thread that has held one for this long has died. */
const longestWaitMs = 60000;

/** Zones are as small as the cache wants, but no smaller: the pairs between them are left to one thread. */
export function zonesFor(count: number): number {
  return count < zonedCount ? 1 : Math.min(64, 4 * Math.round(count / zonedCount));
}

function turnstileOf({ memory, turnstile }: Kernel): Int32Array {
  return new Int32Array(memory.buffer, turnstile.value >>> 0, 32);
}

/** The leader works from the last zone and the helpers from the first, so that a zone mostly stays in one core's cache. */
function takeZones(kernel: Kernel, turnstile: Int32Array, zones: number, isLeader: boolean): void {
  for (let back = zones - 1; Atomics.add(turnstile, next, 1) < zones; back--) {
    kernel.runZone(isLeader ? back : Atomics.add(turnstile, front, 1));
    if (Atomics.add(turnstile, done, 1) === zones - 1) Atomics.notify(turnstile, done);
  }
}

/** Returns the kernel's `shareOut`. Helpers may come and go at any time, and there need be none. */
export function lead(kernel: Kernel): () => void {
  const turnstile = turnstileOf(kernel);
  const zones = kernel.zoneCount.value;
  turnstile[next] = zones;
  return () => {
    Atomics.store(turnstile, done, 0);
    Atomics.store(turnstile, front, 0);
    Atomics.store(turnstile, next, 0);
    Atomics.notify(turnstile, next);
    takeZones(kernel, turnstile, zones, true);
    for (let looks = 0, seen = Atomics.load(turnstile, done); seen < zones; seen = Atomics.load(turnstile, done)) {
      if (++looks > spins && Atomics.wait(turnstile, done, seen, longestWaitMs) === "timed-out") {
        throw new Error("A thread that shared the work has stopped.");
      }
    }
  };
}

/** Takes zones of another thread's kernel for as long as the caller goes on. It yields only while it holds none. */
export function* assist({ memory, layout }: Invitation): Generator<undefined, void, void> {
  const unreachable = (): never => {
    throw new Error("A zone's task called the host.");
  };
  const host = { evaluateWall: unreachable, amendPairs: unreachable, shareOut: unreachable, overflow: unreachable };
  const kernel = createKernel(layout[1], host, memory);
  kernel.initialize(...layout);
  const turnstile = turnstileOf(kernel);
  const zones = kernel.zoneCount.value;
  for (;;) {
    let seen = Atomics.load(turnstile, next);
    for (let looks = 0; seen >= zones && looks < spins; looks++) seen = Atomics.load(turnstile, next);
    if (seen < zones) takeZones(kernel, turnstile, zones, false);
    else Atomics.wait(turnstile, next, seen, 50);
    yield;
  }
}
