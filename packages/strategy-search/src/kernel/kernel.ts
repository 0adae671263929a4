import { bytesOf } from "@phipack/geometry/internal";
import type { Exports } from "../generated/kernels.js";

/** The exports of assembly/index.ts, whose files document them. An array is exported as its address. */
export type Kernel = Exports & { readonly memory: WebAssembly.Memory };

/** The kernel's array at this address. */
export function doubles({ memory }: Kernel, address: { readonly value: number }, length: number): Float64Array {
  return new Float64Array(memory.buffer, address.value >>> 0, length);
}

export function integers({ memory }: Kernel, address: { readonly value: number }, length: number): Int32Array {
  return new Int32Array(memory.buffer, address.value >>> 0, length);
}

/** What the kernel calls back: see assembly/base/host.ts. */
export type Host = {
  evaluateWall(wall: number, count: number, size: number): void;
  amendPairs(length: number, margin: number): number;
  runAllDomains(): void;
  overflow(): void;
};

/** The builds in base 64, by the pairs of coordinates that each is unrolled for. Build 0 serves any dimension. */
const kernels: Record<number, string> = {};

/** Each entry point gives the builds that it needs, so that a bundle of it has no others. */
export function provideKernels(builds: Readonly<Record<number, string>>): void {
  Object.assign(kernels, builds);
}

/** By build, and by whether its memory is shared. */
const compiled = new Map<string, WebAssembly.Module>();

function compile(build: number, isShared: boolean): WebAssembly.Module {
  const binary = atob(kernels[build]);
  // Shared and unshared builds differ in the byte after the type of the imported memory: 1 for a maximum, 2 for shared.
  const chosen = isShared ? binary.replace("memory\x02\x01", "memory\x02\x03") : binary;
  return new WebAssembly.Module(bytesOf(chosen));
}

export function createMemory(shared: boolean): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: 1, maximum: 65536, shared });
}

/** A fresh kernel, unrolled for this dimension if there is such a build. */
export function createKernel(dimension: number, host: Host, memory: WebAssembly.Memory): Kernel {
  const lanes = Math.ceil(dimension / 2);
  const build = lanes in kernels ? lanes : 0;
  const isShared = memory.buffer[Symbol.toStringTag] !== "ArrayBuffer";
  const key = `${build} ${isShared}`;
  const module = compiled.get(key) ?? compile(build, isShared);
  compiled.set(key, module);
  return { ...new WebAssembly.Instance(module, { host, env: { memory } }).exports, memory } as unknown as Kernel;
}
