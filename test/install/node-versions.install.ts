// The `node` package on npm supplies a second major version: one from the other side of 24, where `**` changed.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { env } from "./environment.js";

const other = Number.parseInt(process.versions.node, 10) < 24 ? 24 : 20;
const program = fileURLToPath(new URL("./fixtures/fixed-work.js", import.meta.url));

test(`fixed work gives the same packings on Node ${other}`, async () => {
  const cwd = mkdtempSync(join(tmpdir(), "phipack-node-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = async (command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;
  writeFileSync(join(cwd, "package.json"), '{ "private": true }');
  await run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", `node@${other}`);
  const node = join(cwd, "node_modules", "node", "bin", "node");
  expect(await run(node, "--version")).toMatch(`v${other}.`);

  const [here, there] = await Promise.all([run(process.execPath, program), run(node, program)]);
  expect(here.split("\n").length).toBeGreaterThan(20);
  expect(there).toBe(here);
});
