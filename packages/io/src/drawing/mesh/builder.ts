import type { ContainerSpec } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { boundaryLimits, closeSurface } from "@phipack/geometry/internal";
import { overLimit } from "../limits.js";

export type Vertex = readonly number[];

/** Collects triangles. Corners in the same place become one vertex. */
export class MeshBuilder {
  private readonly vertices: Vertex[] = [];
  private readonly triangles: number[][] = [];
  private readonly numbers = new Map<string, number>();

  private numberOf(vertex: Vertex): number {
    const key = vertex.join();
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.vertices.push(vertex.map((x) => x + 0)) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  /** A triangle with two corners in one place is left out. */
  add(corners: readonly Vertex[]): void {
    const [a, b, c] = corners.map((vertex) => this.numberOf(vertex));
    if (a === b || b === c || c === a) return;
    if (this.triangles.push([a, b, c]) > boundaryLimits.triangles)
      throw overLimit("triangles", boundaryLimits.triangles);
  }

  /** Throws an `InputError` unless the triangles make a closed surface. */
  toContainer(): ContainerSpec {
    const { vertices, triangles } = this;
    if (triangles.length === 0) throw fault("bad-shape", "The file has no triangles.", "container");
    closeSurface({ vertices: vertices.flat(), facets: triangles.flat() });
    return { type: "mesh", vertices, triangles };
  }
}
