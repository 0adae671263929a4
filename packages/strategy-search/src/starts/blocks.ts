import { BlockBuilder } from "../lattice/blocks.js";
import { blockProtocol } from "../measures/protocol.js";
import { isWorthSegregating } from "../measures/size-classes.js";
import type { Work } from "../phase.js";
import { tuning } from "../tuning.js";
import { Screening, type TrialCrystal } from "./screening.js";
import type { Start, StartSetting } from "./start.js";

/** A start gives up after so many rounds in a row for which it could lay nothing. */
const mostFailures = 2;

function blockStart(setting: StartSetting, builder: BlockBuilder, weight: number, squeeze: () => number): Start {
  const { system, protocol, random } = setting;
  const screening = new Screening(system, random);
  let failures = 0;
  function* draw(): Work<TrialCrystal | undefined> {
    const [isRising, isLayered] = [random.next() < 0.5, random.next() < 0.5];
    const packing = yield* builder.lay({ isRising, isLayered, slack: tuning.blockSlack * random.next(), squeeze });
    return packing && { ...packing, family: `${isRising} ${isLayered}` };
  }
  return {
    weight,
    protocol: blockProtocol(system.soft.instance, protocol),
    *place(seconds) {
      const from = failures < mostFailures ? yield* screening.select(seconds, draw) : undefined;
      failures = from === undefined ? failures + 1 : 0;
      return from;
    },
  };
}

/**
 * Lays each of a few sizes as a crystal of its own, in layers or in shells. A melt never unmixes that far. Rows that span
 * the container exactly, or are squeezed, may gain much or may never harden, so they are a start apart. Above 2D they
 * seldom harden in time.
 */
export function blocks(setting: StartSetting): Start[] {
  const { system, sizeClasses, random } = setting;
  const { instance, kernel } = system.soft;
  if (!isWorthSegregating(sizeClasses, instance.dimension)) return [];
  const builder = new BlockBuilder(instance, sizeClasses, {
    size: system.scales.jammedSize,
    random,
    addWork: kernel.addWork,
  });
  const squeeze = (): number => (random.next() < 0.5 ? 0 : tuning.blockSqueeze * random.next() ** 2);
  const loose = blockStart(setting, builder, tuning.looseBlockWeight, () => -tuning.blockLooseness);
  return instance.dimension > 2 ? [loose] : [loose, blockStart(setting, builder, tuning.tightBlockWeight, squeeze)];
}
