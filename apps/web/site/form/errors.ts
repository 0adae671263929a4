import { isInputError } from "phipack";
import { byId, create } from "../dom.js";

export function clearErrors(): void {
  document.getElementById("error")?.remove();
  for (const control of document.querySelectorAll("[aria-errormessage]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
}

/** What the form has in place of each flag that a reader may advise. */
const advice: Readonly<Record<string, string>> = {
  column: "choose what each column holds, above the table",
  sizes: "choose radius or diameter, above the table",
  sheet: "choose the sheet",
  encoding: "name its encoding, such as windows-1251, gbk or shift_jis",
  layer: "name the layers to read",
  count: "say how many to draw",
  size: "give the container's size",
  "drawing-unit": "change the unit if that is wrong",
};

/** A reader's message, with any advice about a flag turned into advice about the form. */
export function inFormTerms(message: string): string {
  return message
    .replace(/ \(--[a-z-]+\)/g, "")
    .replace(/[;.] [^;.]*?--([a-z-]+).*$/s, (all, flag) => (advice[flag] ? `; ${advice[flag]}.` : all));
}

/** The fields whose controls have other ids. */
const controlIds = new Map([
  ["container", "container.type"],
  ["size", "given-size"],
  ["periodic", "periodic[0]"],
  ["columns", "column-0"],
  ["sizes", "column-0"],
  ["spheres", "spheres[0].size"],
]);

/** The control on show for a field such as `container.base[1]`, or else for the nearest field that holds it. */
function controlFor(name: string): HTMLElement | undefined {
  if (!name) return undefined;
  const control = document.getElementById(controlIds.get(name) ?? name.replace(/^(spheres\[\d+\])$/, "$1.size"));
  if (control?.matches("input, select, textarea") && !control.closest("[hidden]")) return control;
  return controlFor(name.replace(/[.[]?[^.[]*$/, ""));
}

/** Shows the error under its field, and moves the focus there unless told not to. One without a field goes under `fallback`. */
export function showError(error: unknown, fallback: string, takesFocus: boolean = true): void {
  clearErrors();
  const name = (isInputError(error) && error.field) || "";
  const found = controlFor(name);
  const control = found ?? byId(fallback);
  const message = inFormTerms(error instanceof Error ? error.message : String(error));
  const note = create("p", { id: "error", className: "error", role: "alert" });
  note.textContent = found ? message.replace(`${name} must`, "This must") : message;
  (control.closest(".row") ?? control.closest(".field"))?.append(note);
  control.setAttribute("aria-errormessage", note.id);
  control.closest("details")?.setAttribute("open", "");
  found?.setAttribute("aria-invalid", "true");
  if (!takesFocus) return;
  found?.focus();
  note.scrollIntoView({ block: "nearest" });
}
