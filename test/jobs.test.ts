// The commands of each page in docs/jobs run as they are written, but for a short time, on one thread.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

const folder = fileURLToPath(new URL("../docs/jobs/", import.meta.url));
const main = fileURLToPath(new URL("../apps/cli/dist/main.js", import.meta.url));
// A run that ends with its answer, as `fit` does, must not depend on the machine's speed.
const prelude = `set -e
phipack() {
  case "$*" in
    solve*--structure*|solve*--size\\ 40*) "$NODE" "$MAIN" "$@" --starts 1 --seed 1 --workers 1 ;;
    solve*) "$NODE" "$MAIN" "$@" --time 0.5 --seed 1 --workers 1 ;;
    *) "$NODE" "$MAIN" "$@" ;;
  esac
}
`;

test.for(readdirSync(folder).filter((name) => name.endsWith(".md")))("the commands of %s run", async (page) => {
  const text = readFileSync(join(folder, page), "utf8");
  const script = Array.from(text.matchAll(/^```sh\n(.*?)^```/gms), ([, lines]) => lines).join("");
  const cwd = mkdtempSync(join(tmpdir(), "phipack-job-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(folder, cwd, { recursive: true });
  const env = { ...process.env, NODE: process.execPath, MAIN: main };
  const { stdout } = await promisify(execFile)("sh", ["-c", prelude + script], { cwd, env });
  expect(stdout).toMatch(/: feasible$/m);
  const outputs = Array.from(script.matchAll(/--out (\S+)/g), ([, name]) => name);
  expect(outputs.filter((name) => !existsSync(join(cwd, name)))).toEqual([]);

  // A file that the page quotes is the one beside it.
  for (const [, name, quoted] of text.matchAll(/\[([\w.]+)\]\(\1\)[^\n]*\n\n```\w+\n(.*?)^```/gms)) {
    expect(readFileSync(join(folder, name), "utf8")).toBe(quoted);
  }
});
