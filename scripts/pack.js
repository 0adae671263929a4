// `npm run pack`: writes a tarball of every published package to tarballs/, and checks each with publint.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./lib/run.js";
import { publishedPackages } from "./lib/workspace.js";

const tarballs = join(root, "tarballs");
rmSync(tarballs, { recursive: true, force: true });
const filters = publishedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
run("pnpm", [...filters, "pack", "--pack-destination", tarballs], { stdio: ["ignore", "ignore", "inherit"] });
for (const name of readdirSync(tarballs)) run("publint", [join(tarballs, name), "--strict"]);
