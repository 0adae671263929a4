import type { Extent } from "./extent.js";

/** Copies of the container in rows across the view, bin 0 first. Each copy turns about its own middle. */
export interface Grid {
  readonly count: number;
  readonly columns: number;
  /** From one copy to the next along the view's `right`, and against its `up`. */
  readonly pitch: readonly [across: number, down: number];
  /** What all the copies and their numbers cover. */
  readonly extent: Extent;
}

/** The gap between copies, as a share of a copy's shorter side. The room for its number is added below each. */
const gap = 0.08;

/**
 * The grid in which `count` copies come out largest on a page of this width and height. A copy covers `cell`, and has
 * `caption` pixels below it where that is a small part of its height.
 */
export function fitGrid(count: number, cell: Extent, width: number, height: number, caption: number): Grid {
  const [cellWidth, cellHeight] = [cell.right - cell.left, cell.top - cell.bottom];
  const between = gap * Math.max(Math.min(cellWidth, cellHeight), 0.3 * cellWidth);
  const [across, down] = [cellWidth + between, cellHeight + between];
  let best = { columns: 1, zoom: 0, below: 0 };
  for (let columns = 1; columns <= count; columns++) {
    const room = height / Math.ceil(count / columns);
    const below = Math.min(caption, room / 3);
    const zoom = Math.min(width / columns / across, (room - below) / down);
    if (zoom > best.zoom) best = { columns, zoom, below };
  }
  const { columns } = best;
  const pitch = [across, down + best.below / best.zoom] as const;
  const [right, bottom] = [cell.right + (columns - 1) * pitch[0], cell.top - Math.ceil(count / columns) * pitch[1]];
  return { count, columns, pitch, extent: { ...cell, right, bottom } };
}
