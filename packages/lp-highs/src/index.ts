import type { LpBackend } from "@phipack/core";
export const highs: LpBackend = {
  kind: "lp",
  name: "highs",
  summary: "",
  open: () => Promise.reject(new Error("not written yet")),
};
