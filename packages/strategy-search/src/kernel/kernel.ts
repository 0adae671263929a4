import { kernels } from "../generated/kernels.js";

type Exported = { readonly value: number };
type ArrayName =
  | "position"
  | "gradient"
  | "sphereOf"
  | "slotOf"
  | "pairReach"
  | "wallReach"
  | "lidReach"
  | "degree"
  | "taskQueue"
  | "weight"
  | "cellFixed"
  | "cellGrowth"
  | "stress"
  | "partners"
  | "pairs"
  | "pairExtra"
  | "wallFlags"
  | "batchCenters"
  | "batchReach"
  | "batchPhi"
  | "batchGradient"
  | "batchSizeGradient";
type FigureName =
  | "work"
  | "squaredOverlap"
  | "deepestPair"
  | "deepestWall"
  | "cellShortfall"
  | "converged"
  | "pairCount"
  | "domainCount";

/** The exports of assembly/index.ts, which documents them. An array is exported as its address. */
export interface Kernel extends Readonly<Record<ArrayName | FigureName, Exported>> {
  readonly memory: WebAssembly.Memory;
  initialize(
    count: number,
    dimension: number,
    walls: number,
    mostPairs: number,
    hasExtras: boolean,
    isPeriodic: boolean,
    longestMove: number,
    domains: number,
  ): void;
  closeCell(leastSize: number): void;
  runDomain(domain: number): void;
  setGravity(gravity: number): void;
  seedRandom(high: number, low: number): void;
  setPressure(pressure: number, baseSize: number): void;
  setAccuracy(skin: number, leeway: number, wallTolerance: number, inflation: number): void;
  holdSize(held: boolean): void;
  reachesChanged(relist: boolean): void;
  energy(): number;
  measureStress(): void;
  addWork(amount: number): void;
  beginDescent(): void;
  descend(iterations: number, tolerance: number, goal: number, patience: number): number;
  thermalize(temperature: number, kept: number): void;
  advance(steps: number, timeStep: number, leastSize: number, trials: number, temperature: number): number;
  swapSlots(a: number, b: number): void;
}

/** What the kernel calls back: see assembly/base/host.ts. */
export type Host = {
  evaluateWall(wall: number, count: number, size: number): void;
  amendPairs(length: number, margin: number): number;
  runAllDomains(): void;
  overflow(): void;
};

/** By build, and by whether its memory is shared. */
const compiled = new Map<string, WebAssembly.Module>();

function compile(build: number, isShared: boolean): WebAssembly.Module {
  const binary = atob(kernels[build]);
  // The two differ in the byte after the name and kind of the imported memory: 1 for a maximum, plus 2 for shared.
  const chosen = isShared ? binary.replace("memory\x02\x01", "memory\x02\x03") : binary;
  const bytes = new Uint8Array(chosen.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = chosen.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

export function createMemory(shared: boolean): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: 1, maximum: 65536, shared });
}

/** A fresh kernel, unrolled for this dimension if there is such a build. */
export function createKernel(dimension: number, host: Host, memory: WebAssembly.Memory): Kernel {
  const lanes = Math.ceil(dimension / 2);
  const build = lanes < kernels.length ? lanes : 0;
  const isShared = memory.buffer[Symbol.toStringTag] !== "ArrayBuffer";
  const key = `${build} ${isShared}`;
  const module = compiled.get(key) ?? compile(build, isShared);
  compiled.set(key, module);
  return { ...new WebAssembly.Instance(module, { host, env: { memory } }).exports, memory } as unknown as Kernel;
}
