/** The largest drawn containers that phipack accepts. */
export const boundaryLimits = {
  /** Of an outline and its holes together. */
  points: 200_000,
  triangles: 2_000_000,
  vertices: 6_000_000,
} as const;
