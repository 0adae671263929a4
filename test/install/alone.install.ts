// Installs what each package's README names into an empty project, and runs the README's example there.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { expect } from "vitest";
import { root } from "../../scripts/lib/run.js";
import { publishedPackages } from "../../scripts/lib/workspace.js";
import { blocksOf } from "../blocks.js";
import { test } from "../queue/harness.js";
import { env } from "./environment.js";

const packages = publishedPackages().map(({ folder, manifest: { name, version } }) => ({
  name,
  readme: `${relative(root, folder)}/README.md`,
  tarball: `file:${join(root, "tarballs", `${name.replace("@", "").replace("/", "-")}-${version}.tgz`)}`,
}));
/** These stand in for the registry. npm takes only those that something declares. */
const overrides = Object.fromEntries(packages.map(({ name, tarball }) => [name, tarball]));
const compilerFlags = `--strict --module nodenext --types node --typeRoots ${join(root, "node_modules", "@types")}`;

test.for(packages)("$name runs its README's example", async ({ name, readme }, { desk, redis }) => {
  const options = { cwd: desk.path(""), env: { ...env, REDIS_URL: redis.url }, timeout: 380_000 };
  const run = (command, ...args) =>
    promisify(execFile)(command, args, options).catch((error) => expect.fail(`${error.message}${error.stdout}`));
  const [install, commands] = blocksOf(readme, "sh");
  const named = /^npm install (.*)\n$/.exec(install)[1].split(" ");
  expect(named[0]).toBe(name);

  const dependencies = Object.fromEntries(named.map((each) => [each, overrides[each]]));
  desk.write("package.json", { private: true, type: "module", dependencies, overrides });
  // With this layout the example can import only what is named, and each of those only what it brings.
  await run("npm", "install", "--install-strategy=shallow", "--no-audit", "--no-fund", "--prefer-offline");
  const installed = readdirSync(desk.path("node_modules")).flatMap((top) =>
    top.startsWith("@") ? readdirSync(desk.path(`node_modules/${top}`)).map((inner) => `${top}/${inner}`) : top,
  );
  expect(installed.filter((each) => !each.startsWith(".")).sort()).toEqual(named.toSorted());

  const [example] = blocksOf(readme, "ts");
  if (example) {
    desk.write("example.ts", example);
    await run(join(root, "node_modules", ".bin", "tsc"), "example.ts", ...compilerFlags.split(" "));
  }
  const { stdout } = await (example ? run(process.execPath, "example.js") : run("sh", "-ec", commands));
  expect(stdout).not.toMatch(/^$|NaN|undefined|false/);
});
