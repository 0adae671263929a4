import { fileURLToPath } from "node:url";
import { plugin, refusal, test } from "./harness.js";

const polygons = fileURLToPath(new URL("../../examples/dist/polygon.js", import.meta.url));

/** What is said of each plugin in broken.js. */
const findings = {
  gradient: /gradient\[0\] = 0\.3003 at \(2\.665, -8\.464\), but phi has the slope -0\.3003\./,
  "no-distance": /its gradient has length 2, not 1\. Make phi the true distance/,
  "inside-out": /gives phi = -10 at \(0, 0\).*positive inside/,
  "not-a-number": /no finite number in sizeGradient/,
  typo: /It threw TypeError: .* \(at broken\.js:\d+\)/,
  volume: /is 314\.2, but the walls enclose about 15\d/,
  "fixed-volume": /volume must grow/,
  bounds: /Widen low\[0\]/,
  "no-bounds": /needs bounds, a function/,
  nowhere: /No such shape.*refuses all that was tried/s,
  exits: /process\.exit/,
  "async-create": /create returns is a promise/,
  overlap: /sphere 0 is too near to sphere 1, by 1\.75\./,
  outside: /sphere 4 is too near to a wall of the cube, by 30\.5\./,
  "no-clearance": /FAILED: keeps clearances/,
  "math-random": /no Math\.random/,
  nothing: /ended with no feasible result/,
  "plain-array": /needs centers, a Float64Array of 10 numbers/,
  "async-run": /Make it a generator/,
  "trusts-initial": /FAILED: copes with an initial packing/,
  sorts: /changed its instance/,
  "on-pin": /too near to a pinned sphere/,
  "on-image": /take away honoursPeriodic/,
  "bed-size": /size 7\.92, but must be made for instance\.size, which is 8/,
  floats: /Nothing holds up sphere 0/,
  overfills: /placed \(4, 0\) of the kinds/,
  "no-uses-lp": /needs an LP solver/,
  minimises: /x is worth 0, but the optimum is 1100/,
  objective: /objective is 1100\.01\. .* which is 1100\./,
  "never-infeasible": /"unbounded", where "infeasible" is right/,
  "async-solve": /solve returns is a promise/,
};

test.concurrent("each fault is found, and told once", async ({ desk, expect }) => {
  const { status, stdout, stderr } = await desk.run("check-plugin", { more: [plugin("broken.js")] });
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  const sections = stdout.split(/^(?=\S)/m);
  for (const [name, finding] of Object.entries(findings)) {
    const report = sections.filter((section) => new RegExp(`^.* ${name}[,\n]`).test(section)).join("");
    expect(report).toMatch(finding);
    expect(report.match(/FAILED/g), report).toHaveLength(1);
  }
  expect(sections.at(-1)).toBe("31 of 31 plugins failed.\n");
});

test.concurrent("a container passes in the dimensions that it does not refuse", async ({ desk, expect }) => {
  const { status, stdout } = await desk.run("check-plugin", { more: [polygons] });
  expect(stdout).toContain(
    "polygon, in 2D\n  Checks: 10 passed\nContainer polygon, in 3D\n  Does not apply: dimension",
  );
  expect([status, stdout.split("\n").at(-2)]).toEqual([0, "2 plugins passed."]);
});

test.concurrent("a container that is defined by a distance passes only if that is true", async ({ desk, expect }) => {
  const { stdout } = await desk.run("check-plugin", { more: [plugin("defined.js")] });
  expect(stdout).toMatch(/^Container disc, in 2D\n {2}Checks: 10 passed\nContainer halved.*length 0\.5, not 1/s);
});

test.concurrent("flags choose the container, its parameters and the dimension", async ({ desk, expect }) => {
  const check = (sides) =>
    desk.run(`check-plugin --container polygon:sides=${sides} --dimension 2`, { more: [polygons] });
  const stdout = "Container polygon, in 2D\n  Checks: 10 passed\n\n1 plugin passed.\n";
  expect(await check(7)).toEqual({ status: 0, stdout, stderr: "" });
  expect(await check(2)).toMatchObject({ status: 2, stdout: expect.stringContaining("sides") });
});

test.concurrent("a plugin that never returns is stopped, in its own dimension", async ({ desk, expect }) => {
  const members = 'kind: "container", name: "endless", summary: "", sizeName: "", parameters: [], dimension: 4';
  desk.write("endless.mjs", `export default { ${members}, create() { for (;;); } };`);
  const stdout = expect.stringMatching(/^Container endless, in 4D\n.*had not returned after 0\.1 s/s);
  expect(await desk.run("check-plugin endless.mjs --time 0.1")).toEqual({ status: 1, stdout, stderr: "" });
});

test.concurrent.for([
  ["missing.mjs", /missing\.mjs/],
  ["bare.mjs", /needs run, a function/],
  ["bare.mjs --time 0", /--time must be a positive/],
  ["bare.mjs --dimension 1", /dimension must be/],
])("refuses `check-plugin %s`", async ([line, cause], { desk, expect }) => {
  desk.write("bare.mjs", 'export default { kind: "strategy", name: "bare", summary: "" };');
  expect(await desk.run(`check-plugin ${line}`)).toEqual(refusal(expect, cause));
});
