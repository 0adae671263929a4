import type { AnyProblem } from "@phipack/core";
import type { StatedSolution } from "@phipack/core/internal";
import { paperExamples } from "phipack";
import type { Job } from "./job.js";

const files = import.meta.glob<unknown>("./*/*.json", { eager: true, import: "default" });

/** The problem that a job opens on, and a finished packing of it. The bowl's problem is one of the paper's. */
export function sampleOf({ id }: Job): { readonly problem: AnyProblem; readonly sample: StatedSolution } {
  const sample = files[`./samples/${id}.json`] as StatedSolution;
  const own = files[`./problems/${id}.json`] as AnyProblem | undefined;
  const bundled = paperExamples.find(({ problem }) => problem.name === sample.problem.name)?.problem;
  return { problem: (own ?? bundled) as AnyProblem, sample };
}
