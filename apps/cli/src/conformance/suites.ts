// Runs one plugin's checks, and words the outcome so that each fault is told once.
import { setImmediate } from "node:timers/promises";
import { isInputError } from "@phipack/core";
import type { Check } from "@phipack/testkit";

export interface Suite {
  readonly title: string;
  readonly checks: readonly Check[];
}

export interface Listener {
  onCheck(name: string): void;
  onLines(...lines: string[]): void;
}

interface Fault {
  readonly message: string;
  /** The plugin declines the check's problem, as it may. */
  readonly isRefusal: boolean;
}

async function faultIn(check: Check): Promise<Fault | undefined> {
  try {
    await check.run();
    return undefined;
  } catch (error) {
    const { code, message, stack } = Object(error);
    if (code === "bad-plugin" || isInputError(error)) return { message, isRefusal: code !== "bad-plugin" };
    const place = /^ +at .*?([^/\\]+:\d+):\d+\)?$/m.exec(stack)?.[1];
    return { message: `It threw ${String(error).split("\n")[0]}${place ? ` (at ${place})` : ""}`, isRefusal: false };
  } finally {
    // A promise that the plugin has left to fail ends the thread now, and not in another plugin's check.
    await setImmediate();
  }
}

/** A plugin is "refused" if it refuses the problem of every check. */
export async function runSuites(
  suites: readonly Suite[],
  { onCheck, onLines }: Listener,
): Promise<"passed" | "failed" | "refused"> {
  /** The names and messages of the failures so far. */
  const told = new Set<string>();
  let applies = false;
  for (const { title, checks } of suites) {
    onLines(title);
    const unsound = new Set<string>();
    const refusals = new Set<string>();
    const tally = { passed: 0, failed: 0, "failed as above": 0, "not run until that is fixed": 0, refused: 0 };
    for (const check of checks) {
      const { name, needs = [] } = check;
      if (needs.some((need) => unsound.has(need))) {
        unsound.add(name);
        tally["not run until that is fixed"]++;
        continue;
      }
      onCheck(name);
      const fault = await faultIn(check);
      if (!fault) tally.passed++;
      else if (fault.isRefusal) {
        refusals.add(fault.message);
        tally.refused++;
      } else {
        const isNew = !told.has(name) && !told.has(fault.message);
        if (isNew) onLines(`  FAILED: ${name}`, `    ${fault.message}`);
        tally[isNew ? "failed" : "failed as above"]++;
        told.add(name).add(fault.message);
        unsound.add(name);
      }
    }
    const counts = Object.entries(tally).flatMap(([outcome, count]) => (count > 0 ? `${count} ${outcome}` : []));
    const isRefused = tally.refused === checks.length;
    if (!isRefused) onLines(`  Checks: ${counts.join(", ")}`);
    onLines(...Array.from(refusals, (reason) => `  ${isRefused ? "Does not apply" : "Refused"}: ${reason}`));
    applies ||= !isRefused;
  }
  return told.size > 0 ? "failed" : applies ? "passed" : "refused";
}
