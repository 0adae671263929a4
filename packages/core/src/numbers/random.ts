export interface Random {
  /** Uniform in [0, 1). */
  next(): number;
  /** Uniform among 0 … bound − 1. */
  integer(bound: number): number;
  /** Standard normal. */
  normal(): number;
}

/** A seeded source (the sfc32 generator). Each `stream` of a seed is independent of the others. */
export function createRandom(seed: number, stream: number = 0): Random {
  const state = Int32Array.of(seed >>> 0, Math.floor(seed / 2 ** 32), stream, 1);
  const next = (): number => {
    const b = state[1];
    const c = state[2];
    const sum = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  };
  for (let i = 0; i < 20; i++) next();
  return {
    next,
    integer: (bound) => Math.floor(next() * bound),
    normal: () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
  };
}
