// The tab's history entry holds everything, so a reload loses nothing, and nothing stays behind when the tab is closed.
import type { FormState } from "../form/problem.js";
import type { SharedSettings } from "../form/settings.js";
import type { ResultViewState } from "../result/view.js";

/** A job as the user left it. */
export interface SavedJob {
  readonly form: FormState;
  readonly resultView?: ResultViewState;
}

export interface Memory {
  readonly job: string;
  readonly savedJobs: Readonly<Record<string, SavedJob>>;
  readonly settings: SharedSettings;
}

/** Raise it when `Memory` changes. A tab that was open before then falls back on its link. */
const version = 2;

export const recall = (): Memory | undefined => (history.state?.version === version ? history.state : undefined);

/** Browsers limit an entry's size, so less is kept if need be: first the packings go, then all but the link. */
export function remember(memory: Memory): void {
  const forms = Object.entries(memory.savedJobs).map(([id, { form }]) => [id, { form }]);
  for (const state of [{ ...memory, version }, { ...memory, version, savedJobs: Object.fromEntries(forms) }, null]) {
    try {
      history.replaceState(state, "");
      return;
    } catch {}
  }
}

export function setFragment(fragment: string): void {
  if (location.hash !== `#${fragment}`) history.replaceState(history.state, "", `#${fragment}`);
}
