// Whole orders, from the tables of a shop to its plan.
import { fileURLToPath } from "node:url";
import { listLayouts, verify } from "phipack";
import { expect as expectHere } from "vitest";
import { test, until } from "./harness.js";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/orders/${name}`, import.meta.url));
const sheets = "--goal fewest --container rectangle:1250x2500";

/** A name that ends in .csv is one of the fixtures. */
async function plan(desk, line, ...more) {
  const words = line.split(" ").map((word) => (word.endsWith(".csv") ? fixture(word) : word));
  const { status, stdout, stderr } = await desk.run("solve --json --workers 1", { more: [...words, ...more] });
  expectHere(status, stderr).toBe(0);
  const solution = JSON.parse(stdout);
  expectHere(verify(solution).feasible).toBe(true);
  return { ...solution, said: stderr };
}

test.concurrent("discs lie in the holes of flanges, but only with --nest", async ({ desk, expect }) => {
  expect(await plan(desk, `flanges.csv --nest ${sheets} --clearance 5`)).toMatchObject({
    bins: 1,
    stopReason: "optimal",
  });
  const solid = await plan(desk, `flanges.csv ${sheets} --clearance 5`);
  expect(solid).toMatchObject({ bins: 2, said: expect.stringMatching(/Rings are taken as solid; use --nest/) });
});

test.concurrent("pipes travel three deep", async ({ desk, expect }) => {
  const { bins, spheres } = await plan(desk, "nested-pipes.csv --nest --goal fewest --container rectangle:500x500");
  const places = (row) => spheres.filter((sphere) => sphere.row === row).map(({ center }) => center);
  expect([bins, places(0).length, places(1), places(2)]).toEqual([1, 4, places(0), places(0)]);
});

test.concurrent("heavy pipes take three lorries for their mass", async ({ desk, expect }) => {
  const line = "heavy-pipes.csv --nest --goal fewest --container rectangle:2350x2390 --max-mass 26500";
  expect(await plan(desk, line)).toMatchObject({ format: "phipack-solution/3", bins: 3, leastBins: 3 });
});

test.concurrent("ten drums take one pallet of each size", async ({ desk, expect }) => {
  const { stock, cost, leastCost } = await plan(desk, "--diameter 500 --count 10 --stock pallets.csv");
  expect([stock.toSorted(), cost, leastCost]).toEqual([[0, 1], 21, 21]);
});

test.concurrent("no sheet mixes two materials", async ({ desk, expect }) => {
  const line = `two-materials.csv --nest --group-by Material ${sheets} --target 8`;
  const { spheres, problem, bins } = await plan(desk, line, "--group-by", "Thickness (mm)");
  const held = new Set(spheres.map(({ bin, row }) => `${bin} ${problem.spheres[row].group}`));
  expect([held.size, new Set(problem.spheres.map(({ group }) => group)).size]).toEqual([bins, 2]);
});

test.concurrent("each conduit of a schedule gets the least size that is allowed", async ({ desk, expect }) => {
  const line = "conduit-schedule.csv --group-by Conduit --stock conduits.csv --max-bins 1 --max-fill 0.4";
  const { problem, stock, stopReason } = await plan(desk, line);
  expect([stock.map((row) => problem.stock[row].name), stopReason]).toEqual([["M75", "M110", "M63"], "optimal"]);
});

test.concurrent("a large order takes as many sheets with every seed, in few layouts", async ({ desk, expect }) => {
  const line = `large-order.csv ${sheets} --clearance 5 --wall-clearance 10 --time 1 --seed`;
  const plans = [await plan(desk, line, "1"), await plan(desk, line, "2")];
  expect(Math.abs(plans[0].bins - plans[1].bins)).toBeLessThanOrEqual(1);
  expect(plans.filter((one) => one.bins > 87 || listLayouts(one).length > 10)).toEqual([]);
});

test.concurrent("a plan on stock is written on Ctrl-C, and goes on under a new limit", async ({ desk, expect }) => {
  desk.write("parts.csv", "OD (mm),ID (mm),Weight (kg),Qty\n340,220,4,60\n210,,3,90\n90,,1,70\n");
  desk.write("stock.csv", "Sheet,Size (mm),Qty,Price\nnew,1000x2000,,100\nR7,700x900,1,0\n");
  const running = desk.start(
    "solve parts.csv --nest --column mass=Weight --stock stock.csv --time 1000 --workers 1 --out s.json",
  );
  await until(() => desk.has("s.json"));
  running.child.kill("SIGINT");
  expect((await running.ended).status).toBe(130);
  const stopped = desk.readJson("s.json");
  expect([stopped.stopReason, verify(stopped).feasible]).toEqual(["interrupted", true]);

  const { status, stderr } = await desk.run("solve --resume s.json --max-mass 60 --target 1200 --out s.json");
  expect([status, stderr]).toEqual([0, expect.stringMatching(/is not feasible, so it is only a starting point/)]);
  const limited = desk.readJson("s.json");
  expect([limited.problem.maxMass, limited.stock.length >= 10, verify(limited).feasible]).toEqual([60, true, true]);
});
