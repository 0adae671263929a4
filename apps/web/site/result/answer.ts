import { type AnyArrangement, binCount, isPinned, placedRows, type SolutionRecord, tallyRows } from "@phipack/core";
import { type Aim, aimOf } from "@phipack/core/internal";
import { containerNamed } from "../form/container.js";
import { currentJob, termOf } from "../form/wording.js";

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

const plural = (count: number, noun: string): string => `${counted(count)} ${noun}${count === 1 ? "" : "s"}`;
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

function countsOf(result: Result): { placed: string; pinned: Figure } {
  const pinned = placedRows(result).filter((row) => isPinned(result.problem, row)).length;
  const item = currentJob().item ?? (result.problem.dimension === 2 ? "circle" : "sphere");
  return {
    placed: plural(result.spheres.length - pinned, item),
    pinned: ["Pinned besides", counted(pinned || undefined)],
  };
}

/** The size, and figures about it, in the job's terms. */
function sizeFigures(result: Result): [size: Figure, ...more: Figure[]] {
  const { problem, size, lowerBound, density } = result;
  const plugin = containerNamed(problem.container.type);
  const term = currentJob().goals && termOf("given-size");
  // A size with a rescale hook is not a length.
  const unit = plugin.rescale ? "" : (problem.unit ?? "");
  const length = (value: number, factor = term?.factor ?? 1): string => `${round(factor * value, 7)} ${unit}`.trim();
  const isBed = problem.periodic !== undefined || problem.structure !== undefined;
  return [
    [term?.label ?? capital(`${plugin.sizeName} of the ${plugin.name}`), length(size)],
    ["Diameter", plugin.sizeName === "radius" && !term ? length(size, 2) : undefined],
    ["Density", share(result)],
    ["Porosity", isBed && density !== undefined ? share({ ...result, density: 1 - density }) : undefined],
    [
      "Lower bound",
      lowerBound === undefined || (problem.goal && aimOf(problem) === "layout") ? undefined : length(lowerBound),
    ],
  ];
}

function ofSmallest(result: Result): Answer {
  const [{ placed, pinned }, [headline, ...more]] = [countsOf(result), sizeFigures(result)];
  return { headline, figures: [["Placed", placed], pinned, ...more], score: { name: "Size", value: result.size } };
}

function ofFit(result: Result): Answer {
  const { placed, pinned } = countsOf(result);
  const score = { name: "Size", value: result.size };
  return { headline: ["They all fit", placed], figures: [pinned, ...sizeFigures(result)], score };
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
  const kinds = problem.spheres.filter((row) => !row.center && row.count !== 0);
  // Of one kind of sphere, the bound is a count.
  const each =
    kinds.length === 1 && value > 0 ? value / tallyRows(result)[problem.spheres.indexOf(kinds[0])].placed : 0;
  const bounds: Figure[] =
    each > 0 && upperBound !== undefined
      ? [["No layout holds more than", counted(Math.floor(upperBound / each + 1e-6))]]
      : [
          [name, result.value === undefined ? undefined : round(value, 7)],
          [`${name} at most`, upperBound === undefined ? undefined : round(upperBound, 7)],
        ];
  return {
    headline: ["This many fit", placed],
    figures: [["Left over", counted(leftOver || undefined)], pinned, ["Material used", share(result)], ...bounds],
    score: { name, value },
  };
}

function ofFewest(result: Result): Answer {
  const { placed, pinned } = countsOf(result);
  const bins = binCount(result);
  return {
    headline: ["You need", plural(bins, currentJob().vessel ?? "container")],
    figures: [["Lower bound", counted(result.leastBins)], ["Material used", share(result)], ["Placed", placed], pinned],
    score: { name: "Containers", value: bins },
  };
}

const answers: Readonly<Record<Aim, (result: Result) => Answer>> = {
  size: ofSmallest,
  layout: ofFit,
  value: ofFill,
  bins: ofFewest,
};

export const answerOf = (result: Result): Answer => answers[aimOf(result.problem)](result);
