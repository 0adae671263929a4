// A manifest may admit only versions that work.
import { readdirSync, readFileSync } from "node:fs";
import { minVersion, subset } from "semver";
import { expect, test } from "vitest";

const root = new URL("../", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(`${path}/package.json`, root), "utf8"));
const nested = ["packages", "apps"].flatMap((top) => readdirSync(new URL(top, root)).map((name) => `${top}/${name}`));
const lockfile = readFileSync(new URL("pnpm-lock.yaml", root), "utf8");

test.each([".", ...nested])("each range in %s starts at the version that the tests use", (folder) => {
  const { dependencies = {}, engines } = read(folder);
  const outside = Object.entries(dependencies).filter(([, range]) => !range.startsWith("workspace:"));
  const installed = outside.map(([name]) => [name, read(`${folder}/node_modules/${name}`).version]);
  expect(outside.map(([name, range]) => [name, minVersion(range).version])).toEqual(installed);
  expect(engines).toEqual(read(".").engines);
});

test("every dependency and tool runs on each version of Node that we admit", () => {
  const needs = Array.from(lockfile.matchAll(/^ +engines: \{node: '?([^',}]+)/gm), (match) => match[1]);
  expect(needs.length).toBeGreaterThan(100);
  expect(needs.filter((range) => !subset(read(".").engines.node, range))).toEqual([]);
});

test("the lockfile names no registry", () => {
  expect(lockfile).not.toMatch(/tarball:|registry:/);
});
