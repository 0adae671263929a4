import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { builtins, readOrder, readStock } from "phipack";
import { loadProblem, loadResume } from "../../apps/cli/src/input/load.js";
import { refusal, test } from "./harness.js";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/orders/${name}`, import.meta.url));
const read = (name, options) => readOrder(readFileSync(fixture(name)), options);
const sheet = { container: { type: "rectangle", sides: [1250, 2500] }, goal: "fewest" };
const cables = "Conduit,Class,OD (in),ID (in),Weight (kg)\nA,Power,2,1,3\nB,Signal,1,,2\n";
const quick = "--starts 1 --seed 1 --workers 1 --json";

test("a pipe's bore comes from its wall, and its mass from its length", ({ expect }) => {
  const { spheres, massUnit } = read("heavy-pipes.csv", { ...sheet, nest: true, maxMass: 26500 });
  expect(spheres.map((row) => row.innerDiameter)).toEqual([590.94, 387.34, 254.46, 154.08, 102.26]);
  expect([massUnit, ...spheres.map((row) => row.mass)]).toEqual(["kg", 1664.98, 1100.94, 711.54, 333.94, 189.98]);
});

test("a plate's thickness groups the parts, and is no wall", ({ expect }) => {
  const { spheres } = read("two-materials.csv", { ...sheet, nest: true, groupBy: ["Material", "Thickness (mm)"] });
  expect(spheres.map((row) => row.innerDiameter)).toEqual([221.5, 116, undefined, undefined, undefined]);
  expect(spheres.map((row) => row.group)).toEqual([...new Array(4).fill("S235 / 10"), "316L / 6"]);
});

test("a catalogue of conduits serves every conduit of a schedule", ({ expect }) => {
  const groupBy = ["Conduit"];
  const stock = readStock(readFileSync(fixture("conduits.csv")), { groupBy });
  const order = read("conduit-schedule.csv", { groupBy, stock });
  expect(order.stock[0]).toEqual({ name: "M25", container: { type: "ball" }, size: 10.7, cost: 1.1 });
  expect(order).toMatchObject({ dimension: 2, spheres: { 0: { group: "C-101" }, 5: { group: "C-103" } } });
});

test("equal discs need only their stock, and a plan for stock can be resumed", async ({ desk, expect }) => {
  const flags = { diameter: 500, count: 1, stock: fixture("pallets.csv") };
  const problem = await loadProblem(undefined, flags, builtins);
  expect(problem).toMatchObject({ unit: "mm", dimension: 2, stock: [{ cost: 9 }, { cost: 12 }] });
  const spheres = [{ radius: 250, center: [250, 250], row: 0, bin: 0 }];
  desk.write("plan.json", { format: "phipack-solution/3", problem, stock: [1], spheres });
  expect(await loadProblem(desk.path("plan.json"), {}, builtins)).toEqual(problem);
  expect(await loadResume(desk.path("plan.json"), problem, {}, builtins)).toMatchObject({ stock: [1], spheres });
  desk.write("bed.csv", "x,y,r\n250,250,250\n");
  await expect(loadResume(desk.path("bed.csv"), problem, {}, builtins)).rejects.toThrow(/which stock/);
});

test.concurrent("every flag reaches the problem", async ({ desk, expect }) => {
  desk.write("cables.csv", cables);
  const limits = "--max-mass 0.5t --max-fill 40% --max-bins 3 --class-clearance power:signal=5";
  const frame = "--goal fewest --container rectangle:200x300 --unit mm";
  const { stdout, stderr } = await desk.run(`solve cables.csv --nest --group-by Conduit ${limits} ${frame} ${quick}`);
  expect(stderr).toMatch(/converted from in to mm/);
  expect(JSON.parse(stdout).problem).toMatchObject({
    ...{ unit: "mm", massUnit: "kg", dimension: 2, maxMass: 500, maxFill: 0.4, maxBins: 3 },
    clearance: { classes: [["Power", "Signal", 5]] },
    spheres: [{ diameter: 50.8, innerDiameter: 25.4, mass: 3, group: "A" }, { group: "B" }],
  });
});

test.concurrent("a particle file is judged and resumed in a rectangle at its own sides", async ({ desk, expect }) => {
  desk.write("bed.csv", "x,y,r\n1,1,1\n3,1,1\n");
  expect((await desk.run("verify bed.csv --container rectangle:4x2")).status).toBe(0);
  expect((await desk.run("verify bed.csv --container rectangle:3.9x2")).status).toBe(1);
  const { stdout } = await desk.run(`solve --resume bed.csv --container rectangle:4x2 ${quick}`);
  expect(JSON.parse(stdout)).toMatchObject({ size: 1, spheres: [{ center: [1, 1] }, { center: [3, 1] }] });
});

test.concurrent.for([
  ["--stock sheets1.csv --container ball", /--stock stands in place of --container/],
  ["--stock sheets1.csv --out sheets1.csv", /would replace the input file/],
  ["--stock sheets1.csv --out sheets{layout}.csv", /would replace the input file/],
  ["--stock lorry.csv --nest", /lorry.csv: .*--stock-column length=none/],
  ["--container ball --stock-column price=none", /--stock-column is for/],
  ["--container rectangle:9x9 --goal cheapest", /needs --stock/],
  ["--container rectangle:9x9 --max-fill 40", /0.4 or 40%/],
  ["--container rectangle:9x9 --max-mass 26,500", /positive number/],
  ["--container rectangle:9x9 --max-bins 0", /--max-bins.*1 or more/],
  ["--container rectangle:9x9 --class-clearance power=5", /power:signal=50/],
  ["--container rectangle:9x9 --group-by Condiut", /Did you mean "Conduit"/],
])("%s is refused", async ([flags, cause], { desk, expect }) => {
  desk.write("cables.csv", cables);
  desk.write("sheets1.csv", "Size\n9x9\n");
  desk.write("lorry.csv", "Length,Width,Height\n12,2,2\n");
  const { stderr, ...rest } = await desk.run(`solve cables.csv ${flags}`);
  expect({ ...rest, stderr: stderr.replace(/^note: .*\n/gm, "") }).toEqual(refusal(expect, cause));
});
