import { formatCount, type Lot, lotsOf, ordinal, type StatedSolution, type Summary } from "@phipack/core/internal";
import { byId, create } from "../dom.js";
import { currentJob } from "../form/wording.js";
import { pictureUrl } from "./downloads.js";
import { summaryOf } from "./figures.js";

/** What one page has room for. */
const [mostLines, mostBins] = [16, 8];

function placeOf(lot: Lot, summary: Summary): string {
  if (lot.isPinned || summary.bins.length === 0) return lot.isPinned ? "pinned" : "";
  const bins = summary.result.layouts.flatMap(({ itemTypes }, bin) => {
    const count = itemTypes.filter((type) => lot.itemTypes.has(type)).length;
    return count > 0 ? `${count} in the ${ordinal(bin, summary.phrases.binName)}` : [];
  });
  return bins.slice(0, mostBins).join(", ") + (bins.length > mostBins ? ", …" : "");
}

function cutList(summary: Summary): HTMLElement[] {
  const { unit } = summary.model.problem;
  const lots = lotsOf(summary).filter((lot) => lot.placed + lot.leftOver > 0);
  const row = (tag: "th" | "td", ...cells: (string | number)[]): HTMLElement =>
    create("tr", {}, ...cells.map((cell) => create(tag, {}, String(cell))));
  const head = row("th", "Label", unit ? `Diameter (${unit})` : "Diameter", "Placed", "Left over", "Where");
  const body = lots
    .slice(0, mostLines)
    .map((lot) => row("td", lot.label, 2 * lot.radius, lot.placed, lot.leftOver, placeOf(lot, summary)));
  const more = lots.length - mostLines;
  const note = more > 0 ? `And ${formatCount(more)} more sizes. The .csv download lists every piece.` : "";
  return [create("h3", {}, "Cut list"), create("table", {}, head, ...body), create("p", {}, note)];
}

/** Fills the part of the page that is printed: the answer, the picture, the figures and the cut list. */
export async function prepareReport(result: StatedSolution): Promise<void> {
  const picture = create("img", { alt: "The packing", src: await pictureUrl(result, {}) });
  await picture.decode();
  URL.revokeObjectURL(picture.src);
  const [name, value, verdict] = ["size-name", "size", "verdict"].map((id) => byId(id).textContent);
  const title = result.problem.name ?? (currentJob().fields ? currentJob().title : "Packing");
  byId("report").replaceChildren(
    create("h2", {}, title),
    create("p", {}, `${name}: ${value}. ${verdict}. Made with phipack.`),
    picture,
    create("dl", {}, ...[...byId("figures").children].map((one) => one.cloneNode(true))),
    ...cutList(summaryOf(result)),
  );
}
