// Each exported name is either for users, and in docs/api.md, or deprecated. Our packages share the rest by /internal.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const inside = (top) => readdirSync(join(root, top)).map((name) => `${top}/${name}`);
const packageFolders = [...inside("packages"), ...inside("apps")];

/** The files below a folder that are neither generated, installed nor frozen. */
const filesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|(api|dist|node_modules|fixtures|tarballs)$)/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)))
    .map((path) => path.replaceAll(sep, "/"));

/** The names that a declaration file exports, values and types, each with whether an editor shows it as deprecated. */
function exportsOf(path) {
  const text = read(path).replace(/\/\*.*?\*\/|^\/\/[^\n]*/gms, (comment) => (/@deprecated/.test(comment) ? "@" : ""));
  const passedOn = Array.from(text.matchAll(/^export (?:type )?\* from "(.*)\.js"/gm), ([, file]) =>
    exportsOf(relative(root, join(root, dirname(path), `${file}.d.ts`))),
  );
  const listed = Array.from(text.matchAll(/^export (?:type )?\{(.*?)\}/gms), ([, list]) => list.split(","))
    .flat()
    .filter((item) => item.trim())
    .map((item) => [/(\w+)\s*$/.exec(item)[1], item.includes("@")]);
  const declared = Array.from(
    text.matchAll(/^(@\n)?export (?:declare )?(?:abstract )?(?:class|const|enum|function|interface|type) (\w+)/gm),
    ([, mark, name]) => [name, mark !== undefined],
  );
  return new Map([...passedOn.flatMap((names) => [...names]), ...listed, ...declared]);
}

const typeFiles = (target) =>
  typeof target === "string" ? [] : target.types ? [target.types] : Object.values(target).flatMap(typeFiles);

/** The exports of each public entry point, under all of its conditions together. */
const entries = new Map(
  packageFolders.flatMap((folder) => {
    const { name, exports } = JSON.parse(read(`${folder}/package.json`));
    return Object.entries(exports)
      .filter(([subpath, target]) => subpath !== "./internal" && typeFiles(target).length > 0)
      .map(([subpath, target]) => [
        name + subpath.slice(1),
        new Map(typeFiles(target).flatMap((file) => [...exportsOf(`${folder}/${file}`)])),
      ]);
  }),
);

/** The names in the first column of each section's table. */
const documented = new Map(
  read("docs/api.md")
    .split(/^## /m)
    .slice(1)
    .map((section) => [
      /`(.*?)`/.exec(section)[1],
      (section.match(/^\|[^|]*/gm) ?? []).flatMap((cell) => cell.match(/(?<=`)\w+(?=`)/g) ?? []),
    ]),
);

/** What a text imports or passes on from other modules, as [specifier, name]. */
const importsIn = (text) =>
  Array.from(text.matchAll(/^(?:import|export) (?:type )?\{([^}]*)\} from "(.*?)"/gm)).flatMap(([, list, specifier]) =>
    Array.from(list.replace(/\/\*.*?\*\//gs, "").matchAll(/(?:^|,)\s*(?:type )?(\w+)/g), ([, name]) => [
      specifier,
      name,
    ]),
  );

const texts = filesIn(".")
  .filter((path) => /\.(ts|js|mjs|md)$/.test(path))
  .map((path) => ({ path, text: read(path) }));

test("docs/api.md has a section for each public entry point", () => {
  expect([...documented.keys()].sort()).toEqual([...entries.keys()].sort());
});

describe.each([...entries])("%s", (entry, names) => {
  test("has each name either in docs/api.md or deprecated", () => {
    const current = [...names].filter(([, isDeprecated]) => !isDeprecated).map(([name]) => name);
    expect(documented.get(entry)?.sort()).toEqual(current.sort());
  });

  test("exports no value that the reading of its declarations missed", async () => {
    expect([...names.keys()]).toEqual(expect.arrayContaining(Object.keys(await import(entry))));
  });
});

test("nothing of ours imports a deprecated name from a public entry point", () => {
  const found = texts.flatMap(({ path, text }) =>
    importsIn(text)
      .filter(([specifier, name]) => entries.get(specifier)?.get(name))
      .map(([specifier, name]) => `${path}: ${name} from ${specifier}`),
  );
  expect(found).toEqual([]);
});

test("no example, README or page of the manual imports /internal", () => {
  const importers = texts.filter(({ text }) => /["']@phipack\/[\w-]+\/internal["']/.test(text)).map(({ path }) => path);
  expect(importers).not.toEqual([]);
  expect(importers.filter((path) => !/^(packages|apps|test|bench)\/.*\.[jt]s$/.test(path))).toEqual([]);
});

test.each(packageFolders)("%s depends on the exact version of each package whose /internal it imports", (folder) => {
  const { dependencies = {} } = JSON.parse(read(`${folder}/package.json`));
  const shared = texts
    .filter(({ path }) => path.startsWith(`${folder}/src/`))
    .flatMap(({ text }) => text.match(/(?<=")@phipack\/[\w-]+(?=\/internal")/g) ?? []);
  expect(shared.filter((name) => dependencies[name] !== "workspace:*")).toEqual([]);
});

test("the links of docs/api.md lead to headings", () => {
  const anchorsOf = (page) =>
    Array.from(read(`docs/${page}`).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = Array.from(read("docs/api.md").matchAll(/\]\(([\w-]+\.md)#(.*?)\)/g), (match) => match.slice(1));
  expect(links.filter(([page, anchor]) => !anchorsOf(page).includes(anchor))).toEqual([]);
});

test("imports are read with their types, aliases and comments", () => {
  const text = 'import {\n  a as b,\n  /** c, d */ type E,\n} from "x";\nexport type { F } from "y";';
  expect(importsIn(text).join(" ")).toBe("x,a x,E y,F");
});
