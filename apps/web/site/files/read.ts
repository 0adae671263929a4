import { type AnyProblem, containerParameters, type Notice } from "@phipack/core";
import { type ReadOptions, readAnyProblem, readSolution, type WrittenArrangement } from "@phipack/io";
import { builtins, isInputError } from "phipack";
import { byId } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { inFormTerms } from "../form/errors.js";
import { type FormState, readSizesContext, saveForm } from "../form/problem.js";
import { optionsFor } from "../sizes/table.js";
import { peekJson, refuseOrder } from "./orders.js";

type Input = Uint8Array | string;

/** What a file makes of the form, and the packing that it holds, if any. */
export interface Opened {
  readonly form: FormState;
  readonly packing?: WrittenArrangement;
}

function solutionIn(input: Input, fileName: string | undefined): WrittenArrangement | undefined {
  try {
    return readSolution(input, { fileName });
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Reads a problem. One that has no container or dimension takes them, and all else that it lacks, from the form. */
function complete(input: Input, options: ReadOptions): AnyProblem {
  try {
    return readAnyProblem(input, { ...options, plugins: builtins });
  } catch (error) {
    const missing = isInputError(error) && error.code === "missing" ? error.field : undefined;
    if (missing !== "container" && (missing !== "dimension" || options.dimension)) throw error;
    const { goal: _, size: __, density: ___, ...shape } = readSizesContext();
    if (missing === "dimension") return complete(input, { ...options, dimension: shape.dimension });
    // Sizes are converted only where they must be, as that leaves out the file's own size of the container.
    const inUnit = (unit: string | undefined): AnyProblem =>
      readAnyProblem(input, { ...options, ...optionsFor({ ...shape, unit }) });
    const plain = inUnit(undefined);
    const own = plain.unit && shape.unit && plain.unit !== shape.unit ? inUnit(shape.unit) : plain;
    const hasGoal = (own.goal ?? own.size ?? own.density) !== undefined;
    return { ...saveForm().problem, ...(hasGoal && { goal: undefined, size: undefined, density: undefined }), ...own };
  }
}

/** Reads anything but a drawing. A table is taken even if it is refused, as its columns can then be chosen. */
export function readInput(input: Input, fileName?: string): Opened {
  // With stock, a file has no container, and would be given the form's.
  refuseOrder(peekJson(input));
  const notes = new Set([`Read ${fileName ?? "the pasted problem"}.`]);
  let isTable = false;
  const onNotice = (note: Notice): unknown => notes.add(inFormTerms(note));
  const options = { fileName, onNotice, onTable: () => (isTable = true) };
  let problem: AnyProblem | undefined;
  try {
    problem = complete(input, options);
    refuseOrder(problem);
    containerParameters(containerNamed(problem.container.type), problem);
  } catch (error) {
    isTable ||= isInputError(error) && error.field === "encoding";
    if (!isTable) throw error;
  }
  byId("file-notes").textContent = isTable ? "" : [...notes].join(" ");
  if (isTable || !problem) return { form: { ...saveForm(), table: { input, fileName } } };
  return { form: { problem }, packing: solutionIn(input, fileName) };
}
