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
  | "weight"
  | "cellFixed"
  | "cellGrowth"
  | "stress"
  | "partners"
  | "pairs"
  | "pairExtra"
  | "wallKinds"
  | "batchCenters"
  | "batchReach"
  | "batchPhi"
  | "batchGradient"
  | "batchSizeGradient";
type FigureName = "work" | "squaredOverlap" | "deepestPair" | "deepestWall" | "cellShortfall" | "settled" | "pairCount";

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
  ): void;
  closeCell(leastSize: number): void;
  resize(count: number, movable: number): void;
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

/** What the kernel calls back: see assembly/host.ts. */
export type Host = {
  evaluateWall(wall: number, count: number, size: number): void;
  amendPairs(length: number, margin: number): number;
  overflow(): void;
};

const compiled: WebAssembly.Module[] = [];

/** A fresh kernel, unrolled for this dimension if there is such a build. */
export function createKernel(dimension: number, host: Host): Kernel {
  const lanes = Math.ceil(dimension / 2);
  const build = lanes < kernels.length ? lanes : 0;
  compiled[build] ??= new WebAssembly.Module(Uint8Array.from(atob(kernels[build]), (char) => char.charCodeAt(0)));
  return new WebAssembly.Instance(compiled[build], { host }).exports as unknown as Kernel;
}
