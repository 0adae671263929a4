// `npm run version-packages`: applies the changesets, then copies the new version to where changesets does not reach.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./lib/run.js";
import { readManifest } from "./lib/workspace.js";

run("changeset", ["version"]);
const { version } = readManifest(join(root, "packages", "solver"));
for (const file of ["package.json", "packages/solver/src/version.ts"].map((path) => join(root, path))) {
  writeFileSync(file, readFileSync(file, "utf8").replace(/(version(?:":|: string =) )"[^"]*"/, `$1"${version}"`));
}
run("biome", ["format", "--write", "."]);
