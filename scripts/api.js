// `npm run api` writes a report of every entry point's exports to api/. With --check it compares them instead.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { root } from "./lib/run.js";
import { publishedPackages } from "./lib/workspace.js";

/**
 * The declaration files in an `exports` map, each with a name made of its subpath and conditions. `/internal` is
 * promised to no one, and is left out.
 * @param {unknown} target
 * @param {string} name
 * @returns {{ name: string, types: string }[]}
 */
function entryPoints(target, name) {
  if (typeof target !== "object" || target === null || name.endsWith(".internal")) return [];
  if ("types" in target) return [{ name, types: String(target.types) }];
  return Object.entries(target).flatMap(([key, value]) =>
    entryPoints(value, [".", "default"].includes(key) ? name : `${name}.${key.replace("./", "")}`),
  );
}

/**
 * @param {string} folder
 * @param {{ name: string, types: string }} entry
 * @param {string} into
 * @returns {void}
 */
function extract(folder, { name, types }, into) {
  const main = join(folder, types);
  const { compilerOptions } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8"));
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: main,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [main] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: into,
        reportTempFolder: into,
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`The declarations of ${name} have errors.`);
}

/**
 * @param {string} file
 * @returns {string | undefined}
 */
const textOf = (file) => (existsSync(file) ? readFileSync(file, "utf8") : undefined);

const committed = join(root, "api");
const fresh = mkdtempSync(join(tmpdir(), "phipack-api-"));
mkdirSync(committed, { recursive: true });
for (const { folder, manifest } of publishedPackages()) {
  for (const entry of entryPoints(manifest.exports, manifest.name.replace("@phipack/", ""))) {
    extract(folder, entry, fresh);
  }
}
for (const name of new Set([...readdirSync(committed), ...readdirSync(fresh)])) {
  // Whether a member has a comment is no part of the interface.
  const report = textOf(join(fresh, name))?.replace(/^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm, "");
  if (report === textOf(join(committed, name))) continue;
  if (process.argv.includes("--check")) {
    console.error(`api/${name} is out of date. If the change is meant, run "npm run api" and commit the result.`);
    process.exitCode = 1;
  } else if (report === undefined) rmSync(join(committed, name));
  else writeFileSync(join(committed, name), report);
}
rmSync(fresh, { recursive: true });
