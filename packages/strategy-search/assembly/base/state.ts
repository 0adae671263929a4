// Memory layout. Each sphere lives in a slot, and a swap exchanges the spheres of two slots while the centres stay, so
// the neighbour list outlives it. A vector holds one row of `rowBytes` for each slot (n doubles, padded with zeros to
// an even number), then a last row whose first double is the container's size. Everything is allocated once.
import { overflow } from "./host";

/** Set by the build: 16-byte lanes in a row, or 0 for a kernel that takes any dimension. */
export const fixedLanes: i32 = ASC_LANES;

export let count: i32 = 0;
export let dimension: i32 = 0;
let anyRowBytes: usize = 0;
/** Bytes in a vector, a multiple of 64. */
export let vectorBytes: usize = 0;
/** Where the size lies in a vector. */
export let sizeOffset: usize = 0;

export let position: usize = 0;
export let gradient: usize = 0;
/** One over each variable's mass, which is also the diagonal preconditioner. */
export let mobility: usize = 0;
/** By slot: the sphere's number, and its reach towards spheres, walls and the lid. */
export let sphereOf: usize = 0;
export let pairReach: usize = 0;
export let wallReach: usize = 0;
export let lidReach: usize = 0;
/** The lists of reaches to walls lie one after another from `wallReach`: that, `lidReach`, and those of single walls. */
export let reachLists: usize = 0;
export let slotOf: usize = 0;

export function rowBytes(): usize {
  return fixedLanes > 0 ? (fixedLanes as usize) << 4 : anyRowBytes;
}

let allocated: usize = __heap_base;

/** The runtime's own allocator stops at a gigabyte. */
export function allocate(bytes: usize): usize {
  const start = (allocated + 63) & ~63;
  allocated = start + bytes + 128;
  const lacking = ((allocated >> 16) as i32) + 1 - memory.size();
  if (lacking > 0 && memory.grow(lacking) < 0) overflow();
  return start;
}

export function allocateState(spheres: i32, n: i32, ownReaches: i32): void {
  count = spheres;
  dimension = n;
  anyRowBytes = ((n + 1) >> 1) << 4;
  sizeOffset = spheres * anyRowBytes;
  vectorBytes = (sizeOffset + 8 + 63) & ~63;
  position = allocate(vectorBytes);
  gradient = allocate(vectorBytes);
  mobility = allocate(vectorBytes);
  sphereOf = allocate(spheres * 4);
  slotOf = allocate(spheres * 4);
  pairReach = allocate(spheres * 8);
  reachLists = 2 + ownReaches;
  wallReach = allocate(reachLists * spheres * 8);
  lidReach = wallReach + spheres * 8;
}

/** The work done, in units of about one pair's distance. It stands in for the clock when a run must repeat exactly. */
export let work: f64 = 0;

export function addWork(amount: f64): void {
  work += amount;
}
