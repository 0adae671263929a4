/**
 * When the run began: at process start, unless a launcher that first had to build has marked a later moment. The global
 * `performance` would do too, but takes milliseconds to load.
 */
export const startedAt: number =
  Reflect.get(globalThis, Symbol.for("phipack:start")) ?? Math.round(Date.now() - 1000 * process.uptime());
