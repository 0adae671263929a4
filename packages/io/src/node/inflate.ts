import { inflateRawSync } from "node:zlib";

/** In Node this stands in for workbook/inflate.ts, whose library would add 10 ms to the start of every command. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  return size === 0 ? new Uint8Array(0) : inflateRawSync(packed, { maxOutputLength: size });
}
