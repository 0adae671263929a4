import type { Problem } from "@phipack/core";
import type { ProgressEvent } from "../src/index.js";

/** A stack of these has height 6, far above the lower bound. */
export const problem: Problem = {
  dimension: 3,
  container: { type: "cylinder", radius: 1.5 },
  spheres: [{ radius: 1, count: 3, label: "bead" }],
};

/** A listener that sorts what it hears. */
export function listen(then?: (event: ProgressEvent) => void) {
  const heard = { sizes: [] as number[], warnings: [] as string[], finished: [] as number[] };
  const onProgress = (event: ProgressEvent) => {
    if (event.type === "improved") heard.sizes.push(event.solution.size);
    else if (event.type === "warning") heard.warnings.push(event.message);
    else heard.finished.push(event.index);
    then?.(event);
  };
  return { ...heard, onProgress };
}
