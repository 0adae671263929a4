// npm runs this when it installs the command from a git URL, which brings only the root package. So the built
// workspace packages are laid out where the command finds them, and the root depends on what they depend on.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bootstrap } from "./lib/bootstrap.js";
import { root } from "./lib/run.js";
import { publishedPackages } from "./lib/workspace.js";

// pnpm runs it too, after every install in a checkout, including the one that `bootstrap` starts.
if (!process.env.PHIPACK_BOOTSTRAP && !process.env.npm_config_user_agent?.startsWith("pnpm")) {
  bootstrap();
  const modules = join(root, "apps", "node_modules");
  rmSync(modules, { recursive: true, force: true });
  for (const { folder, manifest } of publishedPackages().filter(({ manifest }) => !manifest.bin)) {
    for (const part of ["package.json", ...(manifest.files ?? [])]) {
      cpSync(join(folder, part), join(modules, manifest.name, part), { recursive: true });
    }
  }
}
