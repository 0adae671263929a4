import { grown } from "../../grown.js";
import type { Depths } from "./depths.js";
import { everyGroup, type FacetTree } from "./facet-tree.js";
import { frameSize, lengthAt, uAt } from "./frames.js";

/** Cells along each side of the square [-1, 1]². */
export const gridSide = 128;
/** Half a cell's diagonal, and a little more. */
const cellRadius = 1.42 / gridSide;
const mostEdges = 24;
/** Values of `starts` that are no place in `edges`. */
export const [unknown, unlisted] = [0, -1];

/**
 * A short cut past the tree for one group of an outline's edges. Each cell that lies wholly inside the region lists the
 * few edges that can be the nearest to one of its points. A cell is filled in when it is first needed.
 */
export class EdgeGrid {
  /** By cell, row after row. */
  readonly starts: Int32Array = new Int32Array(gridSide * gridSide);
  /**
   * From a cell's start: a distance within which it has no edge, where its list ends, and then five numbers for each
   * edge: its first point, its direction and its length. Where there would be too many, the list is empty.
   */
  edges: Float64Array = new Float64Array(1024);
  private end = 1;
  private readonly tree: FacetTree;
  private readonly depths: Depths;
  private readonly groups: number;

  constructor(tree: FacetTree, depths: Depths, groups: number) {
    this.tree = tree;
    this.depths = depths;
    this.groups = groups;
  }

  /** Sets the cell's start, and returns it. */
  fill(cell: number): number {
    const { tree, groups } = this;
    const along = (step: number): number => (2 * step + 1) / gridSide - 1;
    const middle = Float64Array.of(along(cell % gridSide), along(Math.floor(cell / gridSide)), 0);
    this.starts[cell] = unlisted;
    if (this.depths.atLeast(middle, 0) < 0 || tree.nearest(middle, everyGroup, cellRadius) >= 0) return unlisted;
    tree.nearest(middle, groups, Infinity);
    const least = tree.distance();
    const near = tree.within(middle, groups, least + 2 * cellRadius, mostEdges + 1);
    const start = this.end;
    this.end += 2 + (near.length > mostEdges ? 0 : 5 * near.length);
    if (this.end > this.edges.length) this.edges = grown(this.edges, 2 * this.end);
    const list = near.flatMap((edge) => [0, 1, uAt, uAt + 1, lengthAt].map((k) => tree.frames[edge * frameSize + k]));
    this.edges.set([least - cellRadius, this.end, ...(near.length > mostEdges ? [] : list)], start);
    this.starts[cell] = start;
    return start;
  }
}
