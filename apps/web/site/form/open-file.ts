import { type AnyProblem, containerParameters, limits } from "@phipack/core";
import { type ReadOptions, readAnyProblem, readSolution, type WrittenArrangement } from "@phipack/io";
import { builtins, InputError, isInputError } from "phipack";
import { byId, field } from "../dom.js";
import { containerNamed, shapeOptions } from "./container.js";
import { clearErrors, showError } from "./errors.js";
import { fillGoal, readGoal } from "./goal.js";
import { leavePreset } from "./presets.js";
import { fillForm, readForm, readShape } from "./problem.js";
import { fillTable, sizesError, statedSizes } from "./table.js";

type Input = Uint8Array | string;

/** Reads a problem, and takes from the form the container or dimension that it lacks. */
function complete(input: Input, options: ReadOptions): { problem: AnyProblem; isWhole: boolean } {
  try {
    return { problem: readAnyProblem(input, options), isWhole: !options.container && !options.drawing };
  } catch (error) {
    if (!isInputError(error) || !/No [a-z ]+ is given/.test(error.message)) throw error;
    const shape = readShape();
    const { dimension, ...container } = shapeOptions(shape);
    return complete(input, { ...options, ...(error.field === "container" ? container : { dimension }) });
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
  const options = { fileName, sizes: statedSizes(), pin: field("pin").checked, plugins: builtins, onNote };
  const { problem, isWhole } = complete(input, options);
  containerParameters(containerNamed(problem.container.type), problem);
  const hasGoal = (problem.goal ?? problem.size ?? problem.density) !== undefined;
  // The goal goes with the container, so a file that has neither leaves it as it is.
  const goal = isWhole || hasGoal ? problem : readGoal();
  leavePreset();
  if (isWhole || problem.clearance) fillForm(problem);
  else {
    fillTable(problem.spheres, problem.dimension);
    field("dimension").value = String(problem.dimension);
    field("dimension").dispatchEvent(new Event("input"));
    if (problem.name) field("name").value = problem.name;
    if (problem.unit) field("unit").value = problem.unit;
  }
  fillGoal(goal);
  if (problem.spheres.some((row) => row.run !== undefined)) {
    notes.add("A distribution's sizes are drawn once; open it again for a larger container.");
  }
  byId("file-notes").textContent = [...notes].join(" ");
  return solutionIn(input, fileName);
}

/** Makes a drawing the container of the form's problem, whose lengths are converted to the drawing's unit. */
async function loadDrawing(input: Uint8Array, fileName: string): Promise<undefined> {
  const { readDrawing } = await import("@phipack/io/drawing");
  const notes = [`Read ${fileName}.`];
  const onNote = (note: string): unknown => notes.push(note);
  const drawing = readDrawing(input, { fileName, onNote });
  leavePreset();
  const problem = readAnyProblem(JSON.stringify(readForm()), { drawing, onNote });
  containerParameters(containerNamed(problem.container.type), problem);
  fillForm(problem);
  byId("file-notes").textContent = notes.join(" ");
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
      const read = /\.(dxf|svg|stl|obj)$/i.test(source.name) ? loadDrawing : load;
      onOpen(await read(new Uint8Array(await source.arrayBuffer()), source.name));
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
