import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { command, discs, plugin, strategies, test } from "./harness.js";

const tower = { dimension: 3, container: { type: "cylinder", radius: 2 }, spheres: [{ radius: 1, count: 6000 }] };
const env = { NODE: process.execPath, PHIPACK: command, PLUGIN: plugin("strategies.js"), TERM: "xterm" };
const shellCommand = '"$NODE" "$PHIPACK"';

test.concurrent("a solution larger than a pipe's buffer arrives whole, without a plugin's noise", async ({
  desk,
  expect,
}) => {
  const solution = await desk.solve(tower, "--strategy noisy --starts 1", strategies);
  expect(solution.spheres).toHaveLength(6000);
});

test.concurrent("a closed pipe is quiet, and the solution is saved instead", async ({ desk, expect }) => {
  const run = desk.start("solve - --strategy column --starts 1 --json", {
    ...strategies,
    input: JSON.stringify(tower),
  });
  run.child.stdout.destroy();
  const { status, stderr } = await run.ended;
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/error|EPIPE/i);
  expect(desk.readJson("phipack.solution.json").spheres).toHaveLength(6000);
});

test.concurrent.runIf(existsSync("/dev/full"))(
  "a full disk behind standard output is an error",
  async ({ desk, expect }) => {
    const { status, stderr } = await desk.launch("sh", ["-c", `${shellCommand} list >/dev/full`], { env }).ended;
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: Cannot write to standard output: .*\n$/)]);
  },
);

test.concurrent("users' text cannot carry control sequences to the terminal", async ({ desk, expect }) => {
  const text = "a\u001b[2J\u009b31m\r\u202eb";
  const problem = { ...discs, name: text, unit: text, spheres: [{ radius: 1, label: text }] };
  desk.write("marked.json", problem);
  const results = [
    await desk.run("solve marked.json --starts 1", { more: ["--out", `${text}.json`] }),
    await desk.run("verify", { more: [`${text}.json`] }),
    await desk.run("solve marked.json --container cylinder:radius=0.5"),
    await desk.run("solve", { more: [`--${text}`] }),
  ];
  expect(results.map(({ status }) => status)).toEqual([0, 0, 2, 2]);
  for (const { stdout, stderr } of results) {
    expect(stdout + stderr).toContain("a\\u001b[2J");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  }
  expect(desk.readJson(`${text}.json`).spheres[0].label).toBe(text);
});

const hasScript = /util-linux/.test(spawnSync("script", ["--version"]).stdout ?? "");

test.concurrent.runIf(hasScript)("a terminal gets a live progress line", async ({ desk, expect }) => {
  desk.write("discs.json", discs);
  const flags = '--plugin "$PLUGIN" --strategy stepwise --time 80 --target 25 --out best.json';
  const line = `exec ${shellCommand} solve discs.json ${flags}`;
  const run = desk.launch("script", ["-qec", line, "/dev/null"], { env });
  await run.says(" s: height ");
  desk.write("go", "");
  const { status, stdout } = await run.ended;
  expect(status).toBe(0);
  expect(stdout).toContain("\r\u001b[K9 spheres, 2D paraboloid");
});
