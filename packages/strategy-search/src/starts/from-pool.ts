// Starts that go on from a member of the pool.
import { crystalProtocol, isTiny, isWorthRefining, polishProtocol } from "../measures/protocol.js";
import { isSame } from "../phases/pool.js";
import { refining, starting } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Loads a member, and leaves the rest of `Start.place` to `prepare`. */
function fromPool({ system, pool, random }: StartSetting, rest: Omit<Start, "place">, prepare: () => number): Start {
  return {
    ...rest,
    *place() {
      this.parent = pool.draw(random);
      if (!this.parent) return undefined;
      system.soft.load(this.parent.packing);
      yield;
      return prepare();
    },
  };
}

/** It warms more after a round that led back to the same minimum, and less after one that ended on a worse one. */
function warm(setting: StartSetting, rest: Omit<Start, "place">, from: number): Start {
  const { spread, step, most } = starting.warmth;
  const start = fromPool(setting, rest, () => Math.max(0.01, from + spread * (2 * setting.random.next() - 1)));
  start.note = (reached) => {
    if (!start.parent) return;
    if (isSame(reached, start.parent.size)) from = Math.max(0, from - step);
    else if (reached > start.parent.size) from = Math.min(most, from + step / 2);
  };
  return start;
}

/** Warms a good packing in a long round. */
export function reheat(setting: StartSetting): Start {
  const { weight, from } = starting.reheat;
  return warm(setting, { weight, protocol: setting.protocol, waits: true }, from);
}

/** Warms a crystal in a short round, too little to melt it, so that only its surface and its defects change. */
export function reheatCrystal(setting: StartSetting): Start | undefined {
  const { instance } = setting.system.soft;
  if (!setting.lattices || isTiny(instance)) return undefined;
  const { weight, from } = starting.reheatCrystal;
  return warm(setting, { weight, protocol: crystalProtocol(instance) }, from);
}

/** Refines a member without softening it. Spheres of one size have many minima that differ by little, as do bred ones. */
export function polish(setting: StartSetting): Start | undefined {
  const { system, lattices, protocol } = setting;
  const { softness, inBreeding } = starting.polish;
  const weight = lattices ? starting.polish.weight : inBreeding * protocol.breeding;
  if (weight === 0 || !isWorthRefining(system.soft.instance)) return undefined;
  return fromPool(
    setting,
    { weight, waits: !lattices, protocol: polishProtocol(system.soft.instance, softness) },
    () => {
      system.setSoftness(refining.levels.hardest);
      return 1;
    },
  );
}

/**
 * The same for the best member's last digits. It gets less time for each round that has not changed them. Breeding needs it
 * too, as its soft spheres do not feel a small one that is only just too large for its hole.
 */
export function finish({ system, pool, lattices, protocol }: StartSetting): Start | undefined {
  const weight = starting.finish.weight * (lattices ? 1 : protocol.breeding);
  if (weight === 0 || !isWorthRefining(system.soft.instance)) return undefined;
  const { softness, patience } = starting.finish;
  let [size, idle] = [Infinity, 0];
  const isNew = (): boolean => (pool.best?.size ?? Infinity) < size * (1 - 1e-9);
  return {
    get weight() {
      return weight / (isNew() ? 1 : 1 + idle / patience);
    },
    protocol: polishProtocol(system.soft.instance, softness),
    waits: !lattices,
    *place() {
      if (!pool.best) return undefined;
      [size, idle] = [pool.best.size, isNew() ? 0 : idle + 1];
      system.soft.load(pool.best.packing);
      system.setSoftness(softness[0]);
      yield;
      return 1;
    },
  };
}
