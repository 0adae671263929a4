/** A glance ends after so many yields that bring nothing. */
const patience = 4;

/**
 * The start of a strategy's run: up to its first packing, and on while better ones follow at once. From a packing that is
 * given, that is one descent. It goes by yields and not by the clock, so that it is the same on every run of fixed work.
 */
export function* glance<Found>(run: Iterable<Found | undefined>): Generator<Found | undefined> {
  let left = Infinity;
  for (const found of run) {
    yield found;
    left = found ? patience : left - 1;
    if (left === 0) return;
  }
}

/** About the seconds in which a strategy finds one good minimum for so many spheres. */
export const secondsForOne = (count: number, dimension: number): number => Math.max(0.02, 1e-4 * count * dimension);
