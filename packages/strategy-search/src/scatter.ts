import { createSampler } from "@phipack/geometry";
import type { Run } from "./run.js";

/** Puts every sphere at a random point of a container that is about large enough. */
export function scatter({ soft, scales, random }: Run): void {
  const { count, dimension: n, container } = soft.instance;
  const sample = createSampler(container, scales.looseSize, random);
  const centers = new Float64Array(count * n);
  for (let i = 0; i < count; i++) sample(centers, i * n);
  soft.load({ centers, size: scales.looseSize });
}
