import type { Packing } from "@phipack/core";
import type { Snapshot } from "../kernel/soft-packing.js";
import { type Contacts, likeness } from "../measures/contacts.js";
import { quenchProtocol } from "../measures/protocol.js";
import type { Work } from "../phase.js";
import { metropolis, setHopSoftness } from "../phases/hop.js";
import { walk } from "../phases/walk.js";
import { between, hopping, residual, starting } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

const { replicas: replicaCount, heat, softness, hops, placeShare, weight, known } = starting.tempering;

/** A minimum of the energy. */
interface Find {
  readonly packing: Packing;
  readonly contacts: Contacts;
  /** Its energy over the pressure, which can be compared from round to round. */
  readonly level: number;
}

/** Walks among soft minima at several constant heats. They go on from round to round. */
class Replicas {
  /** The hottest first. */
  private readonly replicas: { readonly snapshot: Snapshot; energy: number }[];
  private readonly setting: StartSetting;
  /** The mean of the neutral dilations that have been measured, and their number. */
  private dilation = 0;
  private measured = 0;

  constructor(setting: StartSetting, first: Packing) {
    setting.system.soft.load(first);
    this.setting = setting;
    this.replicas = Array.from({ length: replicaCount }, () => ({
      snapshot: setting.system.soft.snapshot(),
      energy: 0,
    }));
  }

  /** Sets the pressure, at which energies can be compared until the next call. */
  *press(): Work {
    const { system } = this.setting;
    system.soft.restore(this.replicas[replicaCount >> 1].snapshot);
    setHopSoftness(system, softness * system.maxSoftnessScale, this.dilation);
    yield* system.relax(residual.rough, hopping.steps.dilate);
    this.dilation += (hopping.dilation.factor * system.neutralDilation() - this.dilation) / ++this.measured;
    setHopSoftness(system, system.softness, this.dilation);
  }

  /** Each walks, and leaves its lowest minimum loaded for `onWalked`. Then neighbours trade heats by the Metropolis rule. */
  *cycle(until: number, onWalked: () => void): Work {
    const { system, moves, random } = this.setting;
    const { replicas } = this;
    const temperatures = replicas.map((_, at) => system.temperature(between(...heat, at / (replicaCount - 1))));
    for (const [at, replica] of replicas.entries()) {
      const onAccept = (energy: number): void => {
        replica.energy = energy;
        system.soft.saveTo(replica.snapshot);
      };
      system.soft.restore(replica.snapshot);
      moves.holes.age = Infinity;
      onAccept(yield* system.relax(residual.loose, hopping.steps.trial));
      const rule = metropolis(system, random, temperatures[at], residual.rough, until);
      yield* walk(system, moves, { ...rule, onAccept }, replica.energy, until, { batch: 4, most: hops });
      onWalked();
    }
    for (let at = 1; at < replicaCount; at++) {
      const gain = (1 / temperatures[at] - 1 / temperatures[at - 1]) * (replicas[at].energy - replicas[at - 1].energy);
      if (Math.log(random.next()) < gain) [replicas[at - 1], replicas[at]] = [replicas[at], replicas[at - 1]];
    }
  }
}

/**
 * Parallel tempering. The best layouts of a few unequal spheres are rare, and most are lost to an anneal that freezes
 * before it meets one. These walks never freeze. A round quenches the lowest minimum that they have met and that no round
 * has had before.
 */
export function tempering(setting: StartSetting): Start | undefined {
  const { system, pool, protocol, listContacts } = setting;
  const { soft, clock } = system;
  if (!listContacts) return undefined;
  let replicas: Replicas | undefined;
  const quenched: Find[] = [];
  return {
    weight: weight * protocol.breeding,
    protocol: quenchProtocol(protocol),
    waits: true,
    placeShare,
    *place(seconds) {
      const until = clock.now() + seconds;
      if (!pool.best) return undefined;
      replicas ??= new Replicas(setting, pool.best.packing);
      yield* replicas.press();
      let best = undefined as Find | undefined;
      const consider = (): void => {
        soft.kernel.energy();
        const level = soft.size + soft.kernel.squaredOverlap.value / (2 * system.pressure);
        if (level >= (best?.level ?? Infinity)) return;
        const packing = soft.toPacking();
        const find = { packing, contacts: listContacts(packing), level };
        const margin = system.temperature(known.heat) / system.pressure;
        const covers = (other: Find): boolean =>
          other.level < level + margin && likeness(other.contacts, find.contacts) > known.likeness;
        if (!quenched.some(covers)) best = find;
      };
      do yield* replicas.cycle(until, consider);
      while (clock.now() < until);
      if (!best) return undefined;
      if (quenched.push(best) > known.most) quenched.shift();
      soft.load(best.packing);
      return 1;
    },
  };
}
