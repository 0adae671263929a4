import { defineConfig } from "vitest/config";

// Apart from `npm test`, because these need the registry and the tarballs from `npm run pack`.
export default defineConfig({
  test: { include: ["test/install/*.install.ts"], testTimeout: 400_000, hookTimeout: 400_000 },
});
