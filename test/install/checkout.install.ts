// What a user on Windows meets, as far as another system can show it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { env } from "./environment.js";

const root = fileURLToPath(new URL("../../", import.meta.url));

function emptyFolder() {
  const cwd = mkdtempSync(join(tmpdir(), "phipack-checkout-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return { cwd, run: (command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" }) };
}

test("a clone with core.autocrlf has the line ends that were committed", () => {
  const { run } = emptyFolder();
  run("git", "clone", "--config", "core.autocrlf=true", root, ".");
  const files = run("git", "ls-files", "--eol").trim().split("\n");
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((line) => !/^i\/(\S+)\s+w\/\1\s/.test(line))).toEqual([]);
});

test("`node scripts/start.js`, which needs no `--`, takes flags and paths as they were typed", () => {
  const { cwd, run } = emptyFolder();
  writeFileSync(join(cwd, "my wires.csv"), "diameter,count\n2,2\n");
  const flags = "--container ball --dimension 2 --starts 1 --json".split(" ");
  const output = run(process.execPath, join(root, "scripts", "start.js"), "solve", "my wires.csv", ...flags);
  expect(JSON.parse(output).size).toBeCloseTo(2, 6);
});
