import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { checkWritable, readInput, writeAtomically } from "../src/node/index.js";

let directory = "";
const at = (name) => join(directory, name);
beforeEach(() => {
  directory = fs.mkdtempSync(join(tmpdir(), "phipack-io-"));
});
afterEach(() => fs.rmSync(directory, { recursive: true }));

test("reads a file, and names what it cannot read", async () => {
  fs.writeFileSync(at("a"), "1\n");
  expect([...(await readInput(at("a")))]).toEqual([49, 10]);
  await expect(readInput(at("b"))).rejects.toThrow(`Cannot read ${at("b")}: there is no such file.`);
  await expect(readInput(directory)).rejects.toThrow("it is a directory");
  fs.truncateSync(at("a"), 2e9);
  await expect(readInput(at("a"))).rejects.toThrow("limit of 256 MiB");
});

test("checking a path changes nothing", async () => {
  fs.writeFileSync(at("old"), "old");
  await Promise.all([checkWritable(at("old")), checkWritable(at("new"))]);
  expect(fs.readdirSync(directory)).toEqual(["old"]);
  expect(fs.readFileSync(at("old"), "utf8")).toBe("old");
});

test.for([
  ["gone/a.json", "its directory does not exist"],
  [".", "it is a directory"],
  ["new.json/", "it is a directory"],
  ["file/a.json", "not a directory"],
  ["loop", "too many symbolic links"],
  ["a".repeat(300), "name too long"],
])("refuses to write %s", async ([name, cause]) => {
  fs.writeFileSync(at("file"), "");
  fs.symlinkSync("loop", at("loop"));
  const error = { name: "InputError", message: expect.stringContaining(cause) };
  await expect(checkWritable(at(name))).rejects.toMatchObject(error);
  await expect(writeAtomically(at(name), "")).rejects.toMatchObject(error);
});

test("replaces a file without touching its bytes, and keeps links and permissions", async () => {
  fs.symlinkSync("best.json", at("link"));
  await writeAtomically(at("link"), "first");
  fs.chmodSync(at("best.json"), 0o600);
  const reader = fs.openSync(at("best.json"));
  await writeAtomically(at("link"), Buffer.from("second"));
  expect(fs.readFileSync(reader, "utf8")).toBe("first");
  fs.closeSync(reader);
  expect(fs.readFileSync(at("best.json"), "utf8")).toBe("second");
  expect(fs.statSync(at("best.json")).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(directory)).toEqual(["best.json", "link"]);
});
