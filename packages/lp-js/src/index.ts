import type { LpBackend } from "@phipack/core";
export const js: LpBackend = {
  kind: "lp",
  name: "js",
  summary: "",
  open: () => Promise.reject(new Error("not written yet")),
};
