// The code of docs/python.md, with the command on the path.
import { chmodSync } from "node:fs";
import { delimiter } from "node:path";
import { expect } from "vitest";
import { blocksOf } from "./blocks.js";
import { command, test as deskTest, discs } from "./cli/harness.js";
import { need, python } from "./tools.js";

const [definitions, example] = blocksOf("docs/python.md", "python");

const test = deskTest.extend({
  /** Runs code after the page's definitions. `phipack` is a shell script that ends with the given line. */
  runPython: ({ desk, skip }, use) => {
    need(skip, "NumPy", python, "-c", "import numpy");
    const env = { PATH: `${desk.path("")}${delimiter}${process.env.PATH}`, NODE: process.execPath, MAIN: command };
    return use(async (code, line = 'exec "$NODE" "$MAIN" "$@"') => {
      desk.write("phipack", `#!/bin/sh\n${line}\n`);
      chmodSync(desk.path("phipack"), 0o755);
      desk.write("main.py", `${definitions}\ndiscs = json.loads('${JSON.stringify(discs)}')\n${code}`);
      return desk.launch(python, ["main.py"], { env }).ended;
    });
  },
});

test("the example gives arrays of a feasible packing, and hears that there is none", async ({ runPython }) => {
  const { stdout, stderr } = await runPython(`${example}
c, r = best["centers"], best["radii"]
gaps = np.linalg.norm(c[:, None] - c, axis=2) - r[:, None] - r
print(best["status"], (r == radii).all(), gaps[np.triu_indices(40, 1)].min() >= 0.05)`);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/^[\d.]+ \(40, 3\)\n.*proved impossible.*\n0 True True\n$/s);
});

test("a missed target gives the best packing, with its status", async ({ runPython }) => {
  const { stdout } = await runPython('s = solve(discs, starts=1, target=0.1)\nprint(s["status"], s["centers"].shape)');
  expect(stdout).toBe("1 (9, 2)\n");
});

test("bad input raises an error that names it", async ({ runPython }) => {
  const { stderr } = await runPython("solve(discs, wall_clearance=-1)");
  expect(stderr).toMatch(/\nValueError: .*clearance\.wall/);
});

test("an interrupted run gives the best so far", async ({ runPython }) => {
  // The checkpoint shows that the run is under way.
  const interrupting = '(until [ -e best.json ]; do sleep 0.1; done; kill $$) & exec "$NODE" "$MAIN" "$@"';
  const code = 's = solve(discs, time=100, out="best.json")\nprint(s["status"], s["stopReason"], s["centers"].shape)';
  expect((await runPython(code, interrupting)).stdout).toBe("130 interrupted (9, 2)\n");
});

test("any other status is an error", async ({ runPython }) => {
  expect((await runPython("solve(discs)", "exit 7")).stderr).toMatch(/\nRuntimeError: phipack ended with status 7/);
});
