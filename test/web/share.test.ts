import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { commandFor } from "../../apps/web/site/share/command.js";
import { describeInBrowser, eventually } from "./browser.js";
import {
  button,
  drop,
  fill,
  firstPacking,
  headline,
  labelled,
  solveAndStop,
  usePlayground,
  verifiedSolution,
} from "./playground-page.js";

const url = usePlayground();
const main = fileURLToPath(new URL("../../apps/cli/dist/main.js", import.meta.url));
const awkward = `it's "$(touch made)" \`touch made\`; \\n %s`;

/** The problem that a shell solves for this command line, in a folder that holds only these files. */
function solvedBy(line, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "phipack-command-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const env = { ...process.env, NODE: process.execPath, MAIN: main };
  execFileSync("sh", ["-c", `phipack() { "$NODE" "$MAIN" "$@" --workers 1; }; ${line}`], { cwd, env, stdio: "pipe" });
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(files), "out.json"].sort());
  return JSON.parse(readFileSync(join(cwd, "out.json"), "utf8")).problem;
}

const cell = {
  dimension: 3,
  container: { type: "box", base: [9, 8] },
  goal: "fit",
  size: 7,
  periodic: [true, false, true],
};
const table = { fileName: `-${awkward}.csv`, input: "a,b\n2,3\n", columns: { diameter: "1", count: "2" } };

it.for([
  [
    "flags",
    { ...cell, unit: awkward, clearance: { pair: 0.1 }, spheres: [{ radius: 1, count: 2 }] },
    {},
    "--periodic xz",
  ],
  ["a table", { ...cell, spheres: [{ diameter: 2, count: 3 }] }, { table }, "--column diameter=1"],
  ["JSON", { ...cell, name: awkward, spheres: [{ radius: 1, label: "\u001b\u202e\n" }] }, {}, "\\u202e"],
])("the command states the same problem through %s, whatever its texts hold", ([, problem, sources, sign]) => {
  const { line } = commandFor(problem, sources, { strategy: "search", time: 30, seed: 1 }, "out.json");
  expect(line).toContain(sign);
  expect(solvedBy(line, sources.table && { [table.fileName]: table.input })).toEqual(problem);
});

describeInBrowser("sharing from the playground", (open) => {
  it("loses nothing in a reload, and solves the same problem from its link", async () => {
    const page = await open(url("cables"));
    await drop(page, "wires.csv", "Tag,OD (mm),Qty,Price\nred,3,4,secret\n");
    await page.getByText("wires.csv: 1 row").waitFor();
    await solveAndStop(page);
    const [solution, link] = [await verifiedSolution(page), page.url()];
    expect(await page.locator("#command").textContent()).toContain("solve wires.csv --container ball");
    await page.locator("#job-sheets").click();
    await fill(page, { "Sheet width": "", "Size, row 1": "half typed" });
    await page.reload();
    await eventually(() => labelled(page, "Size, row 1").inputValue()).toBe("half typed");
    await page.getByText("The form has changed").waitFor();
    await page.locator("#job-cables").click();
    await page.getByText("secret").waitFor();
    expect(await verifiedSolution(page)).toEqual(solution);
    await page.close();

    const other = await open(link);
    await eventually(() => labelled(other, "Label, row 1").inputValue()).toBe("red");
    await firstPacking(other);
    expect(await verifiedSolution(other)).toMatchObject({ problem: solution.problem, seed: 1 });
    await other.goto(link.slice(0, -9));
    await other.getByText("The link cannot be read").waitFor();
  });

  it("prints a report on one page, however long the cut list", async () => {
    const page = await open(url());
    const rows = Array.from({ length: 30 }, (_, at) => `${"part ".repeat(30)}${at},${100 + 9 * at},2`);
    await fill(page, { Question: "fewest", "Pasted table": ["label,diameter,count", ...rows].join("\n") });
    await solveAndStop(page);
    await page.evaluate(() => Object.assign(window, { print: () => document.body.classList.add("printed") }));
    await button(page, "Print a report").click();
    await page.locator("body.printed").waitFor();
    const report = await page.locator("#report").textContent();
    expect(report).toMatch(
      new RegExp(`${await headline(page)}.*Material used.*Cut list.*361.*in layout 1.*14 more sizes`),
    );
    for (const format of ["A4", "Letter"]) {
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
    }
  });

  it("works from a folder of a host that knows few media types", async () => {
    const site = new URL("../../apps/web/dist/site/", import.meta.url);
    const types = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
    const names = readdirSync(site, { recursive: true }).filter((name) => name.includes("."));
    const host = createServer((request, response) => {
      const name = names.find((one) => `/a b/c/${one}` === decodeURI(request.url).replace(/\/$/, "/index.html"));
      if (!name) return response.writeHead(404).end();
      response.setHeader("Content-Type", types[name.split(".").at(-1)] ?? "application/octet-stream");
      response.end(readFileSync(new URL(name, site)));
    });
    await once(host.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => host.close().closeAllConnections());
    const page = await open(`http://127.0.0.1:${host.address().port}/a%20b/c/`);
    await fill(page, { Question: "smallest", "Count, row 1": "2", Strategy: "fdm" });
    await solveAndStop(page);
    expect((await verifiedSolution(page)).spheres).toHaveLength(2);
  });
});
