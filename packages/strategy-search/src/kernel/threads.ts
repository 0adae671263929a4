// Threads that share one kernel's memory. For each pass over a large packing, the thread that runs the search opens a
// queue, and every thread takes domains from it until none is left: see assembly/base/domains.ts.
import { createKernel, integers, type Kernel } from "./kernel.js";

/** What another thread needs to join a kernel. */
export interface Invitation {
  readonly memory: WebAssembly.Memory;
  readonly parameters: Readonly<Parameters<Kernel["initialize"]>>;
}

/** From this count up, a packing is worked on in domains. */
export const decomposedFrom = 32768;

/** The queue's counters: the domains that are taken, those taken by helpers and, on another cache line, those done. */
const [next, front, done] = [0, 1, 16];
/** How often a thread reads a counter before it sleeps. Most gaps between passes are shorter than waking it takes. */
const spins = 20000;
/** A domain takes milliseconds, so a thread that has held one for this long has died. */
const longestWaitMs = 60000;

/** Domains are as small as the cache wants, but no smaller: the pairs between them are left to one thread. */
export function domainsFor(count: number): number {
  return count < decomposedFrom ? 1 : Math.min(64, 4 * Math.round(count / decomposedFrom));
}

/** The main thread works from the last domain and helpers from the first, so a domain tends to stay in one cache. */
function takeDomains(kernel: Kernel, taskQueue: Int32Array, domains: number, isMain: boolean): void {
  for (let back = domains - 1; Atomics.add(taskQueue, next, 1) < domains; back--) {
    kernel.runDomain(isMain ? back : Atomics.add(taskQueue, front, 1));
    if (Atomics.add(taskQueue, done, 1) === domains - 1) Atomics.notify(taskQueue, done);
  }
}

/** Returns the kernel's `runAllDomains`. Helpers may come and go at any time, and there need be none. */
export function createDispatcher(kernel: Kernel): () => void {
  const taskQueue = integers(kernel, kernel.taskQueue, 32);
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
  const fail = (): never => {
    throw new Error("A domain's task called the host.");
  };
  const host = { evaluateWall: fail, amendPairs: fail, runAllDomains: fail, overflow: fail };
  const kernel = createKernel(parameters[1], host, memory);
  kernel.initialize(...parameters);
  const taskQueue = integers(kernel, kernel.taskQueue, 32);
  const domains = kernel.domainCount.value;
  for (;;) {
    let seen = Atomics.load(taskQueue, next);
    for (let looks = 0; seen >= domains && looks < spins; looks++) seen = Atomics.load(taskQueue, next);
    if (seen < domains) takeDomains(kernel, taskQueue, domains, false);
    else Atomics.wait(taskQueue, next, seen, 50);
    yield;
  }
}
