import type { Strategy } from "@phipack/core";
export const fdm: Strategy = { kind: "strategy", name: "fdm", summary: "", run: () => [] };
