import { spawnSync } from "node:child_process";

// Debian's python3-* packages are for its own Python, whatever else is on the path.
export const python = "/usr/bin/python3";

/** Skips the test unless this command succeeds. */
export function need(skip, name, command, ...args) {
  if (spawnSync(command, args, { stdio: "ignore" }).status === 0) return;
  if (process.env.PHIPACK_REQUIRE_TOOLS === "1") throw new Error(`${name} is not installed.`);
  console.warn(`Skipped a test: ${name} is not installed.`);
  skip(`${name} is not installed`);
}
