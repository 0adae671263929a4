/** What phipack accepts. Each limit is checked before memory is spent on the input. */
export const limits = {
  count: 2_000_000,
  dimension: 32,
  /** The solution of the most spheres, in the most dimensions, takes 1.4 GB. */
  fileBytes: 1500 * 2 ** 20,
  /** Lengths between these keep every square and product in the geometry within double precision. */
  smallestLength: 1e-30,
  largestLength: 1e30,
} as const;
