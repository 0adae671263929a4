// Programs and plugins written against a release go on compiling and working, and its files go on opening whole.
// The stored ones are never edited.
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { exportSolution, readAnyProblem, readSolution, solve, verify } from "phipack";
import { afterAll, beforeAll, expect, test } from "vitest";
import { command } from "../cli/harness.js";

const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");

/**
 * Compiles a copy of a release's folder, and adds the tests that every release has. `pluginModule` names the program
 * that exports the containers which its solutions need.
 */
export function testRelease(version, pluginModule) {
  const stored = fileURLToPath(new URL(`../fixtures/released/${version}`, import.meta.url));
  // Below test/, where every published package can be imported by name.
  const copy = mkdtempSync(fileURLToPath(new URL("../.scratch-", import.meta.url)));
  cpSync(stored, copy, { recursive: true });
  afterAll(() => rmSync(copy, { recursive: true }));

  const read = (path) => readFileSync(join(copy, path), "utf8");
  const text = (name) => read(join("files", name));
  const files = (pattern) => readdirSync(join(stored, "files")).filter((name) => pattern.test(name));
  const node = (args, input, cwd = copy) =>
    new Promise((resolve) => {
      const child = execFile(process.execPath, args, { cwd, timeout: 100_000 }, (_, stdout, stderr) =>
        resolve({ status: child.exitCode, stdout, stderr }),
      );
      child.stdin.end(input);
    });
  const runCommand = (line, input) => node([command, ...line.split(" ")], input);

  /** Gives what a program prints, and fails if the program does. */
  async function runProgram(name) {
    const { status, stdout, stderr } = await node([`${name}.js`], "", join(copy, "dist"));
    expect(status, stderr).toBe(0);
    return stdout;
  }

  const compiling = node([tsc]);
  beforeAll(() => compiling);
  test("the programs and plugins compile under strict TypeScript", async () => {
    expect(await compiling).toMatchObject({ stdout: "", status: 0 });
  });

  const names = JSON.parse(read("names.json"));

  test.each(Object.entries(names.exports))("%s has its exports", async (entry, exports) => {
    expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(exports));
  });

  test.each(Object.entries(names.flags))("%s has its flags", async (name, flags) => {
    const { stdout } = await runCommand(`${name} --help`);
    expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
  });

  test.each(files(/^\w+\.json$/))("%s is feasible, is written back whole, and can be resumed", async (name) => {
    const plugins = pluginModule && (await import(pathToFileURL(join(copy, "dist", pluginModule)).href)).default;
    const solution = JSON.parse(text(name));
    const { format, problem, size, spheres, value, bins, verification } = solution;
    const { arrangement, literals } = readSolution(text(name));
    expect(verify(arrangement, { literals, plugins })).toMatchObject({ feasible: true, verification });
    expect(JSON.parse(String(await exportSolution(arrangement, ".json", { plugins })))).toEqual(solution);
    const target = problem.goal === "fit" ? undefined : (value ?? bins ?? size);
    const resumed = await solve(readAnyProblem(text(name)), { plugins, resume: arrangement, target });
    expect(JSON.parse(JSON.stringify(resumed))).toMatchObject({ format, problem, size, spheres });
  });

  return { names, read, text, files, runProgram, runCommand };
}
