// Fixed work must give the same centres on every version of Node. install/node-versions.install.ts runs two of them;
// this finds the one known cause of a difference in code that those runs do not reach.
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";

const packages = new URL("../packages/", import.meta.url);
// These only show or check a packing, or define the replacement.
const exempt = /^(render|testkit)\/|^io\/src\/formats\/|^core\/src\/numbers\/pow\.ts$|generated/;

/** Squares, square roots, whole powers of 2 and BigInts are exact on every engine. */
const unportable = /Math\.pow\b|(?<!(?<![\w.])(?:2|\d+n) )\*\*=? (?!(?:2|0\.5)(?![\d.e]))/;

function powersIn(code) {
  const lines = transformSync(code, { loader: "ts", legalComments: "none" }).code.split("\n");
  return lines.filter((line) => !/^\s*(\/\/|\/\*|\*)/.test(line) && unportable.test(line)).map((line) => line.trim());
}

test.each([
  ["y = x ** 3", 1],
  ["y = 10 ** k", 1],
  ["y = 1.2 ** k", 1],
  ["y = x ** 2.5", 1],
  ["y **= n", 1],
  ["y = Math.pow(x, 2)", 1],
  ["y = x ** 2 + 2 ** k + x ** 0.5; z = 10n ** k /** x ** 3 */", 0],
])("`%s` has %i such powers", (code, count) => expect(powersIn(code)).toHaveLength(count));

test("code that affects centres takes its powers from `pow`", () => {
  const sources = readdirSync(packages)
    .flatMap((name) =>
      readdirSync(new URL(`${name}/src`, packages), { recursive: true }).map((file) => `${name}/src/${file}`),
    )
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !exempt.test(file));
  expect(sources.length).toBeGreaterThan(100);
  const found = sources.flatMap((file) =>
    powersIn(readFileSync(new URL(file, packages), "utf8")).map((line) => `${file}: ${line}`),
  );
  expect(found).toEqual([]);
});
