// From soft spheres to hard ones. The pressure falls by tens, and the overlaps with it. Then the spheres are inflated by
// a little more than the overlap that is left, so that the true ones are apart.
import { evict } from "./evict.js";
import { fitWalls } from "./fit-walls.js";
import type { Phase, Run } from "./run.js";

function deepestOverlap({ soft: { kernel } }: Run): number {
  return Math.max(kernel.deepestPair.value, kernel.deepestWall.value);
}

/** Makes the relaxed packing feasible and yields it if it is the best. Returns false if it could not. */
function* seal(run: Run, until: number): Phase<boolean> {
  const { soft, softness } = run;
  const { kernel, instance } = soft;
  const inflated = soft.snapshot();
  let inflation = Math.min(1.2 * deepestOverlap(run), 0.1 * run.scales.length);
  for (let attempt = 1; attempt <= 12; attempt++) {
    run.exact(inflation);
    run.press(softness * 0.5 ** attempt);
    yield* run.relax(0.02, 12 * attempt);
    if (run.now() < until) yield* run.relax(0.02, 300, (run.now() + until) / 2);
    soft.saveTo(inflated);
    const fits = fitWalls(soft);
    run.exact();
    kernel.energy();
    const overlap = kernel.deepestPair.value;
    if (fits && overlap <= instance.tolerance) {
      if (soft.size >= run.best) return true;
      run.best = soft.size;
      run.incumbent = soft.toPacking();
      yield run.incumbent;
      return true;
    }
    soft.restore(inflated);
    // A row that spans the container exactly is stable until it is bent by about this much.
    if (attempt > 2) soft.jiggle(run.random, Math.sqrt(inflation * run.scales.length) / 4);
    inflation += Math.min(overlap, inflation + instance.tolerance, 0.02 * run.scales.length) * 0.6 * attempt;
    yield;
  }
  return false;
}

/** Returns false if the overlaps stop falling with the pressure. */
function* decompress(run: Run, finest: number, until: number): Phase<boolean> {
  const { kernel } = run.soft;
  const sealBy = until - 0.4 * (until - run.now());
  run.exact();
  for (let softness = Math.min(run.softness, 0.02), before = Infinity; ; softness /= 10) {
    run.press(softness);
    const share = softness > 1e-7 ? 3e-4 : 3e-3;
    yield* run.relax(share, 25);
    yield* run.relax(share, 2500, run.now() + 0.2 * (until - run.now()));
    const overlap = deepestOverlap(run);
    if (kernel.settled.value && overlap > 0.6 * before && overlap > 1e-7) return false;
    if (kernel.settled.value && softness < 5e-3 && run.hardSize() > run.best * (1 - finest / 10)) return true;
    if (softness <= finest || run.now() >= sealBy) return yield* seal(run, until);
    before = overlap;
  }
}

/**
 * Lowers the softness to `finest`, or as far as time allows, and yields the packing if it is the best. It gives up as
 * soon as that is out of reach. The soft packing is spent.
 */
export function* harden(run: Run, finest: number, until: number): Phase {
  for (let evictions = 0; evictions < 50 + run.soft.instance.count; evictions++) {
    if ((yield* decompress(run, finest, until)) || (run.best < Infinity && run.now() > until)) return;
    evict(run);
    run.press(0.01);
    yield;
  }
}
