import { findPlugin } from "@phipack/core";
import { refuse } from "@phipack/core/internal";
import { builtins, type SolveOptions } from "phipack";
import { byId, field } from "../dom.js";
import { peekNumber, readNumber, writeNumber } from "./wording.js";

/** The settings that travel with a problem. The number of threads belongs to the machine. */
export type SharedSettings = Pick<SolveOptions, "strategy" | "lp" | "time" | "seed">;

export interface Settings extends SharedSettings {
  readonly time: number;
  readonly workers: number;
}

export const defaultSettings = { strategy: "search", lp: "highs", time: 5 } as const;

const mostWorkers = 64;

function describeChoice(): void {
  const strategy = findPlugin(builtins, "strategy", field("strategy").value);
  const backend = strategy.usesLp ? findPlugin(builtins, "lp", field("lp").value).summary : "It needs no LP backend";
  field("lp").disabled = !strategy.usesLp;
  byId("search-note").textContent = `${strategy.summary}. ${backend}.`;
}

export function setUpSettings(): void {
  for (const kind of ["strategy", "lp"]) {
    field(kind).append(...builtins.filter((plugin) => plugin.kind === kind).map(({ name }) => new Option(name)));
    field(kind).addEventListener("change", describeChoice);
  }
  fillSettings({});
  // One core is left for drawing.
  field("workers").value = String(Math.min(Math.max(1, navigator.hardwareConcurrency - 1), mostWorkers));
  field("workers").max = String(mostWorkers);
}

/** A name that is not on offer, as a link might hold, gives the default. */
export function fillSettings(settings: SharedSettings): void {
  for (const kind of ["strategy", "lp"] as const) {
    field(kind).value = settings[kind] ?? "";
    field(kind).value ||= defaultSettings[kind];
  }
  writeNumber("time", settings.time ?? defaultSettings.time);
  writeNumber("seed", settings.seed);
  describeChoice();
}

export function peekSettings(): SharedSettings {
  return {
    strategy: field("strategy").value,
    lp: field("lp").value,
    time: peekNumber("time"),
    seed: peekNumber("seed"),
  };
}

/** `solve` checks the time and the seed. */
export function readSettings(): Settings {
  if (!field("workers").validity.valid)
    refuse("workers", `a whole number from 1 to ${mostWorkers}`, peekNumber("workers"));
  const checked = { time: readNumber("time") as number, seed: readNumber("seed") };
  const lp = field("lp").disabled ? undefined : field("lp").value;
  return { ...peekSettings(), ...checked, lp, workers: field("workers").valueAsNumber };
}
