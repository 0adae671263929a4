import { isPinned } from "@phipack/core";
import { formatCount, ordinal, type StatedSolution, type Summary } from "@phipack/core/internal";
import { byId, create } from "../dom.js";
import { currentJob } from "../form/wording.js";
import { pictureUrl } from "./downloads.js";
import { summaryOf } from "./figures.js";

/** What one page has room for. */
const [mostLines, mostBins] = [16, 8];

interface Line {
  readonly label: string;
  readonly diameter: number;
  readonly isPinned: boolean;
  /** How many lie in each bin. */
  readonly bins: Map<number, number>;
  placed: number;
  leftOver: number;
}

/** One line for each size and label, from the largest down. */
function cutList({ model, result, placed, leftOver }: Summary): Line[] {
  const lines = new Map<string, Line>();
  const ofType = model.itemTypes.map(({ label = "", radius }, type) => {
    const part = { label, diameter: 2 * radius, isPinned: isPinned(model.problem, type) };
    const line = lines.get(JSON.stringify(part)) ?? { ...part, bins: new Map(), placed: 0, leftOver: 0 };
    lines.set(JSON.stringify(part), line);
    line.placed += part.isPinned ? 1 : placed[type];
    line.leftOver += leftOver[type];
    return line;
  });
  for (const [bin, { itemTypes }] of result.layouts.entries()) {
    for (const type of itemTypes) ofType[type].bins.set(bin, (ofType[type].bins.get(bin) ?? 0) + 1);
  }
  return [...lines.values()].filter((line) => line.placed + line.leftOver > 0).sort((a, b) => b.diameter - a.diameter);
}

function placeOf(line: Line, summary: Summary): string {
  if (line.isPinned || summary.bins.length === 0) return line.isPinned ? "pinned" : "";
  const bins = [...line.bins].map(([bin, count]) => `${count} in the ${ordinal(bin, summary.phrases.binName)}`);
  return bins.slice(0, mostBins).join(", ") + (bins.length > mostBins ? ", …" : "");
}

function listOf(summary: Summary): HTMLElement[] {
  const { unit } = summary.model.problem;
  const lines = cutList(summary);
  const row = (tag: "th" | "td", ...cells: (string | number)[]): HTMLElement =>
    create("tr", {}, ...cells.map((cell) => create(tag, {}, String(cell))));
  const head = row("th", "Label", unit ? `Diameter (${unit})` : "Diameter", "Placed", "Left over", "Where");
  const body = lines
    .slice(0, mostLines)
    .map((line) => row("td", line.label, line.diameter, line.placed, line.leftOver, placeOf(line, summary)));
  const more = lines.length - mostLines;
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
    ...listOf(summaryOf(result)),
  );
}
