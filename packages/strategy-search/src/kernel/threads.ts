// Threads that share one kernel's memory. For each pass over a large packing, the thread that runs the search opens a
// turnstile, and every thread takes domains from it until none is left: see assembly/base/domains.ts.
import { createKernel, type Kernel } from "./kernel.js";

/** What another thread needs to join a kernel. */
export interface Invitation {
  readonly memory: WebAssembly.Memory;
  readonly parameters: Parameters<Kernel["initialize"]>;
}

/** From this count up, a packing is worked on in domains. */
export const decomposedFrom = 32768;

/** The turnstile's counters: how many domains are taken, and how many by helpers. On another cache line, how many are done. */
const [next, front, done] = [0, 1, 16];
/** Looks at a counter before a thread sleeps. Most gaps between passes are shorter than it takes to wake one. */
const spins = 20000;
/** A domain takes milliseconds, so a thread that has held one for this long has died. */
const longestWaitMs = 60000;

/** Domains are as small as the cache wants, but no smaller: the pairs between them are left to one thread. */
export function domainsFor(count: number): number {
  return count < decomposedFrom ? 1 : Math.min(64, 4 * Math.round(count / decomposedFrom));
}

function taskQueueOf({ memory, taskQueue }: Kernel): Int32Array {
  return new Int32Array(memory.buffer, taskQueue.value >>> 0, 32);
}

/** The leader works from the last domain and the helpers from the first, so that a domain mostly stays in one core's cache. */
function takeDomains(kernel: Kernel, taskQueue: Int32Array, domains: number, isMain: boolean): void {
  for (let back = domains - 1; Atomics.add(taskQueue, next, 1) < domains; back--) {
    kernel.runDomain(isMain ? back : Atomics.add(taskQueue, front, 1));
    if (Atomics.add(taskQueue, done, 1) === domains - 1) Atomics.notify(taskQueue, done);
  }
}

/** Returns the kernel's `runAllDomains`. Helpers may come and go at any time, and there need be none. */
export function createDispatcher(kernel: Kernel): () => void {
  const taskQueue = taskQueueOf(kernel);
  const domains = kernel.domainCount.value;
  taskQueue[next] = domains;
  return () => {
    Atomics.store(taskQueue, done, 0);
    Atomics.store(taskQueue, front, 0);
    Atomics.store(taskQueue, next, 0);
    Atomics.notify(taskQueue, next);
    takeDomains(kernel, taskQueue, domains, true);
    for (let looks = 0, seen = Atomics.load(taskQueue, done); seen < domains; seen = Atomics.load(taskQueue, done)) {
      if (++looks > spins && Atomics.wait(taskQueue, done, seen, longestWaitMs) === "timed-out") {
        throw new Error("A thread that shared the work has stopped.");
      }
    }
  };
}

/** Takes domains of another thread's kernel for as long as the caller goes on. It yields only while it holds none. */
export function* assist({ memory, parameters }: Invitation): Generator<undefined, void, void> {
  const unreachable = (): never => {
    throw new Error("A domain's task called the host.");
  };
  const host = {
    evaluateWall: unreachable,
    amendPairs: unreachable,
    runAllDomains: unreachable,
    overflow: unreachable,
  };
  const kernel = createKernel(parameters[1], host, memory);
  kernel.initialize(...parameters);
  const taskQueue = taskQueueOf(kernel);
  const domains = kernel.domainCount.value;
  for (;;) {
    let seen = Atomics.load(taskQueue, next);
    for (let looks = 0; seen >= domains && looks < spins; looks++) seen = Atomics.load(taskQueue, next);
    if (seen < domains) takeDomains(kernel, taskQueue, domains, false);
    else Atomics.wait(taskQueue, next, seen, 50);
    yield;
  }
}
