/** Where the quoted cell that opens here closes, or -1. Two quotation marks together stand for one. */
function closing(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Mends two things that people type and that CSV would take otherwise. A quotation mark alone in its cell is a ditto
 * mark, and would swallow all up to the next one. Spaces before an opening mark would make it part of the text.
 */
export function mendQuotes(text: string, delimiter: string): string {
  const isEdge = (at: number): boolean => at < 0 || at >= text.length || text[at] === "\n" || text[at] === delimiter;
  const pastSpaces = (from: number, step: number): number => {
    let at = from + step;
    while (text[at] === " " && delimiter !== " ") at += step;
    return at;
  };
  const pieces: string[] = [];
  let copied = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    const before = pastSpaces(at, -1);
    if (!isEdge(before)) continue;
    const close = closing(text, at);
    const inside = text.slice(at + 1, Math.max(close, at + 1));
    const isCell = close >= 0 && isEdge(pastSpaces(close, 1));
    // A real cell may begin with a space or a separator, but does not end with one too, or hold a further row.
    const swallows =
      (delimiter !== " " && isEdge(pastSpaces(close, -1))) || inside.split("\n", 2)[1]?.includes(delimiter);
    const isDitto = isEdge(pastSpaces(at, 1)) && (!isCell || swallows);
    if (isDitto || before < at - 1) {
      pieces.push(text.slice(copied, before + 1), isDitto ? "〃" : '"');
      copied = at + 1;
    }
    if (isDitto) continue;
    if (close < 0) break;
    at = close;
  }
  return pieces.join("") + text.slice(copied);
}
