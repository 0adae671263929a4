// Run in a package after tsc: replaces each entry point in dist/ by one file that holds the modules it imports. Node takes
// about a millisecond to load a module, in every thread, and a search needs hundreds. Other packages stay outside.
// The arguments name more entry points: files that are loaded by their URL.
//
// An entry point with a "module" condition is also kept as tsc wrote it, for bundlers. They leave out whole files that a
// program does not use, where within one file they must keep whatever might have an effect.
import { copyFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { readManifest } from "./lib/workspace.js";

/**
 * @param {unknown} target `exports`, or a part of it.
 * @returns {string[]}
 */
function scriptsIn(target) {
  if (typeof target === "string") return target.endsWith(".js") ? [target] : [];
  return Object.values(target ?? {}).flatMap(scriptsIn);
}

const { exports = {}, bin } = readManifest(".");

const isForBundlers = (/** @type {string} */ script) => script.endsWith(".module.js");
const scripts = scriptsIn(exports);
for (const script of scripts.filter(isForBundlers)) copyFileSync(script.replace(".module.js", ".js"), script);

rmSync("dist/chunks", { recursive: true, force: true });
await build({
  entryPoints: [...scripts.filter((script) => !isForBundlers(script)), ...process.argv.slice(2)],
  outbase: "dist",
  outdir: "dist",
  allowOverwrite: true,
  bundle: true,
  // A shared chunk is one more file to load. It is needed where /internal must give the very same objects as the main
  // entry point, and where commands load their code late.
  splitting: Boolean(exports["./internal"] ?? bin),
  chunkNames: "chunks/[name]-[hash]",
  // A comment with one sign beyond ASCII would double the bytes that Node must decode and keep. Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  format: "esm",
  platform: "neutral",
  packages: "external",
  external: ["#*"],
  logLevel: "warning",
});
