import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const at = (path) => new URL(`../${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8");

test("docs/errors.md lists every code, and no other", () => {
  // The compiler holds every error and note to this type.
  const [union] = /export type Code =[^;]*;/.exec(read("packages/core/src/notice.ts"));
  const codes = Array.from(union.matchAll(/"(.*?)"/g), ([, code]) => code);
  const tables = read("docs/errors.md").match(/^## Codes.*?(?=^## |$(?!\n))/gms);
  const listed = Array.from(tables.join("\n").matchAll(/^\| `(.*?)`/gm), ([, code]) => code);
  expect(codes).toContain("bad-value");
  expect(listed.sort()).toEqual(codes.sort());
});

test.for(["core", "geometry", "containers", "io", "strategy-fdm"])("no message of %s names a flag", (name) => {
  const folder = `packages/${name}/src`;
  // A format's summary is the command's help, and no message.
  const files = readdirSync(at(folder), { recursive: true }).filter((file) => /^(?!formats).*\.ts$/.test(file));
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter((file) => /["`].*[ "`]--[a-z]+\b/.test(read(`${folder}/${file}`)))).toEqual([]);
});
