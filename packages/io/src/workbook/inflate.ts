import { Inflate } from "fflate/browser";

/** Inflates a little at a time, to stop as soon as a member outgrows the size that it claims. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length; at += 2 ** 14) {
    stream.push(packed.subarray(at, at + 2 ** 14), at + 2 ** 14 >= packed.length);
  }
  return bytes;
}
