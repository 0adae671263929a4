import type { AnyArrangement, Literals, Plan } from "@phipack/core";
import { asPlaced } from "@phipack/core/internal";
import {
  type CheckedFigures,
  checkFigures as checkFiguresIn,
  type Verdict,
  verify as verifyIn,
} from "@phipack/geometry";
import type { BedOptions, BedReport, Report } from "@phipack/geometry/report";
import { containersOf, type PluginOptions } from "./container-of.js";

export interface VerifyOptions extends PluginOptions {
  /** From `readSolution`, for a file with more digits than a double holds. */
  readonly literals?: Literals;
}

/** Decides in exact arithmetic whether a solution is feasible, and finds its worst gap. */
export function verify(arrangement: Plan, options: VerifyOptions = {}): Verdict {
  return verifyIn(arrangement, containersOf(arrangement, options), options.literals);
}

/** Works out again the figures that an opened solution states, and puts right or drops those that do not hold. */
export function checkFigures<Stated extends Plan>(
  solution: Stated,
  options: PluginOptions = {},
): CheckedFigures<Stated> {
  return checkFiguresIn(solution, containersOf(solution, options));
}

/** The contacts and loose spheres of a feasible packing, and whether it is a local minimum to first order. */
export async function analyze(arrangement: AnyArrangement, options: PluginOptions = {}): Promise<Report> {
  const report = await import("@phipack/geometry/report");
  return report.analyze(arrangement, containersOf(arrangement, options)[0]);
}

/** The porosity, contacts, order, support and sizes of a feasible packing of any number of spheres. */
export async function measureBed(
  arrangement: AnyArrangement,
  options: PluginOptions & BedOptions = {},
): Promise<BedReport> {
  const report = await import("@phipack/geometry/report");
  return report.measureBed(asPlaced(arrangement), containersOf(arrangement, options)[0], options);
}
