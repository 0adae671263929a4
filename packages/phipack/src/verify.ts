import type { AnyArrangement, Literals } from "@phipack/core";
import {
  type CheckedFigures,
  checkFigures as checkFiguresIn,
  type Verdict,
  verify as verifyIn,
} from "@phipack/geometry";
import type { BedOptions, BedReport, Report } from "@phipack/geometry/report";
import { containerOf, type PluginOptions } from "./container-of.js";

export interface VerifyOptions extends PluginOptions {
  /** From `readSolution`, for a file with more digits than a double holds. */
  readonly literals?: Literals;
}

/** Decides in exact arithmetic whether a solution is feasible, and finds its worst gap. */
export function verify(arrangement: AnyArrangement, options: VerifyOptions = {}): Verdict {
  return verifyIn(arrangement, containerOf(arrangement, options), options.literals);
}

/** Works out again the figures that an opened solution states, and puts right or drops those that do not hold. */
export function checkFigures<Stated extends AnyArrangement>(
  solution: Stated,
  options: PluginOptions = {},
): CheckedFigures<Stated> {
  return checkFiguresIn(solution, containerOf(solution, options));
}

/** The contacts and loose spheres of a feasible packing, and whether it is a local minimum to first order. */
export async function analyze(arrangement: AnyArrangement, options: PluginOptions = {}): Promise<Report> {
  const report = await import("@phipack/geometry/report");
  return report.analyze(arrangement, containerOf(arrangement, options));
}

/** The porosity, contacts, order, support and sizes of a feasible packing of any number of spheres. */
export async function measureBed(
  arrangement: AnyArrangement,
  options: PluginOptions & BedOptions = {},
): Promise<BedReport> {
  const report = await import("@phipack/geometry/report");
  return report.measureBed(arrangement, containerOf(arrangement, options), options);
}
