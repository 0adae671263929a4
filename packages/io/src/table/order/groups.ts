// A group is named by the cells of its rows, such as "S235 / 10".

/** One cell is the name. Of several, one that is empty or could be taken for two is in quotes. */
export function joinGroup(cells: readonly string[]): string | undefined {
  if (!cells.some(Boolean)) return undefined;
  if (cells.length === 1) return cells[0];
  return cells.map((cell) => (/^$|^"|(^| )\/( |$)/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(" / ");
}

/** The cells that `joinGroup` was given, if there were several. */
export function splitGroup(name: string): string[] {
  return Array.from(
    `${name} / `.matchAll(/(?:"((?:[^"]|"")*)"|(.*?)) \/ /gs),
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain,
  );
}
