import {
  type AnyArrangement,
  binCount,
  type GoalName,
  goalOf,
  isPinned,
  placedRows,
  type SolutionRecord,
  tallyRows,
} from "@phipack/core";
import { containerNamed } from "../form/container.js";

/** A solver's result, or an arrangement from a file, which may lack the other fields. */
export type Result = AnyArrangement & SolutionRecord;

export type Figure = readonly [name: string, value: string | undefined];

/** What a result answers, in the terms of its goal. */
export interface Answer {
  readonly headline: Figure;
  /** One without a value is not shown. */
  readonly figures: readonly Figure[];
  /** What the search improves, for the plot. */
  readonly score: { readonly name: string; readonly value: number };
}

const round = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));
const counted = (count: number | undefined): string | undefined => count?.toLocaleString("en");
const share = ({ density }: Result): string | undefined =>
  density === undefined ? undefined : `${round(100 * density, 4)}%`;

function countsOf(result: Result): { placed: number; pinned: Figure } {
  const pinned = placedRows(result).filter((row) => isPinned(result.problem, row)).length;
  return { placed: result.spheres.length - pinned, pinned: ["Pinned", counted(pinned || undefined)] };
}

function ofSize(result: Result): Answer {
  const { problem, size, lowerBound } = result;
  const plugin = containerNamed(problem.container.type);
  // A size with a rescale hook is not a length.
  const length = (value: number): string => `${round(value, 7)} ${plugin.rescale ? "" : (problem.unit ?? "")}`.trim();
  const { placed, pinned } = countsOf(result);
  return {
    headline: [`${plugin.sizeName} of the ${plugin.name}`, length(size)],
    figures: [
      ["Diameter", plugin.sizeName === "radius" ? length(2 * size) : undefined],
      ["Density", share(result)],
      ["Lower bound", lowerBound === undefined ? undefined : length(lowerBound)],
      ["Spheres", counted(placed)],
      pinned,
    ],
    score: { name: "Size", value: size },
  };
}

function ofFill(result: Result): Answer {
  const { problem, value = 0, upperBound } = result;
  const { placed, pinned } = countsOf(result);
  const leftOver = tallyRows(result).reduce((sum, row) => sum + row.leftOver, 0);
  const name = problem.spheres.some((row) => row.value !== undefined)
    ? "Value"
    : problem.dimension === 2
      ? "Area"
      : "Volume";
  return {
    headline: ["Spheres placed", counted(placed)],
    figures: [
      ["Left over", counted(leftOver || undefined)],
      pinned,
      ["Used", share(result)],
      [name, result.value === undefined ? undefined : round(value, 7)],
      ["Upper bound", upperBound === undefined ? undefined : round(upperBound, 7)],
    ],
    score: { name, value },
  };
}

function ofFewest(result: Result): Answer {
  const { placed, pinned } = countsOf(result);
  const bins = binCount(result);
  return {
    headline: ["Containers", counted(bins)],
    figures: [
      ["Lower bound", counted(result.leastBins)],
      ["Used", share(result)],
      ["Spheres", counted(placed)],
      pinned,
    ],
    score: { name: "Containers", value: bins },
  };
}

const answers: Readonly<Record<GoalName, (result: Result) => Answer>> = {
  smallest: ofSize,
  fit: ofSize,
  fill: ofFill,
  fewest: ofFewest,
};

export const answerOf = (result: Result): Answer => answers[goalOf(result.problem)](result);
