// Every ```ts block of every README and docs page is a module that must compile and run.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksOf } from "./blocks.js";

const root = fileURLToPath(new URL("../", import.meta.url));
const inside = (top: string) => readdirSync(join(root, top)).map((name) => `${top}/${name}`);
const pages = [".", "bench", "examples", ...inside("packages"), ...inside("apps")]
  .map((folder) => `${folder}/README.md`)
  .concat(inside("docs"), inside("docs/jobs"))
  .filter((page) => page.endsWith(".md") && existsSync(join(root, page)))
  .map((page) => ({ page, text: readFileSync(join(root, page), "utf8") }));

// A block whose first line is a comment with a file name gets that name, so that later blocks can import it.
const blocks = pages.flatMap(({ page }) =>
  blocksOf(page, "ts").map((code, at) => {
    const name = /^\/\/ ([\w-]+)\.ts\n/.exec(code)?.[1] ?? `block-${at + 1}`;
    return { module: `${page.replace(/\W+/g, "_")}/${name}`, code };
  }),
);

// Below test/, where every published package can be imported by name.
const scratch = mkdtempSync(join(root, "test", ".docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

async function node(args: string[], cwd: string) {
  const failure = await promisify(execFile)(process.execPath, args, { cwd, timeout: 100_000 }).then(
    () => undefined,
    (error) => `${error.message}${error.stdout}`,
  );
  expect(failure).toBeUndefined();
}

beforeAll(async () => {
  for (const { module, code } of blocks) {
    mkdirSync(dirname(join(scratch, module)), { recursive: true });
    writeFileSync(join(scratch, `${module}.ts`), code);
  }
  const compilerOptions = { module: "nodenext", moduleResolution: "nodenext", declaration: false };
  writeFileSync(
    join(scratch, "tsconfig.json"),
    JSON.stringify({ extends: "../../tsconfig.base.json", compilerOptions }),
  );
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  await node([join(typescript, "bin", "tsc")], scratch);
});

test("every library's README has an example", () => {
  const without = inside("packages").filter(
    (folder) => !blocks.some((b) => b.module.startsWith(folder.replace(/\W/g, "_"))),
  );
  expect(without).toEqual([]);
});

// queue/program.test.ts runs the one that needs a Redis server.
test.each(blocks.filter(({ module }) => module !== "packages_queue_README_md/block-1"))("$module runs", ({ module }) =>
  node([join(scratch, `${module}.js`)], dirname(join(scratch, module))),
);

test.each(pages)("the links in $page lead somewhere", ({ page, text }) => {
  const links = Array.from(text.matchAll(/\]\((?!\w+:|#)([^)#]+)[^)]*\)/g), (match) => match[1]);
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
