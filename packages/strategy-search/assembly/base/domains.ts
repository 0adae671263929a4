// Domain decomposition. A domain is a run of slots, which the host keeps compact in space and which fits the cache. Any
// thread may take one, through a kernel of its own on the same memory. Domains do not depend on the number of threads,
// and their results are summed in order, so neither does the packing.
//
// A task may read only memory, its arguments, and the globals that `initialize` sets: another kernel has no others.
import { runAllDomains } from "./host";
import { randomBits, swapRandomState } from "./random";
import { allocate, count, rowBytes, sizeOffset, vectorBytes } from "./state";

/** Works on the bytes from `from` up to `to` of a vector, and returns a term of a sum. The last domain has the size. */
export type Task = (from: usize, to: usize, x: f64, p: usize, q: usize) => f64;

export let domainCount: i32 = 1;
export let domainSlots: i32 = 0;
/** After `sumOver`: the greatest value that its tasks have noted, and the sum of their second results. */
export let greatest: f64 = 0;
export let second: f64 = 0;
/** Memory for the counters by which the host hands out the domains. */
export let taskQueue: usize = 0;
/** The present task with its arguments and its seed, and by domain its three results. */
let job: usize = 0;
let results: usize = 0;

export function allocateDomains(domains: i32): void {
  domainSlots = (((count + domains - 1) / domains + 63) >> 6) << 6;
  domainCount = (count + domainSlots - 1) / domainSlots;
  taskQueue = allocate(128);
  job = allocate(32);
  results = allocate(domainCount * 24);
}

export function domainAt(offset: usize): usize {
  return offset / (domainSlots * rowBytes());
}

/** Where the rows of a domain end. */
export function rowsEnd(to: usize): usize {
  return min(to, sizeOffset);
}

export function noteGreatest(value: f64): void {
  greatest = value;
}

export function noteSecond(value: f64): void {
  second = value;
}

/** Does one domain of the present job. */
export function runDomain(domain: i32): void {
  const bytes = domainSlots * rowBytes();
  const from = domain * bytes;
  const to = domain === domainCount - 1 ? vectorBytes : from + bytes;
  const own = swapRandomState(load<u64>(job, 24) * ((2 * domain + 1) as u64));
  const task = load<Task>(job);
  store<f64>(results + domain * 24, task(from, to, load<f64>(job, 16), load<u32>(job, 4), load<u32>(job, 8)));
  store<f64>(results + domain * 24, greatest, 8);
  store<f64>(results + domain * 24, second, 16);
  swapRandomState(own);
}

function sumOverDomains(task: Task, x: f64, p: usize, q: usize): f64 {
  store<Task>(job, task);
  store<u32>(job, p, 4);
  store<u32>(job, q, 8);
  store<f64>(job, x, 16);
  store<u64>(job, randomBits() | 1, 24);
  runAllDomains();
  let sum: f64 = 0;
  greatest = second = 0;
  for (let domain = 0; domain < domainCount; domain++) {
    sum += load<f64>(results + domain * 24);
    greatest = max(greatest, load<f64>(results + domain * 24, 8));
    second += load<f64>(results + domain * 24, 16);
  }
  return sum;
}

export function sumOver(task: Task, x: f64 = 0, p: usize = 0, q: usize = 0): f64 {
  return domainCount === 1 ? task(0, vectorBytes, x, p, q) : sumOverDomains(task, x, p, q);
}
