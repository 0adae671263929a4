import { spawnSync } from "node:child_process";
import { command } from "./services.js";

const peak = 'data:text/javascript,process.on("exit",()=>console.error(String(process.resourceUsage().maxRSS)))';

/** Runs the command in a process of its own, which alone gives the time that a user waits and a true peak of memory. */
export function measureCommand(words: readonly string[]): { seconds: number; bytes: number } {
  const begin = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", peak, command, ...words], { encoding: "utf8" });
  const seconds = (performance.now() - begin) / 1000;
  if (status !== 0) throw new Error(stderr);
  return { seconds, bytes: 1024 * Number(stderr.trim().split("\n").at(-1)) };
}
