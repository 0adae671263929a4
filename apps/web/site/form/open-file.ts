import { containerParameters, limits } from "@phipack/core";
import { type ReadOptions, readProblem, readSolution, type WrittenArrangement } from "@phipack/io";
import { InputError, isInputError, type Problem } from "phipack";
import { byId, field } from "../dom.js";
import { containerNamed } from "./container.js";
import { clearErrors, showError } from "./errors.js";
import { leavePreset } from "./presets.js";
import { fillForm, readShape } from "./problem.js";
import { fillTable, sizesError, statedSizes } from "./table.js";

type Input = Uint8Array | string;

/** Reads a problem, and takes from the form the container or dimension that it lacks. */
function complete(input: Input, options: ReadOptions): { problem: Problem; isWhole: boolean } {
  try {
    return { problem: readProblem(input, options), isWhole: !options.container };
  } catch (error) {
    if (!isInputError(error) || !/No [a-z ]+ is given/.test(error.message)) throw error;
    const key = error.field as "container" | "dimension";
    return complete(input, { ...options, [key]: readShape()[key] });
  }
}

function solutionIn(input: Input, fileName: string | undefined): WrittenArrangement | undefined {
  try {
    return readSolution(input, { fileName });
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Fills the form, and returns the packing if the input holds one. A fault leaves the form as it was. */
function load(input: Input, fileName: string | undefined): WrittenArrangement | undefined {
  const notes = new Set([`Read ${fileName ?? "the pasted problem"}.`]);
  const onNote = (note: string): unknown => note.startsWith("--sizes") || notes.add(note);
  const { problem, isWhole } = complete(input, { fileName, sizes: statedSizes(), onNote });
  containerParameters(containerNamed(problem.container.type), problem);
  leavePreset();
  if (isWhole || problem.clearance) fillForm(problem);
  else {
    fillTable(problem.spheres);
    field("dimension").value = String(problem.dimension);
    field("dimension").dispatchEvent(new Event("input"));
    if (problem.unit) field("unit").value = problem.unit;
  }
  byId("file-notes").textContent = [...notes].join(" ");
  return solutionIn(input, fileName);
}

/** Opens files that are chosen or dropped, and whole problems that are pasted in place of sizes. */
export function setUpFiles(onOpen: (packing: WrittenArrangement | undefined) => void): void {
  let waiting: File | undefined;
  const open = async (source: File | string | undefined): Promise<void> => {
    if (source === undefined) return;
    const isText = typeof source === "string";
    waiting = undefined;
    clearErrors();
    try {
      if (isText) return onOpen(load(source, undefined));
      if (source.size > limits.fileBytes) {
        throw new InputError(`${source.name} is larger than the limit of ${limits.fileBytes / 2 ** 20} MiB.`);
      }
      onOpen(load(new Uint8Array(await source.arrayBuffer()), source.name));
    } catch (error) {
      // The file is read again once the form says what its sizes are.
      if (!isText && isInputError(error) && error.field === "sizes") waiting = source;
      showError(waiting ? sizesError() : new InputError((error as Error).message, isText ? "spheres" : "file"), "file");
    }
  };
  field("sizes").addEventListener("change", () => open(waiting));
  field("file").addEventListener("change", async () => {
    await open(field("file").files?.[0]);
    field("file").value = "";
  });
  field("spheres").addEventListener("input", () => {
    waiting = undefined;
  });
  field("spheres").addEventListener("change", () => {
    if (/^\s*(\{|#PACKING)/.test(field("spheres").value)) void open(field("spheres").value);
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") void open(event.dataTransfer.files[0]);
    });
  }
}
