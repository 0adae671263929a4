import { defineConfig } from "vite";

export default defineConfig({
  root: "site",
  // Relative addresses let the built site be hosted under any path.
  base: "./",
  worker: { format: "es" },
  optimizeDeps: { exclude: ["highs"] },
  build: { outDir: "../dist/site", emptyOutDir: true, chunkSizeWarningLimit: 1000, reportCompressedSize: false },
});
