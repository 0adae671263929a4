// Programs and plugins written against a release go on compiling and working, and its files go on opening whole.
// The stored ones are never edited.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { exportSolution, readProblem, readSolution, solve, verify } from "phipack";
import { afterAll, beforeAll, expect, test } from "vitest";
import { command } from "./cli/harness.js";

const release = fileURLToPath(new URL("./fixtures/released/0.1.0", import.meta.url));
const file = (name) => join(release, "files", name);
const text = (name) => readFileSync(file(name), "utf8");
const names = JSON.parse(readFileSync(join(release, "names.json"), "utf8"));

// Below test/, where every published package can be imported by name.
const scratch = mkdtempSync(fileURLToPath(new URL("./.scratch-", import.meta.url)));
const built = join(scratch, "dist");
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: built, timeout: 100_000 });
let compilerErrors = "";

beforeAll(async () => {
  cpSync(release, scratch, { recursive: true });
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  await promisify(execFile)(process.execPath, [tsc], { cwd: scratch }).catch((error) => {
    compilerErrors = error.stdout || error.message;
  });
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("the programs and plugins compile under strict TypeScript", () => expect(compilerErrors).toBe(""));

test.each([
  ["readme", /^height \d/],
  ["narrow", /^$/],
  ["progress", / target\n$/],
  ["files", /^true /],
  ["use-containers", /\d/],
  ["use-core", /\d/],
  ["use-darts", /^\d/],
  ["use-dome", /in 3D the dome/],
  ["use-geometry", /^true/],
  ["use-io", /^mm .*diameter: 2\.5, count: 7/s],
  ["use-lp-highs", /\d/],
  ["use-lp-js", /\d/],
  ["use-render", /<svg/],
  ["use-solver", /^2\.1547/],
  ["use-strategy-fdm", /\d/],
  ["use-strategy-search", /\d/],
])("the program %s runs", async (name, output) => {
  expect((await node(`${name}.js`)).stdout).toMatch(output);
});

// Three discs of radius 1 in a ball need 1 + 2/√3, and one in a dome needs 2.
test.each([
  ["polygon", "--container polygon:sides=4 --dimension 2", 4, 2],
  ["polygon", "--container prism:sides=4,apothem=1.0001 --dimension 3", 2, 4],
  ["dome", "--container dome --dimension 3", 1, 2],
  ["yalps", "--container ball --dimension 2 --strategy fdm --lp yalps", 3, 1 + 2 / Math.sqrt(3)],
])("the plugin %s serves the command: %s", async (name, flags, count, size) => {
  const line = `solve - --plugin ./${name}.js ${flags} --starts 2 --seed 1 --workers 1 --json`;
  const run = node(command, ...line.split(" "));
  run.child.stdin.end(`radius,count\n1,${count}\n`);
  expect(JSON.parse((await run).stdout)).toMatchObject({ format: "phipack-solution/1", size: expect.closeTo(size, 4) });
});

test.each(Object.entries(names.exports))("%s has its exports", async (entry, exports) => {
  expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(exports));
});

test.each(Object.entries(names.flags))("%s has its flags", async (name, flags) => {
  const { stdout } = await node(command, name, "--help");
  expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
});

const solutions = readdirSync(join(release, "files")).filter((name) => /^\w+\.json$/.test(name));

test.each(solutions)("%s is feasible, is written back whole, and can be resumed", async (name) => {
  const plugins = (await import(pathToFileURL(join(built, "polygon.js")).href)).default;
  const stored = JSON.parse(text(name));
  const { arrangement, literals } = readSolution(text(name));
  expect(verify(arrangement, { literals, plugins })).toMatchObject({
    feasible: true,
    verification: stored.verification,
  });
  expect(JSON.parse(String(await exportSolution(arrangement, ".json", { plugins })))).toEqual(stored);
  const resumed = await solve(readProblem(text(name)), { plugins, resume: arrangement, target: stored.size });
  const { format, problem, size, spheres } = stored;
  expect(JSON.parse(JSON.stringify(resumed))).toMatchObject({ format, problem, size, spheres });
});

test.each([
  ["dish.problem.json", "dish.json", {}],
  ["drawn.problem.json", "drawn.json", {}],
  ["wires.csv", "wires.json", { container: { type: "ball" }, dimension: 2 }],
])("%s is still the problem of %s", (name, solution, options) => {
  expect(readProblem(text(name), options)).toEqual(JSON.parse(text(solution)).problem);
});

test("an exported table gives its spheres back", () => {
  const { spheres } = JSON.parse(text("wires.json"));
  const problem = readProblem(text("wires.export.csv"), { container: { type: "ball" }, dimension: 2 });
  expect([problem.unit, problem.spheres]).toEqual(["mm", spheres.map(({ radius, label }) => ({ radius, label }))]);
});

test.each(["drawn", "wires"])("%s.pac holds its solution", (name) => {
  const { arrangement, literals } = readSolution(text(`${name}.pac`));
  const { size, spheres } = JSON.parse(text(`${name}.json`));
  expect(arrangement).toMatchObject({ size, spheres: spheres.map(({ radius, center }) => ({ radius, center })) });
  expect(verify(arrangement, { literals }).feasible).toBe(true);
});

test("each distribution draws the same 10,000 spheres", () => {
  const problem = JSON.parse(text("drawn.problem.json"));
  const rows = problem.spheres.map((row) => ({ ...row, count: 10_000 }));
  const { spheres } = readProblem(JSON.stringify({ ...problem, spheres: rows }));
  expect(createHash("sha256").update(JSON.stringify(spheres)).digest("hex").slice(0, 16)).toBe("c6b13f8e068102e8");
});
