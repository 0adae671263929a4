import type { AnyProblem, ContainerPlugin, Notice } from "@phipack/core";
import { formatNumber, notice } from "@phipack/core/internal";
import { createContainer } from "../instance/shape.js";
import { evenPoints, shareInside } from "../report/measures/region.js";

const samples = 2000;

/** A warning if a volume that the bounds take on trust is far from the one that evenly spread points find. */
export function checkVolume(problem: AnyProblem, plugin: ContainerPlugin, size: number): Notice | undefined {
  const container = createContainer(problem, plugin);
  const { low, high } = container.bounds(size);
  const hits = samples * shareInside(container, size, evenPoints({ low, high }, samples), { low, high }, 0);
  const box = low.reduce((product, least, k) => product * (high[k] - least), 1);
  const volume = container.volume(size);
  const expected = (samples * volume) / box;
  // The box of a shape in many dimensions may be beyond the range of a double.
  if (!(box > 0 && box < Infinity) || Math.abs(hits - expected) <= 5 * Math.sqrt(expected) + 3) return undefined;
  const [stated, found] = [volume, (box * hits) / samples].map((x) => formatNumber(x, "nearest", 3));
  const message = `The ${plugin.name} container gives a volume of ${stated} where sampling finds about ${found}, so its density and bounds may be wrong.`;
  return notice("bad-plugin", message, "container.type");
}
