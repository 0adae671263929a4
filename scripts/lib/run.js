import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** The environment for the workspace's tools. The silence that .npmrc asks of npm is not passed on to them. */
export const env = {
  ...process.env,
  PATH: `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`,
  npm_config_loglevel: "error",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/**
 * Runs a tool at the root of the workspace, and exits with its status if it fails.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options = {}) {
  // On Windows the tools are .cmd files, which only a shell starts.
  const shell = process.platform === "win32";
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, error } = spawnSync(command, words, { cwd: root, env, stdio: "inherit", shell, ...options });
  if (status === 0) return;
  console.error(error ? `${command} did not start: ${error.message}` : `${[command, ...args].join(" ")} failed.`);
  process.exit(status ?? 1);
}
