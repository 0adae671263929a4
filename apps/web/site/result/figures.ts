// Lays the summary of a solution out on the page.
import { formatCount, type StatedSolution, type Summary, summarize } from "@phipack/core/internal";
import type { PaperExample } from "phipack";
import { byId, create } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { currentJob, termOf } from "../form/wording.js";

/** One without a text is not shown. */
type Row = { readonly name: string; readonly text: string | undefined };

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** The summary in the words of the job at hand. */
export function summaryOf(solution: StatedSolution): Summary {
  const { item, bin, goals } = currentJob();
  const size = goals && termOf("given-size");
  return summarize(solution, containerNamed(solution.problem.container.type), { item, bin, size });
}

function comparison(size: number, { height, comparable }: PaperExample): Row[] {
  const percent = 100 * (size / height - 1);
  const verdict = `${Math.abs(percent).toFixed(2)}% ${percent < 0 ? "lower" : "higher"}`;
  return [
    { name: "the paper's height", text: String(height) },
    { name: "this packing is", text: comparable ? verdict : "not comparable" },
  ];
}

function rowsOf({ headline, counts, phrases, sizes, usage, figures }: Summary): Row[] {
  const ifAny = (count: number): string | undefined => (count > 0 ? formatCount(count) : undefined);
  const all = [
    { key: "placed", name: "placed", text: phrases.items(counts.placed) },
    { key: "left", name: "left over", text: ifAny(counts.leftOver) },
    { key: "pinned", name: "pinned besides", text: ifAny(counts.pinned) },
    ...sizes,
    ...usage,
    ...figures,
  ];
  return all.filter(({ key }) => key !== headline.key);
}

export function showFigures(solution: StatedSolution | undefined, summary?: Summary, paper?: PaperExample): void {
  byId("size-name").textContent = capital(summary?.headline.name ?? "the answer");
  byId("size").textContent = summary?.headline.text ?? "–";
  byId("plot-name").textContent = `${capital(summary?.model.objective.measure.name ?? "size")} against time`;
  const rows: Row[] = [
    ...(solution && paper ? comparison(solution.size, paper) : []),
    ...(summary ? rowsOf(summary) : []),
    { name: "seed", text: solution?.seed?.toString() },
  ];
  byId("figures").replaceChildren(
    ...rows.flatMap(({ name, text }) => (text ? [create("dt", {}, capital(name)), create("dd", {}, text)] : [])),
  );
}

const mostWarnings = 3;

export function showWarning(message: string): void {
  const list = byId("warnings");
  if ([...list.children].some((item) => item.textContent === message)) return;
  if (list.children.length === mostWarnings) list.firstElementChild?.remove();
  list.append(create("li", {}, message));
}
