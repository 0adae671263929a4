import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

function read(...path: string[]): string {
  try {
    return readFileSync(join(...path), "utf8");
  } catch {
    return "";
  }
}

/** The cores' worth of time that one control group may use, in either version of the interface. */
function quotaOf(group: string): number {
  const text = read(group, "cpu.max") || `${read(group, "cpu.cfs_quota_us")} ${read(group, "cpu.cfs_period_us")}`;
  const [quota, period] = text.split(/\s+/).map(Number);
  return quota > 0 && period > 0 ? quota / period : Infinity;
}

/**
 * How many threads are worth running: one for each core, within the CPU quota of a container or a service, which
 * Node 20 does not count. A group is bound by its ancestors too, and in a container only the topmost may be visible.
 */
export function usableCores(root: string = "/"): number {
  const memberships = read(root, "proc/self/cgroup").matchAll(/^\d+:(|(?:[^:\n]*,)?cpu(?:,[^:\n]*)?):(.*)$/gm);
  const quotas = [...memberships].flatMap(([, controllers, path]) => {
    const top = join(root, "sys/fs/cgroup", controllers ? "cpu" : "");
    return path.split("/").map((_, depth, names) => quotaOf(join(top, ...names.slice(0, depth + 1))));
  });
  return Math.min(availableParallelism(), Math.ceil(Math.min(...quotas)));
}
