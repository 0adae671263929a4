import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { env, root, run } from "./run.js";
import { readManifest, workspacePackages } from "./workspace.js";

const stamps = join(root, "node_modules", ".cache", "phipack");
const notSources = new Set(["node_modules", "dist", "generated", "test", "results", ".turbo"]);

/**
 * @param {string} folder
 * @returns {string[]}
 */
function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !notSources.has(name))
    .flatMap((entry) => (entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}

/**
 * Does a step unless it has been done for the same inputs and its outputs are still there. This takes milliseconds,
 * where asking pnpm and turbo takes a second.
 * @param {string} name
 * @param {readonly string[]} inputs
 * @param {readonly string[]} outputs
 * @param {() => void} action
 * @returns {void}
 */
function step(name, inputs, outputs, action) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(`${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}\n`);
  const digest = hash.digest("hex");
  const stamp = join(stamps, name);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  console.error(`${name}…`);
  action();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, digest);
}

/**
 * Installs and builds whatever is out of date, with only Node and npm. Standard input and output are left alone.
 * @returns {void}
 */
export function bootstrap() {
  const packages = workspacePackages();
  const manifests = [root, ...packages.map(({ folder }) => folder)].map((folder) => join(folder, "package.json"));
  const dependencies = [...manifests, join(root, "pnpm-lock.yaml"), join(root, "pnpm-workspace.yaml")];
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const options = { stdio: ["ignore", 2, 2], env: { ...env, PHIPACK_BOOTSTRAP: "1" } };

  step("Installing", dependencies, [], () => {
    const pnpm = String(readManifest(root).packageManager);
    run("npx", ["--yes", pnpm, "install", "--frozen-lockfile", "--loglevel=error"], options);
  });

  const built = packages.filter(({ manifest }) => manifest.scripts?.build).map(({ folder }) => folder);
  const settings = [join(root, "tsconfig.base.json"), join(root, "scripts", "bundle.js")];
  const sources = [...dependencies, ...settings, ...built.flatMap(sourcesIn)];
  const outputs = built.map((folder) => join(folder, "dist"));
  step("Building", sources, outputs, () => run("turbo", ["run", "build", "--output-logs=errors-only"], options));
}
