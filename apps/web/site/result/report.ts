import {
  formatCount,
  type Lot,
  lotsOf,
  type PlanSummary,
  type StatedSolution,
  type Summary,
  summarizePlan,
} from "@phipack/core/internal";
import { byId, create } from "../dom.js";
import { currentJob } from "../form/wording.js";
import { pictureUrl } from "./downloads.js";
import { summaryOf } from "./figures.js";

/** What one page has room for. */
const [mostLines, mostLayouts] = [16, 8];

function placeOf(lot: Lot, { model }: Summary, { layouts }: PlanSummary): string {
  if (lot.isPinned || model.objective.supply === 1) return lot.isPinned ? "pinned" : "";
  const places = layouts.flatMap(({ number, copies, parts }) => {
    const count = parts.reduce((sum, part) => sum + (lot.itemTypes.has(part.row) ? part.count : 0), 0);
    return count > 0 ? `${count}${copies > 1 ? ` × ${copies}` : ""} in layout ${number}` : [];
  });
  return places.slice(0, mostLayouts).join(", ") + (places.length > mostLayouts ? ", …" : "");
}

function cutList(summary: Summary): HTMLElement[] {
  const { unit } = summary.model.problem;
  const plan = summarizePlan(summary);
  const lots = lotsOf(summary).filter((lot) => lot.placed + lot.leftOver > 0);
  const row = (tag: "th" | "td", ...cells: (string | number)[]): HTMLElement =>
    create("tr", {}, ...cells.map((cell) => create(tag, {}, String(cell))));
  const head = row("th", "Label", unit ? `Diameter (${unit})` : "Diameter", "Placed", "Left over", "Where");
  const body = lots
    .slice(0, mostLines)
    .map((lot) => row("td", lot.label, 2 * lot.radius, lot.placed, lot.leftOver, placeOf(lot, summary, plan)));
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
