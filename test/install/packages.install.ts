// Installs the packages as a user would, outside the checkout. The git URL gives the last commit, not the working tree.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { env } from "./environment.js";

const rootUrl = new URL("../../", import.meta.url);
const root = fileURLToPath(rootUrl);
const tarballs = readdirSync(join(root, "tarballs")).map((name) => join(root, "tarballs", name));
const smallProblems = JSON.parse(readFileSync(join(root, "test", "fixtures", "small-problems.json"), "utf8"));
const threeDiscs = 1 + 2 / Math.sqrt(3);

/** An empty project that installs these before its tests. */
function projectWith(packages: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), "phipack-install-"));
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", timeout: 380_000 });
  beforeAll(() => {
    writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
    run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  });
  afterAll(() => rmSync(cwd, { recursive: true }));
  return { cwd, run };
}

describe.each([
  ["tarballs", tarballs],
  ["a git URL", [`git+${rootUrl.href.slice(0, -1)}`]],
])("the command from %s", (_, packages) => {
  const { cwd, run } = projectWith(packages);
  const command = join(cwd, "node_modules", ".bin", "phipack");
  const solve = (...flags: string[]) => {
    writeFileSync(join(cwd, "wires.csv"), "diameter,count\n2,3\n");
    const usual = "solve wires.csv --container ball --dimension 2 --starts 2 --seed 1 --workers 2 --json".split(" ");
    return JSON.parse(run(command, ...usual, ...flags));
  };

  test.each([
    ["search", "highs"],
    ["fdm", "highs"],
    ["fdm", "js"],
  ])("solves with %s and %s", (strategy, lp) => {
    expect(solve("--strategy", strategy, "--lp", lp)).toMatchObject({ strategy, size: expect.closeTo(threeDiscs, 6) });
  });

  test.each([
    ["smallest", "smallest", { format: "phipack-solution/1" }],
    ["fit", "fit", { size: 2.772, stopReason: "optimal" }],
    ["fill", "fill, in an outline with a pin", { value: expect.toSatisfy((value) => value > 15) }],
    ["fewest", "fewest", { bins: expect.toSatisfy((bins) => bins <= 4) }],
    ["fit", "random", { density: expect.closeTo(0.6, 6) }],
  ])("answers the goal %s for the problem %j", (goal, name, answer) => {
    writeFileSync(join(cwd, "problem.json"), JSON.stringify(smallProblems[name]));
    run(command, ..."solve problem.json --starts 2 --seed 1 --out answer.json --out answer.svg".split(" "));
    const solution = JSON.parse(readFileSync(join(cwd, "answer.json"), "utf8"));
    expect(solution).toMatchObject(answer);
    expect(solution.problem.goal ?? "smallest").toBe(goal);
    expect(run(command, "verify", "answer.json")).toMatch(/: feasible\n/);
  });

  test("reads a drawing", () => {
    writeFileSync(
      join(cwd, "plate.svg"),
      '<svg xmlns="http://www.w3.org/2000/svg"><rect width="6.1" height="2.1"/></svg>',
    );
    const plate = JSON.parse(run(command, ..."solve --radius 1 --container plate.svg --starts 1 --json".split(" ")));
    expect(plate.spheres).toHaveLength(3);
  });

  test("draws and verifies", () => {
    solve("--strategy", "fdm", "--out", "best.json", "--out", "best.png", "--out", "best.html");
    expect(readFileSync(join(cwd, "best.png"), "latin1")).toMatch(/^.PNG/);
    expect(readFileSync(join(cwd, "best.html"), "utf8")).toContain("<script");
    expect(run(command, "verify", "best.json")).toMatch(/local minimum +yes/);
  });

  test("serves the playground", async () => {
    const server = spawn(command, ["web"], { cwd, env });
    onTestFinished(() => void server.kill());
    const [said] = await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]);
    const response = await fetch(String(/http:\S+/.exec(String(said))));
    expect(await response.text()).toContain("<script");
  });
});

describe("a TypeScript program with only the packages that it needs", () => {
  const chosen = tarballs.filter((file) => /phipack-(core|geometry|containers|strategy-fdm|lp-highs)-\d/.test(file));
  const { cwd, run } = projectWith(chosen);

  test("compiles and packs spheres", () => {
    copyFileSync(new URL("./fixtures/program.ts", import.meta.url), join(cwd, "program.ts"));
    run(join(root, "node_modules", ".bin", "tsc"), "program.ts", "--strict", "--module", "nodenext");
    expect(Number(run(process.execPath, "program.js"))).toBeCloseTo(threeDiscs, 6);
    expect(readdirSync(join(cwd, "node_modules", "@phipack"))).toHaveLength(5);
  });

  test.each(["LICENSE", "README.md"])("gets each package's %s", (file) => {
    const scope = join(cwd, "node_modules", "@phipack");
    expect(readdirSync(scope).filter((name) => !existsSync(join(scope, name, file)))).toEqual([]);
  });
});
