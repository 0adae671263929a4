import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, vi } from "vitest";

export const command = fileURLToPath(new URL("../../apps/cli/dist/main.js", import.meta.url));
export const plugin = (name) => fileURLToPath(new URL(`./plugins/${name}`, import.meta.url));
export const strategies = { more: ["--plugin", plugin("strategies.js")] };
export const until = (condition) => vi.waitUntil(condition, { timeout: 90_000, interval: 25 });
export const centers = (solution) => solution.spheres.map((sphere) => sphere.center);

/** Nine discs of different sizes: quick to pack, with no two seeds alike. */
export const discs = {
  dimension: 2,
  container: { type: "paraboloid", p: 2 },
  spheres: [1, 0.9, 0.8, 0.75, 0.7, 0.6, 0.55, 0.5, 0.4].map((radius) => ({ radius })),
};

/** An empty directory, and the command to run in it. */
function createDesk() {
  const directory = mkdtempSync(join(tmpdir(), "phipack-test-"));
  const children = [];
  const path = (name) => join(directory, name);

  function launch(program, args, { input, env } = {}) {
    const child = spawn(program, args, { cwd: directory, env: { ...process.env, ...env } });
    children.push(child);
    const running = { child, stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"]) {
      child[stream].setEncoding("utf8").on("data", (text) => {
        running[stream] += text;
      });
    }
    child.stdin.on("error", () => {}).end(input);
    running.says = (text) => until(() => (running.stdout + running.stderr).includes(text));
    running.ended = new Promise((resolve, reject) => {
      child.on("error", reject);
      child.on("close", (status) => resolve({ status, stdout: running.stdout, stderr: running.stderr }));
    });
    return running;
  }

  /** The line is split at spaces; `more` holds any arguments that may contain them. */
  const start = (line, { more = [], node = [], ...options } = {}) =>
    launch(process.execPath, [...node, command, ...line.split(" ").filter(Boolean), ...more], options);
  const run = (line, options) => start(line, options).ended;
  const read = (name) => readFileSync(path(name), "utf8");

  return {
    path,
    launch,
    start,
    run,
    read,
    readJson: (name) => JSON.parse(read(name)),
    has: (name) => existsSync(path(name)),
    files: () => readdirSync(directory).sort(),
    write: (name, data) => writeFileSync(path(name), typeof data === "string" ? data : JSON.stringify(data)),
    async solve(problem, flags = "--starts 1 --seed 1", options = {}) {
      const result = await run(`solve - --json ${flags}`, { input: JSON.stringify(problem), ...options });
      if (result.status !== 0) throw new Error(`Exit status ${result.status}: ${result.stderr}`);
      return JSON.parse(result.stdout);
    },
    dispose() {
      for (const child of children) child.kill("SIGKILL");
      rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export const test = base.extend({
  desk: async ({ task: _ }, use) => {
    const desk = createDesk();
    await use(desk);
    desk.dispose();
  },
});

/** What every refusal looks like: status 2, and one line on standard error. */
export const refusal = (expect, pattern) => ({
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^error: (?=.*(?:${pattern.source})).*\\n$`, "i")),
});
