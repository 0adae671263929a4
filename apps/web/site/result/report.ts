import { isPinned, placedRows, radiusOf, tallyRows } from "@phipack/core";
import { aimOf } from "@phipack/core/internal";
import { byId, create } from "../dom.js";
import { currentJob } from "../form/wording.js";
import type { Result } from "./answer.js";
import { pictureUrl } from "./downloads.js";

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
function cutList(result: Result): Line[] {
  const { problem, spheres } = result;
  const lines = new Map<string, Line>();
  const ofRow = tallyRows(result).map(({ placed, leftOver }, at) => {
    const row = problem.spheres[at];
    const kind = { label: row.label ?? "", diameter: 2 * radiusOf(row), isPinned: isPinned(problem, at) };
    const line = lines.get(JSON.stringify(kind)) ?? { ...kind, bins: new Map(), placed: 0, leftOver: 0 };
    lines.set(JSON.stringify(kind), line);
    line.placed += placed;
    line.leftOver += leftOver;
    return line;
  });
  for (const [at, row] of placedRows(result).entries()) {
    const [{ bins }, { bin = 0 }] = [ofRow[row], spheres[at]];
    bins.set(bin, (bins.get(bin) ?? 0) + 1);
  }
  return [...lines.values()].filter((line) => line.placed + line.leftOver > 0).sort((a, b) => b.diameter - a.diameter);
}

function placeOf(line: Line, hasBins: boolean): string {
  if (line.isPinned || !hasBins) return line.isPinned ? "pinned" : "";
  const bins = [...line.bins].sort(([a], [b]) => a - b).map(([bin, count]) => `${count} in bin ${bin}`);
  return bins.slice(0, mostBins).join(", ") + (bins.length > mostBins ? ", …" : "");
}

function listOf(result: Result): HTMLElement[] {
  const { unit } = result.problem;
  const hasBins = aimOf(result.problem) === "bins";
  const lines = cutList(result);
  const row = (tag: "th" | "td", ...cells: (string | number)[]): HTMLElement =>
    create("tr", {}, ...cells.map((cell) => create(tag, {}, String(cell))));
  const head = row("th", "Label", unit ? `Diameter (${unit})` : "Diameter", "Placed", "Left over", "Where");
  const body = lines
    .slice(0, mostLines)
    .map((line) => row("td", line.label, line.diameter, line.placed, line.leftOver, placeOf(line, hasBins)));
  const more = lines.length - mostLines;
  const note = more > 0 ? `And ${more.toLocaleString("en")} more sizes. The .csv download lists every piece.` : "";
  return [create("h3", {}, "Cut list"), create("table", {}, head, ...body), create("p", {}, note)];
}

/** Fills the part of the page that is printed: the answer, the picture, the figures and the cut list. */
export async function prepareReport(result: Result): Promise<void> {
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
    ...listOf(result),
  );
}
