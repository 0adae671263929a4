import type { Strategy } from "@phipack/core";
export const search: Strategy = { kind: "strategy", name: "search", summary: "", run: () => [] };
