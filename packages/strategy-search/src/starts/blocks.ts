import { BlockLayer } from "../lattice/blocks.js";
import { isWorthParting } from "../measures/bands.js";
import { blockPace } from "../measures/pace.js";
import type { Work } from "../phase.js";
import { tuning } from "../tuning.js";
import { Audition, type Draft } from "./audition.js";
import type { Start, StartSetting } from "./start.js";

/** A start gives up after so many rounds in a row for which it could lay nothing. */
const mostFailures = 2;

function blockStart(setting: StartSetting, layer: BlockLayer, weight: number, squeeze: () => number): Start {
  const { press, pace, random } = setting;
  const audition = new Audition(press, random);
  let failures = 0;
  function* draw(): Work<Draft | undefined> {
    const [isRising, isLayered] = [random.next() < 0.5, random.next() < 0.5];
    const packing = yield* layer.lay({ isRising, isLayered, slack: tuning.blockSlack * random.next(), squeeze });
    return packing && { ...packing, family: `${isRising} ${isLayered}` };
  }
  return {
    weight,
    pace: blockPace(press.soft.instance, pace),
    *place(seconds) {
      const from = failures < mostFailures ? yield* audition.hold(seconds, draw) : undefined;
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
  const { press, bands, random } = setting;
  const { instance, kernel } = press.soft;
  if (!isWorthParting(bands, instance.dimension)) return [];
  const layer = new BlockLayer(instance, bands, { size: press.scales.jammedSize, random, addWork: kernel.addWork });
  const squeeze = (): number => (random.next() < 0.5 ? 0 : tuning.blockSqueeze * random.next() ** 2);
  const loose = blockStart(setting, layer, tuning.looseBlockWeight, () => -tuning.blockLooseness);
  return instance.dimension > 2 ? [loose] : [loose, blockStart(setting, layer, tuning.tightBlockWeight, squeeze)];
}
