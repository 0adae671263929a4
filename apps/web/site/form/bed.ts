import type { AnyProblem, Structure } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { periodsOf } from "@phipack/geometry/internal";
import { isInputError } from "phipack";
import { byId, create, field } from "../dom.js";
import { containerNamed, peekShape, type Shape } from "./container.js";

type BedKeys = Pick<AnyProblem, "periodic" | "structure">;

const boxes = (): HTMLInputElement[] => [...byId("axes").querySelectorAll("input")];

export const axisName = (axis: number, dimension: number): string => (dimension > 3 ? `x${axis + 1}` : "xyz"[axis]);

function canRepeat(shape: Shape, axis: number): boolean {
  const plugin = containerNamed(shape.container.type);
  const periodic = Array.from({ length: shape.dimension }, (_, k) => k === axis);
  try {
    return !scalesAsWhole(plugin) && periodsOf({ ...shape, periodic }, plugin, 1) !== undefined;
  } catch (error) {
    // A shape whose parameters are not all typed in yet gets the benefit of the doubt.
    return !isInputError(error) || error.field !== "periodic";
  }
}

/** A box for each axis. One that the shape cannot repeat is disabled. */
function showAxes(periodic: readonly boolean[]): void {
  const shape = peekShape();
  const labels = Array.from({ length: shape.dimension }, (_, axis) => {
    const disabled = !canRepeat(shape, axis);
    const checked = !disabled && periodic[axis] === true;
    const box = create("input", { id: `periodic[${axis}]`, type: "checkbox", disabled, checked });
    return create("label", { className: "check" }, box, axisName(axis, shape.dimension));
  });
  byId("axes").replaceChildren(...labels);
}

export function setUpBed(): void {
  for (const id of ["container.type", "dimension"]) {
    field(id).addEventListener("input", () => showAxes(boxes().map((box) => box.checked)));
  }
}

export function fillBed({ periodic = [], structure }: BedKeys): void {
  showAxes(periodic);
  field("structure").value = structure === "densest" ? "" : (structure ?? "");
}

export function readBed(): BedKeys {
  const periodic = boxes().map((box) => box.checked);
  const structure = (field("structure").value || undefined) as Structure | undefined;
  return { periodic: periodic.includes(true) ? periodic : undefined, structure };
}
