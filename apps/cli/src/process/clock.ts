/** When the run began: at process start, unless a launcher that first had to build has marked a later moment. */
export const startedAt: number = Math.round(
  performance.timeOrigin + (performance.getEntriesByName("phipack:start")[0]?.startTime ?? 0),
);
