// `npm start`: builds what is out of date, then runs the command. With no arguments it solves a bundled problem.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bootstrap } from "./lib/bootstrap.js";
import { root } from "./lib/run.js";
import { readManifest } from "./lib/workspace.js";

const demo = ["solve", "stoyan-05", "--time", "3", "--out", "solution.json", "--out", "solution.svg"];

bootstrap();

// The command runs in this process, so that its streams, signals and exit status are the caller's. npm has moved to
// the root, but the paths that the user typed are relative to where they were.
const command = join(root, String(readManifest(root).bin?.phipack));
const args = process.argv.slice(2);
process.argv = [process.execPath, command, ...(args.length > 0 ? args : demo)];
if (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
// The command counts --time from this mark, so that building does not use it up.
Reflect.set(globalThis, Symbol.for("phipack:start"), Date.now());
await import(pathToFileURL(command).href);
