import type { LpBackend } from "@phipack/core";
import { loadRuntime } from "./runtime.js";
import { createSolver } from "./solver.js";

export const highs: LpBackend = {
  kind: "lp",
  name: "highs",
  summary: "HiGHS in WebAssembly: sparse simplex, warm-started from the last basis",
  open: async () => createSolver(await loadRuntime()),
};
