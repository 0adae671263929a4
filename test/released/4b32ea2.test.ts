import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readDrawing } from "@phipack/io/drawing";
import { previewProblem } from "@phipack/solver";
import { builtins, exportSolution, readAnyProblem, readSolution } from "phipack";
import { expect, test } from "vitest";
import { testRelease } from "./release.js";

const { names, read, text, files, runProgram, runCommand } = testRelease("4b32ea2");
const solutionOf = (name) => JSON.parse(text(`${name.split(".")[0]}.json`));

test.each([
  "every-name",
  "narrow",
  "use-core",
  "use-executors",
  "use-files",
  "use-geometry",
  "use-goals",
  "use-plugins",
])("the program %s runs", async (name) => {
  expect(await runProgram(name)).toBe("");
});

test("phipack has its exports in a browser", async () => {
  const manifest = new URL("../../packages/phipack/package.json", import.meta.url);
  const entry = JSON.parse(readFileSync(manifest, "utf8")).exports["."].default.default;
  const exports = Object.keys(await import(new URL(entry, manifest).href));
  expect(exports).toEqual(expect.arrayContaining(names.browserExports.phipack));
});

test.each(names.files)("%s can be found", (name) => {
  expect(existsSync(createRequire(import.meta.url).resolve(name))).toBe(true);
});

/** In commands.json, `{ "about": x }` stands for a number near x, and `{ "length": n }` for any list of n. */
function toMatcher(_key, value) {
  if (value.about !== undefined) return expect.closeTo(value.about, 4);
  if (value.constructor === Object && "length" in value) return Array.from(value, () => expect.anything());
  return value;
}

// What a command writes is on standard output, unless its entry names a file.
test.for(JSON.parse(read("commands.json"), toMatcher).map((entry) => [entry.line, entry]))(
  "phipack %s",
  async ([line, { status, file, json, holds }]) => {
    const result = await runCommand(line);
    expect(result.status, result.stderr).toBe(status);
    const written = file ? read(file) : result.stdout;
    if (json) expect(JSON.parse(written)).toMatchObject(json);
    if (holds) expect(written).toContain(holds);
  },
);

test.each(files(/\.problem\.json$/))("%s is still the problem of its solution", (name) => {
  const { problem } = previewProblem(readAnyProblem(text(name)), builtins);
  const stored = solutionOf(name).problem;
  // A solution lists only the first draws of a distribution's run.
  const spheres = problem.spheres.filter(({ run }, row) => run === undefined || row < stored.spheres.length);
  expect({ ...problem, spheres }).toEqual(stored);
});

test.each(files(/\.(csv|xyz|xyzr|lmp|pac)$/))("%s gives its spheres back", (name) => {
  const { problem, spheres } = solutionOf(name);
  const { arrangement } = readSolution(text(name), { fileName: name, dimension: problem.dimension, enclose: true });
  expect(arrangement.spheres).toMatchObject(spheres.map(({ radius, center }) => ({ radius, center })));
});

test("an exported table gives its pins back", () => {
  const { problem } = solutionOf("pins");
  const { spheres } = readAnyProblem(text("pins.csv"), { container: problem.container, dimension: 3, pin: true });
  const pinsOf = (rows) => rows.flatMap(({ center }) => center ?? []);
  expect(pinsOf(spheres)).toEqual(pinsOf(problem.spheres));
});

test("an exported drawing gives its outline back", () => {
  const { container, unit } = readDrawing(text("outline.dxf"), { fileName: "outline.dxf", layers: ["CONTAINER"] });
  const cornersOf = ({ points, holes }) => [points, ...holes].map((ring) => ring.map(String).sort());
  expect([unit, cornersOf(container)]).toEqual(["mm", cornersOf(solutionOf("outline").problem.container)]);
});

test.each(files(/\.(vtk|xyz|xyzr|lmp|pac)$/))("%s is still what its solution exports", async (name) => {
  expect(await exportSolution(solutionOf(name), name.slice(name.indexOf(".")))).toBe(text(name));
});

// Pinned circles and periodic images are among the circles. The notes are words, which may change.
test.each(files(/\.dxf$/))("%s has the circles that its solution exports", async (name) => {
  const circlesOf = (dxf) => dxf.match(/^CIRCLE\r?\n(?:.*\r?\n){10}/gm);
  expect(circlesOf(text(name)).length).toBeGreaterThanOrEqual(solutionOf(name).spheres.length);
  expect(circlesOf(await exportSolution(solutionOf(name), ".dxf"))).toEqual(circlesOf(text(name)));
});
