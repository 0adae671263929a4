import { limits } from "@phipack/core";
import { expect, test } from "vitest";
import { dataFormats, expandDistributions, readProblem, readSolution } from "../src/index.js";
import { arrange, inBall, readTable, refusal, write } from "./support.js";

const { count } = limits;

// More than a call can take as arguments. bench/src/scale.ts goes on to the limit.
test("150,000 spheres are written in every format of text, and read back", () => {
  const count = 150_000;
  const rows = Array.from({ length: count }, (_, i) => [1, 1 + 2 * (i % 500), 1 + 2 * Math.floor(i / 500)]);
  const cube = arrange({ type: "cube" }, 1000, rows);
  const formats = dataFormats.filter(({ extension }) => extension !== ".stl");
  const files = Object.fromEntries(formats.map(({ extension }) => [extension, write(extension, cube)]));
  for (const text of Object.values(files)) expect(text.split("\n").length).toBeGreaterThan(count);
  for (const text of [files[".json"], files[".pac"]]) {
    expect(readSolution(text).arrangement.spheres[count - 1]).toEqual(cube.spheres[count - 1]);
  }
  expect(readTable(files[".csv"]).spheres).toHaveLength(count);
});

const drawn = { radius: { distribution: "uniform", min: 1, max: 2 }, count };

test.for([
  ["counts that add up", () => readTable(`radius,count\n1,${count}\n2,1\n`)],
  ["lines", () => readTable(`radius\n${"1\n".repeat(count + 1000)}`)],
  ["JSON rows", () => readProblem(`{"spheres": [${'{"radius": 1},'.repeat(4 * count)}`)],
  ["distributions", () => expandDistributions({ ...inBall, spheres: new Array(4000).fill(drawn) })],
])("too many %s are refused by the limit", ([, read]) => {
  expect(refusal(read).message).toContain(`limit of ${count}`);
});

test("too many bytes, or too long a line, are refused by the limit", () => {
  expect(refusal(() => readProblem(new Uint8Array(limits.fileBytes + 1))).message).toContain("limit of 1500 MiB");
  expect(refusal(() => readProblem(new Uint8Array(501 * 2 ** 20))).message).toMatch(/Only JSON .* more than 500 MiB/);
  expect(refusal(() => readTable("1,".repeat(1e6))).message).toMatch(/characters on line 1 than the limit/);
});
