// The tab's history entry holds everything, so a reload loses nothing, and nothing stays behind when the tab is closed.
import type { FormState } from "../form/problem.js";
import type { SharedSettings } from "../form/settings.js";
import type { BoardState } from "../result/board.js";

/** A job as the user left it. */
export interface Desk {
  readonly form: FormState;
  readonly board?: BoardState;
}

export interface Memory {
  readonly job: string;
  readonly desks: Readonly<Record<string, Desk>>;
  readonly settings: SharedSettings;
}

/** Raise it when `Memory` changes. A tab that was open before then falls back on its link. */
const version = 1;

export const recall = (): Memory | undefined => (history.state?.version === version ? history.state : undefined);

/** Browsers limit an entry's size, so less is kept if need be: first the packings go, then all but the link. */
export function remember(memory: Memory): void {
  const forms = Object.entries(memory.desks).map(([id, { form }]) => [id, { form }]);
  for (const state of [{ ...memory, version }, { ...memory, version, desks: Object.fromEntries(forms) }, null]) {
    try {
      history.replaceState(state, "");
      return;
    } catch {}
  }
}

export function setFragment(fragment: string): void {
  if (location.hash !== `#${fragment}`) history.replaceState(history.state, "", `#${fragment}`);
}
