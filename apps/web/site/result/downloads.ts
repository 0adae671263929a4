import type { AnyProblem, Format, PictureOptions } from "@phipack/core";
import type { StatedSolution } from "@phipack/core/internal";
import { dataFormats } from "@phipack/io";
import { pictureFormats } from "@phipack/render";
import { byId, create, field } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { clearErrors, showError } from "../form/errors.js";
import { currentJob } from "../form/wording.js";

const formats: readonly Format[] = [...dataFormats, ...pictureFormats];
const choice = byId<HTMLSelectElement>("format");

async function blobOf(format: Format, result: StatedSolution, options: PictureOptions, type?: string): Promise<Blob> {
  const plugin = containerNamed(result.problem.container.type);
  const parts = format.chunks?.(result, plugin) ?? [await format.write(result, plugin, options)];
  return new Blob([...parts] as BlobPart[], { type });
}

/** An address for an `img`. Whoever asks for it lets it go. */
export async function pictureUrl(result: StatedSolution, options: PictureOptions): Promise<string> {
  const svg = formats.find(({ extension }) => extension === ".svg") as Format;
  return URL.createObjectURL(await blobOf(svg, result, options, "image/svg+xml"));
}

/** The name of a download in the chosen format or, if that cannot hold the problem, of a solution. */
export function fileNameFor(problem: AnyProblem): string {
  const stem = problem.name?.replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^-+|-+$/g, "");
  const format = formats[choice.selectedIndex];
  return `${stem || (currentJob().fields ? currentJob().id : "packing")}-solution${format.refuse(problem, 0) ? ".json" : format.extension}`;
}

export function save(contents: BlobPart, name: string): void {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function setUpDownloads(current: () => StatedSolution | undefined): void {
  choice.append(...formats.map(({ extension, summary }) => new Option(`${extension}: ${summary}`, extension)));
  byId("download").addEventListener("click", async () => {
    const result = current() as StatedSolution;
    clearErrors();
    try {
      const options = { contacts: field("contacts").checked };
      save(await blobOf(formats[choice.selectedIndex], result, options), fileNameFor(result.problem));
    } catch (error) {
      showError(error, "download");
    }
  });
}

/** Offers the formats that can hold this result. */
export function offerDownloads(result: StatedSolution | undefined): void {
  field("download").disabled = field("print").disabled = !result;
  for (const [at, format] of formats.entries()) {
    const reason = result && format.refuse(result.problem, result.spheres.length);
    Object.assign(choice.options[at], { disabled: reason !== undefined, title: reason ?? "" });
  }
  if (choice.selectedOptions[0].disabled) choice.selectedIndex = 0;
}
