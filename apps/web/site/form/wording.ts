// The job at hand decides which fields are shown, what they are called, and what their numbers mean.
import { fault } from "@phipack/core/internal";
import { byId, field } from "../dom.js";
import type { Job, Term } from "../jobs/job.js";
import { general } from "../jobs/list.js";

let job = general;

export const currentJob = (): Job => job;

/** The fields must be filled again afterwards, as their numbers may now mean something else. */
export function setJob(next: Job): void {
  job = next;
}

/** Each axis of a list has the list's term. */
export const termOf = (id: string): Term | undefined => job.fields?.[id.replace(/\[\d+\]$/, "")];

const factorOf = (id: string): number => termOf(id)?.factor ?? 1;

/** The problem's number in a field, or `undefined` if it holds none. */
export function peekNumber(id: string): number | undefined {
  return Number.isNaN(field(id).valueAsNumber) ? undefined : field(id).valueAsNumber / factorOf(id);
}

/** The same, but the field may be empty only if it is not required. */
export function readNumber(id: string): number | undefined {
  const { validity } = field(id);
  if (!validity.badInput && !validity.valueMissing) return peekNumber(id);
  throw fault("bad-value", `${id} must be a number.`, id, { wanted: "a number" });
}

export const numberText = (id: string, value: unknown): string =>
  typeof value === "number" ? String(value * factorOf(id)) : "";

export function writeNumber(id: string, value: number | undefined): void {
  field(id).value = numberText(id, value);
}

function isInUse(wrapper: HTMLElement): boolean {
  const controls = [...wrapper.querySelectorAll<HTMLInputElement>("input, select, textarea")];
  return controls.some((one) => !one.disabled && (one.type === "checkbox" ? one.checked : one.value !== ""));
}

/**
 * Shows the job's fields under its labels. A field that it does not name is shown all the same while it holds something
 * that changes the answer; one marked `data-implied` stays hidden, as the job itself fixes its value.
 */
export function showWording(): void {
  for (const wrapper of byId("form").querySelectorAll<HTMLElement>("[data-field]")) {
    const { dataset } = wrapper;
    const [term, label] = [termOf(dataset.field as string), wrapper.querySelector("label, legend") as HTMLElement];
    dataset.label ??= label.textContent;
    label.textContent = term?.label ?? dataset.label;
    wrapper.hidden = job !== general && !term && ("implied" in dataset || !isInUse(wrapper));
  }
  byId("form").classList.toggle("general", job === general);
  const item = job.item ?? "sphere";
  byId("items").textContent = `${item[0].toUpperCase()}${item.slice(1)}s`;
}
