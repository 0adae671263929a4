/** The largest drawn containers that phipack accepts. */
export const boundaryLimits: Readonly<Record<"points" | "triangles" | "vertices", number>> = {
  /** Of an outline and its holes together. */
  points: 200_000,
  triangles: 2_000_000,
  vertices: 6_000_000,
};
