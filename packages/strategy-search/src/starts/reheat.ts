import { crystalProtocol, isTiny, type Protocol } from "../measures/protocol.js";
import { isSame, type Member } from "../phases/pool.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Goes on from a member of the pool. It warms more after a round that led back there, and less after one that lost it. */
function warm({ system, pool, random }: StartSetting, protocol: Protocol, weight: number, first: number): Start {
  let progress = first;
  let parent: Member | undefined;
  return {
    weight,
    protocol,
    get parent() {
      return parent;
    },
    *place() {
      parent = pool.draw(random);
      if (!parent) return undefined;
      system.soft.load(parent.packing);
      yield;
      return Math.max(0.01, progress + tuning.warmSpread * (2 * random.next() - 1));
    },
    note(reached) {
      if (!parent) return;
      if (isSame(reached, parent.size)) progress = Math.max(0, progress - tuning.warmStep);
      else if (reached > parent.size) progress = Math.min(1.2, progress + tuning.warmStep / 2);
    },
  };
}

/** Warms a good arrangement in a long round. */
export function reheat(setting: StartSetting): Start {
  return Object.assign(warm(setting, setting.protocol, tuning.reheats, tuning.reheatFrom), { waits: true });
}

/** Warms a crystal in a short round, too little to melt it, so that only its rim and its faults change. */
export function reheatCrystal(setting: StartSetting): Start | undefined {
  const { instance } = setting.system.soft;
  if (!setting.crystals || isTiny(instance)) return undefined;
  return warm(setting, crystalProtocol(instance), tuning.crystalReheatWeight, tuning.crystalReheatFrom);
}
