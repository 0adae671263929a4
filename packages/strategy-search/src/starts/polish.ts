import { isWorthRefining, polishProtocol } from "../measures/protocol.js";
import type { Member } from "../phases/pool.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

function isWanted({ system, crystals }: StartSetting): boolean {
  return crystals !== undefined && isWorthRefining(system.soft.instance);
}

/** Goes on from a member of the pool without softening it. Spheres of one size have many minima that differ by little. */
export function polish(setting: StartSetting): Start | undefined {
  if (!isWanted(setting)) return undefined;
  const { system, pool, random } = setting;
  let parent: Member | undefined;
  return {
    weight: tuning.polishWeight,
    protocol: polishProtocol(system.soft.instance, [tuning.polishSoftness0, tuning.polishSoftness1]),
    get parent() {
      return parent;
    },
    *place() {
      parent = pool.draw(random);
      if (!parent) return undefined;
      system.soft.load(parent.packing);
      system.setSoftness(tuning.refineSoftness);
      yield;
      return 1;
    },
  };
}

/** The same for the best packing's last digits. It gets less time for each round that has not changed them. */
export function finish(setting: StartSetting): Start | undefined {
  if (!isWanted(setting)) return undefined;
  const { system, pool } = setting;
  let [size, idle] = [Infinity, 0];
  const isNew = (): boolean => (pool.best?.size ?? Infinity) < size * (1 - 1e-9);
  return {
    get weight() {
      return tuning.finishWeight / (isNew() ? 1 : 1 + idle / 4);
    },
    protocol: polishProtocol(system.soft.instance, [tuning.finishSoftness0, tuning.finishSoftness1]),
    *place() {
      if (!pool.best) return undefined;
      [size, idle] = [pool.best.size, isNew() ? 0 : idle + 1];
      system.soft.load(pool.best.packing);
      system.setSoftness(tuning.finishSoftness0);
      yield;
      return 1;
    },
  };
}
