// From the executors' interface, which speaks of packings, to the schedule's, which speaks of results.
import type { Packing } from "@phipack/core";
import type { Result } from "@phipack/core/internal";
import type { Executor, StartJob } from "../run/executor.js";
import { follow } from "../run/follow.js";
import type { Launch } from "../run/schedule.js";
import type { Encoding } from "./encoding.js";

/** A result of more numbers than this comes from one long round, and is not worth sending to the other restarts. */
const mostShared = 12_000;

function isSame(a: Packing, b: Packing): boolean {
  return a.size === b.size && a.centers.length === b.centers.length && a.centers.every((x, at) => x === b.centers[at]);
}

/** With `best`, each restart gets that as its leader. */
export function launchOn(
  executor: Executor,
  job: Omit<StartJob, "index">,
  { encode, decode }: Encoding,
  best?: () => Result | undefined,
): Launch {
  const leader =
    best &&
    follow(best, (result) => {
      const packing = encode(result);
      return packing.centers.length <= mostShared ? packing : undefined;
    });
  return async (index, { signal, onResult, onWarning }) => {
    let last: Packing | undefined;
    const onPacking = (packing: Packing): void => {
      // A restart ends with a packing that it has mostly sent before, which need not be verified twice.
      if (!last || !isSame(last, packing)) onResult(decode(packing));
      last = packing;
    };
    const packing = await executor.run({ ...job, index }, { signal, onPacking, onWarning, ...(leader && { leader }) });
    if (packing) onPacking(packing);
  };
}
