import { grown } from "../../grown.js";
import { everyGroup, type FacetTree } from "./facet-tree.js";
import type { Rays } from "./rays.js";

/**
 * Tells inside from outside without a ray for each point. It is an octree, or in 2D a quadtree, that grows where it is
 * asked. Each cell knows a ball around its middle that the boundary does not enter, and which side that ball is on.
 */
export class Depths {
  private readonly tree: FacetTree;
  private readonly rays: Rays;
  private readonly levels: number;
  /** By cell: the ball's radius, negative outside, or NaN until it is needed. */
  private radii = new Float64Array(1024).fill(Number.NaN);
  /** By cell: the first of its children, or 0. */
  private children = new Int32Array(1024);
  private cells = 1;
  private readonly middle = new Float64Array(3);

  constructor(tree: FacetTree, rays: Rays) {
    this.tree = tree;
    this.rays = rays;
    this.levels = tree.dimension === 2 ? 10 : 7;
  }

  private measure(cell: number, x: number, y: number, z: number, limit: number): number {
    const { middle, tree } = this;
    middle[0] = x;
    middle[1] = y;
    middle[2] = z;
    const distance = tree.nearest(middle, everyGroup, limit) < 0 ? limit : tree.distance();
    const radius = Math.max(0, distance - 1e-12);
    this.radii[cell] = this.rays.isInside(middle) ? radius : -radius;
    return this.radii[cell];
  }

  private split(cell: number): number {
    if (this.cells + 8 > this.children.length) {
      this.radii = grown(this.radii).fill(Number.NaN, this.radii.length);
      this.children = grown(this.children);
    }
    this.children[cell] = this.cells;
    this.cells += 1 << this.tree.dimension;
    return this.children[cell];
  }

  /**
   * Negative for a point outside. For one inside, a distance within which there is no facet. It tries to show that
   * there is none within `wanted`, as long as that is cheap.
   */
  atLeast(point: Float64Array, wanted: number): number {
    const px = point[0];
    const py = point[1];
    const pz = point[2];
    if (!(Math.abs(px) <= 1 && Math.abs(py) <= 1 && Math.abs(pz) <= 1)) return -1;
    const rises = this.tree.dimension - 2;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let level = 0, cell = 0, half = 1; ; level++) {
      let radius = this.radii[cell];
      if (Number.isNaN(radius)) radius = this.measure(cell, x, y, z, 7 * half);
      const away = Math.sqrt((px - x) * (px - x) + (py - y) * (py - y) + (pz - z) * (pz - z));
      if (radius < -away) return -1;
      const isLast = level === this.levels;
      if (radius > away && (radius - away >= wanted || radius + away < wanted || 4 * half < wanted || isLast)) {
        return radius - away;
      }
      if (isLast) return this.rays.isInside(point) ? 0 : -1;
      half /= 2;
      const right = Number(px > x);
      const back = Number(py > y);
      const up = Number(pz > z);
      cell = (this.children[cell] || this.split(cell)) + right + 2 * back + 4 * up;
      x += (2 * right - 1) * half;
      y += (2 * back - 1) * half;
      z += (2 * up - 1) * half * rises;
    }
  }
}
