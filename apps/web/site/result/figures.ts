import type { PaperExample } from "phipack";
import { byId, create } from "../dom.js";
import { answerOf, type Figure, type Result } from "./answer.js";

function comparison(size: number, { height, comparable }: PaperExample): Figure[] {
  const percent = 100 * (size / height - 1);
  const verdict = `${Math.abs(percent).toFixed(2)}% ${percent < 0 ? "lower" : "higher"}`;
  return [
    ["The paper's height", String(height)],
    ["This packing is", comparable ? verdict : "not comparable"],
  ];
}

export function showFigures(result: Result | undefined, paper: PaperExample | undefined): void {
  const answer = result && answerOf(result);
  byId("size-name").textContent = answer?.headline[0] ?? "The answer";
  byId("size").textContent = answer?.headline[1] ?? "–";
  byId("plot-name").textContent = `${answer?.score.name ?? "Size"} against time`;
  const rows: Figure[] = [
    ...(result && paper ? comparison(result.size, paper) : []),
    ...(answer?.figures ?? []),
    ["Seed", result?.seed?.toString()],
  ];
  byId("figures").replaceChildren(
    ...rows.flatMap(([name, value]) => (value === undefined ? [] : [create("dt", {}, name), create("dd", {}, value)])),
  );
}

const mostWarnings = 3;

export function showWarning(message: string): void {
  const list = byId("warnings");
  if ([...list.children].some((item) => item.textContent === message)) return;
  if (list.children.length === mostWarnings) list.firstElementChild?.remove();
  list.append(create("li", {}, message));
}
