let state: u64 = 1;

export function seedRandom(high: u32, low: u32): void {
  state = ((high as u64) << 32) | (low as u64) | 1;
}

/** Goes on with another stream, and returns the state of the present one. */
export function swapRandomState(next: u64): u64 {
  const present = state;
  state = next;
  return present;
}

/** 64 random bits, by xorshift64*. */
export function randomBits(): u64 {
  let x = state;
  x ^= x >> 12;
  x ^= x << 25;
  x ^= x >> 27;
  state = x;
  return x * (((0x2545f491 as u64) << 32) | 0x4f6cdd1d);
}
