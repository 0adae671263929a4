import type { LpBackend } from "@phipack/core";
import { solveProgram } from "./solve.js";

export const js: LpBackend = {
  kind: "lp",
  name: "js",
  summary: "javascript-lp-solver, with every answer checked: no WebAssembly, small problems only",
  async open() {
    const { default: library } = await import("javascript-lp-solver");
    return { solve: (program, options) => solveProgram(library, program, options?.seconds), dispose: () => {} };
  },
};
