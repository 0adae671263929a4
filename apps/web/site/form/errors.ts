import { InputError, isInputError } from "phipack";
import { byId, create, field } from "../dom.js";

/** The number in a field, or `undefined` if the field is empty and may be. */
export function readNumber(id: string): number | undefined {
  const { valueAsNumber, validity } = field(id);
  if (validity.badInput || validity.valueMissing) throw new InputError(`${id} must be a number.`, id);
  return Number.isNaN(valueAsNumber) ? undefined : valueAsNumber;
}

export function clearErrors(): void {
  document.getElementById("error")?.remove();
  for (const control of document.querySelectorAll("[aria-errormessage]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
}

/** The fields whose controls have other ids. */
const controlIds = new Map([
  ["container", "container.type"],
  ["size", "given-size"],
]);

/** The control for a field such as `container.base[1]`, or else for the nearest field that holds it. */
function controlFor(name: string): HTMLElement | undefined {
  if (!name) return undefined;
  const control = document.getElementById(controlIds.get(name) ?? name);
  if (control?.matches("input, select, textarea")) return control;
  return controlFor(name.replace(/[.[]?[^.[]*$/, ""));
}

/** Shows the error under its field and moves the focus there. One without a field goes under `fallback`. */
export function showError(error: unknown, fallback: string): void {
  clearErrors();
  const found = isInputError(error) ? controlFor(error.field ?? "") : undefined;
  const control = found ?? byId(fallback);
  const message = error instanceof Error ? error.message : String(error);
  const note = create(
    "p",
    { id: "error", className: "error", role: "alert" },
    message.replace(`${control.id} must`, "This must"),
  );
  (control.closest(".row") ?? control.closest(".field"))?.append(note);
  control.setAttribute("aria-errormessage", note.id);
  control.closest("details")?.setAttribute("open", "");
  if (found) {
    found.setAttribute("aria-invalid", "true");
    found.focus();
  }
  note.closest(".field")?.scrollIntoView({ block: "nearest" });
  note.scrollIntoView({ block: "nearest" });
}
