import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { rename } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { checkWritable, readInput, writeAtomically } from "../src/node/index.js";

vi.mock("node:fs/promises", { spy: true });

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
  fs.truncateSync(at("a"), 3e9);
  await expect(readInput(at("a"))).rejects.toThrow("limit of 1500 MiB");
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

test("keeps hard links, whether the file grows or shrinks", async () => {
  fs.writeFileSync(at("a"), "old text");
  fs.linkSync(at("a"), at("b"));
  for (const text of ["a much longer text", "short"]) {
    await writeAtomically(at("a"), text);
    expect([fs.readFileSync(at("b"), "utf8"), fs.statSync(at("a")).nlink]).toEqual([text, 2]);
  }
  expect(fs.readdirSync(directory)).toEqual(["a", "b"]);
});

// Only root can make a file of another owner.
test.runIf(process.getuid?.() === 0).for([0, 2000])("keeps the owner when user %i writes", (user) => {
  fs.chmodSync(directory, 0o777);
  fs.writeFileSync(at("a"), "old");
  fs.chmodSync(at("a"), 0o666);
  fs.chownSync(at("a"), 1234, 5678);
  const program = `const { writeAtomically } = await import("${new URL("../dist/node/index.js", import.meta.url)}");
    process.setuid(${user});
    await writeAtomically("a", "new");`;
  execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd: directory });
  expect(fs.statSync(at("a"))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100666 });
  expect([fs.readFileSync(at("a"), "utf8"), fs.readdirSync(directory)]).toEqual(["new", ["a"]]);
});

const busy = (code) => Object.assign(new Error(code), { code });

test("on Windows, renames again while another program has the file open", async () => {
  const { platform } = process;
  Object.defineProperty(process, "platform", { value: "win32" });
  onTestFinished(() => void Object.defineProperty(process, "platform", { value: platform }));
  fs.writeFileSync(at("a"), "old");
  const before = fs.statSync(at("a")).ino;
  for (const code of ["EPERM", "EBUSY", "EACCES"]) vi.mocked(rename).mockRejectedValueOnce(busy(code));
  await writeAtomically(at("a"), "new");
  expect([fs.readFileSync(at("a"), "utf8"), fs.readdirSync(directory)]).toEqual(["new", ["a"]]);
  expect(fs.statSync(at("a")).ino).not.toBe(before);
});

test("writes into a file that cannot be replaced, as one mounted into a container", async () => {
  fs.writeFileSync(at("a"), "old");
  vi.mocked(rename).mockRejectedValueOnce(busy("EBUSY"));
  await writeAtomically(at("a"), "new");
  expect([fs.readFileSync(at("a"), "utf8"), fs.readdirSync(directory)]).toEqual(["new", ["a"]]);
});

test("a pipe waits for its reader and takes any amount, and a reader that leaves is an error", async () => {
  execFileSync("mkfifo", [at("pipe")]);
  const data = "x".repeat(1e6);
  const written = writeAtomically(at("pipe"), data);
  expect(await readInput(at("pipe"))).toHaveLength(data.length);
  await written;
  spawn("head", ["-c", "1", at("pipe")]);
  await expect(writeAtomically(at("pipe"), data)).rejects.toThrow(/^Cannot write .*broken pipe/);
});

test("text in pieces is written whole, through a hard link too, and a failure on the way leaves the old file", async () => {
  function* pieces(fails = false) {
    yield* ["é".repeat(2 ** 20), "end"];
    if (fails) throw new Error("no more");
  }
  fs.writeFileSync(at("a"), "old".repeat(2 ** 20));
  fs.linkSync(at("a"), at("b"));
  await expect(writeAtomically(at("a"), pieces(true))).rejects.toThrow("no more");
  expect(fs.statSync(at("b")).size).toBe(3 * 2 ** 20);
  await writeAtomically(at("a"), pieces());
  expect(fs.readFileSync(at("b"), "utf8") === [...pieces()].join("")).toBe(true);
  expect(fs.readdirSync(directory)).toEqual(["a", "b"]);
});
