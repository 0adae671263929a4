import type { Format } from "@phipack/core";
import { dataFormats } from "@phipack/io";
import { pictureFormats } from "@phipack/render";
import { byId, create, field } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { clearErrors, showError } from "../form/errors.js";
import type { Result } from "./answer.js";

const formats: readonly Format[] = [...dataFormats, ...pictureFormats];
const choice = byId<HTMLSelectElement>("format");

async function download(result: Result): Promise<void> {
  const { problem } = result;
  const format = formats[choice.selectedIndex];
  const data = await format.write(result, containerNamed(problem.container.type), {
    contacts: field("contacts").checked,
  });
  const stem = problem.name?.replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^-+|-+$/g, "");
  const href = URL.createObjectURL(new Blob([data as BlobPart], { type: "application/octet-stream" }));
  create("a", { href, download: `${stem || "packing"}-solution${format.extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function setUpDownloads(current: () => Result | undefined): void {
  choice.append(...formats.map(({ extension, summary }) => new Option(`${extension}: ${summary}`, extension)));
  byId("download").addEventListener("click", () => {
    const result = current();
    clearErrors();
    if (result) download(result).catch((error) => showError(error, "download"));
  });
}

/** Offers the formats that can hold this result. */
export function offerDownloads(result: Result | undefined): void {
  field("download").disabled = !result;
  for (const [at, format] of formats.entries()) {
    const reason = result && format.refuse(result.problem, result.spheres.length);
    Object.assign(choice.options[at], { disabled: reason !== undefined, title: reason ?? "" });
  }
  if (choice.selectedOptions[0].disabled) choice.selectedIndex = 0;
}
