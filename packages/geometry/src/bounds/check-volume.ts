import { type AnyProblem, type ContainerPlugin, createRandom, type Notice } from "@phipack/core";
import { formatNumber, notice } from "@phipack/core/internal";
import { createContainer } from "../instance/shape.js";
import { wallGaps } from "../walls/batch.js";

const samples = 2000;

/** A warning if a volume that the bounds take on trust is far from the one that random points find. */
export function checkVolume(problem: AnyProblem, plugin: ContainerPlugin, size: number): Notice | undefined {
  const n = problem.dimension;
  const container = createContainer(problem, plugin);
  const { low, high } = container.bounds(size);
  const random = createRandom(0);
  const draw = (_: number, at: number): number => low[at % n] + random.next() * (high[at % n] - low[at % n]);
  const gaps = wallGaps(container, { centers: new Float64Array(samples * n).map(draw), size }, () => 0);
  const hits = gaps.filter((gap) => gap >= 0).length;
  const box = low.reduce((product, least, k) => product * (high[k] - least), 1);
  const volume = container.volume(size);
  const expected = (samples * volume) / box;
  // The box of a shape in many dimensions may be beyond the range of a double.
  if (!(box > 0 && box < Infinity) || Math.abs(hits - expected) <= 5 * Math.sqrt(expected) + 3) return undefined;
  const [stated, found] = [volume, (box * hits) / samples].map((x) => formatNumber(x, "nearest", 3));
  const message = `The ${plugin.name} container gives a volume of ${stated} where sampling finds about ${found}, so its density and bounds may be wrong.`;
  return notice("bad-plugin", message, "container.type");
}
