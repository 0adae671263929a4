import { analyze, exportSolution, listLayouts, measureBed, readSolution, verify } from "phipack";
import { refusal, test } from "./harness.js";
import { flangePlan } from "./plans.js";

const quickly = "--starts 1 --seed 1 --workers 1";
const sheets = `solve --diameter 100 --count 5 --goal fewest --dimension 2 --container rectangle:201x201 ${quickly}`;
const cellsOf = (text) => text.split("\n").map((line) => line.trim().split(/ {2,}/).join("|"));
const layoutOf = async (plan, layout) => JSON.parse(await exportSolution(plan, ".json", { layout }));

test.concurrent("verify gives an order's figures, and none of a bed", async ({ desk, expect }) => {
  desk.write("plan.json", flangePlan());
  const { status, stdout } = await desk.run("verify plan.json");
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/porosity|ψ6|scale factor|sphere|proved best/);
  // Layout 1 has 2π(200² − 150² + 100² − 60² + 50²) of material on 500 × 1000, and its flanges end at 815.
  expect(cellsOf(stdout)).toEqual(
    expect.arrayContaining([
      "plan|13 parts on 3 sheets",
      "nested|8",
      "mass|27 kg",
      "cost|361",
      "layout|copies|stock|group|parts|mass|fill|yield|cost|remnant",
      "1|2|new|S235|6|11 of 20 kg|-|33.18%|180.5|500 × 185 mm",
      "2|1|R7|316L|1|5 kg|36.82% of 50%|36.82%|0|290 × 320 mm",
      "R7|600 × 320 mm|1 of 2|0",
      "S235|→ 2 of new",
      "316L|→ R7",
    ]),
  );
});

test.concurrent("{layout} gives a file for each layout, and warns of an earlier plan's", async ({ desk, expect }) => {
  desk.write("plan.json", flangePlan());
  for (const name of ["s3.json", "s10.json", "s03.json"]) desk.write(name, "old");
  const { status, stderr } = await desk.run(
    "export plan.json --out s{layout}.json --out {layout}.cuts.csv --out cuts.csv",
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/Wrote s1.json to s2.json\nwarning: This plan has 2 layouts, so s3.json to s10.json are left/);
  const layouts = ["s1.json", "s2.json"].map(desk.readJson);
  expect(layouts.map((one) => [verify(one).feasible, one.spheres.length, one.problem.container.sides])).toEqual([
    [true, 6, [500, 1000]],
    [true, 1, [600, 320]],
  ]);
  expect(desk.read("1.cuts.csv")).toContain('\n1,2,"new","S235","washer",200,120,"mm",2,2,4,');
  expect(desk.read("2.cuts.csv")).toContain('\n2,1,"R7",');
  expect(desk.read("cuts.csv")).toMatch(/^index,/);
});

test.concurrent("solve speaks of sheets, and keeps the whole solution beside its layouts", async ({ desk, expect }) => {
  const { stdout } = await desk.run(`${sheets} --out s{layout}.json --out s{layout}.xyzr`);
  expect(cellsOf(stdout)).toEqual(expect.arrayContaining(["size|201 × 201", "plan|5 discs on 2 sheets"]));
  expect(desk.files()).toEqual(["phipack.solution.json", "s1.json", "s1.xyzr", "s2.json", "s2.xyzr"]);
  expect(desk.readJson("phipack.solution.json").spheres).toHaveLength(5);
  expect((desk.read("s1.xyzr") + desk.read("s2.xyzr")).trim().split("\n")).toHaveLength(5);
});

test.concurrent.for([
  ["export p2.json --out p{layout}.json", /would replace the input/],
  ["solve --resume sheets2.json --out sheets{layout}.json", /would replace the input/],
  ["export p2.json --out q{layout}.json --out q2.json", /could replace --out q2.json/],
  ["export p2.json --out {layout}/a.dxf", /folder's name/],
  ["export p2.json --out a{layout}.xyz", /not rings/],
  [`${sheets} --out absent/{layout}.dxf`, /absent/],
  [`${sheets} --out a.xyz`, /holds one container.*put \{layout\} in the name/],
  [`${sheets} --out a{layout}.pac`, /ball or a cube/],
])("%s is refused", async ([line, pattern], { desk, expect }) => {
  const problem = { dimension: 2, container: { type: "ball" }, spheres: [{ radius: 1 }] };
  desk.write("p2.json", flangePlan());
  desk.write("sheets2.json", { problem, size: 1, spheres: [{ radius: 1, center: [0, 0] }] });
  expect(await desk.run(line)).toEqual(refusal(expect, pattern));
  expect(desk.files()).toEqual(["p2.json", "sheets2.json"]);
});

test.concurrent("a box with a margin and none at its lid gets a note", async ({ desk, expect }) => {
  const problem = { dimension: 2, container: { type: "box", base: [5] }, size: 6, spheres: [{ radius: 1 }] };
  const notes = [{ wall: 1 }, { wall: 1, lid: 0 }].map(async (clearance) => {
    const { stderr } = await desk.run(`solve - --json ${quickly}`, {
      input: JSON.stringify({ ...problem, clearance }),
    });
    return /^note: .*lid.*rectangle:5x6/m.test(stderr);
  });
  expect(await Promise.all(notes)).toEqual([true, false]);
});

test("the tables have every part, its ring and its totals", async ({ expect }) => {
  const plan = flangePlan();
  const table = await exportSolution(plan, ".csv");
  expect([0, 7, 12, 13].map((at) => table.split("\n")[at])).toEqual([
    "index,x,y,radius,diameter,unit,label,row,bin,layout,stock,bore,mass,group,host",
    '6,205,210,100,200,"mm","washer",1,2,1,"new",120,1.1,"S235",2',
    '11,205,615,50,100,"mm",,2,2,1,"new",,0.1,"S235",7',
    '12,160,160,150,300,"mm","blind",3,1,2,"R7",,5,"316L",',
  ]);
  const { arrangement } = readSolution(table, { fileName: "plan.csv", enclose: true });
  expect(arrangement.spheres).toMatchObject(plan.spheres.map(({ radius, center, bin }) => ({ radius, center, bin })));
  expect((await exportSolution(plan, ".cuts.csv")).split("\n")).toEqual([
    "layout,copies,stock,group,label,diameter,bore,unit,count,nested,total,mass,total mass,mass unit",
    `1,2,"new","S235","'=Flange <A>",400,300,"mm",2,0,4,4.3,17.2,"kg"`,
    '1,2,"new","S235","washer",200,120,"mm",2,2,4,1.1,4.4,"kg"',
    '1,2,"new","S235",,100,,"mm",2,2,4,0.1,0.4,"kg"',
    '2,1,"R7","316L","blind",300,,"mm",1,0,1,5,5,"kg"',
    "",
  ]);
});

test("a program can list the layouts and take one", async ({ expect }) => {
  expect(listLayouts(flangePlan())).toEqual([
    { number: 1, copies: 2, stock: "new" },
    { number: 2, copies: 1, stock: "R7" },
  ]);
  const alone = await layoutOf(flangePlan(), 2);
  expect(await layoutOf(alone, 1)).toEqual(alone);
  await expect(layoutOf(flangePlan(), 3)).rejects.toMatchObject({ name: "InputError", field: "layout" });
});

test("a layout keeps the pins, and an empty bin is a layout too", async ({ expect }) => {
  const pin = { radius: 1, center: [5, 8] };
  const problem = {
    goal: "fewest",
    dimension: 2,
    container: { type: "cube" },
    size: 10,
    spheres: [pin, { radius: 2 }],
  };
  const plan = {
    problem,
    size: 10,
    spheres: [
      { ...pin, row: 0, bin: 0 },
      { radius: 2, center: [2, 2], row: 1, bin: 1 },
    ],
  };
  const layouts = await Promise.all([1, 2].map((layout) => layoutOf(plan, layout)));
  expect(layouts.map((one) => [verify(one).feasible, one.spheres.length])).toEqual([
    [true, 1],
    [true, 2],
  ]);
});

test("the report needs no script, and its pictures show rings, with all stock at one scale", async ({ expect }) => {
  const page = (await exportSolution(flangePlan(), ".html")).replace(/<script.*<\/script>/s, "");
  const sections = page.split("<section>").slice(1);
  const texts = sections.map((html) => html.replace(/<svg.*<\/svg>/s, "").replace(/(<[^>]*>|\s)+/g, " "));
  expect(texts).toEqual([
    expect.stringMatching(
      /Layout 1 copies 2 stock new, 500 × 1000 mm .*remnant 500 × 185 mm .*=Flange &#60;A&#62; 400 300 4.3 2 4/,
    ),
    expect.stringMatching(/Layout 2 copies 1 stock R7.* fill 36.82% of 50%/),
    expect.stringMatching(/Totals .*mass 27 kg yield 33.76% cost 361 .*316L R7/),
  ]);
  expect(sections[0].match(/class="ring"/g)).toHaveLength(4);
  for (const markup of [page, await exportSolution(flangePlan(), ".svg")]) {
    const radii = [...markup.matchAll(/ r="([\d.]+)" stroke-width="([\d.]+)"/g)].map(([, r, line]) => +r + line / 2);
    expect(radii.map((radius) => radius / radii[0])).toEqual([1, 1, expect.closeTo(3, 2)]);
  }
});

test("a ring touches what lies against the wall of its hole, and a class has its own clearance", async ({ expect }) => {
  const layout = await layoutOf(flangePlan(), 1);
  const pairsIn = async (one) =>
    (await analyze(one)).contacts.flatMap(({ spheres, wall }) => (wall ? [] : spheres.join()));
  expect(await pairsIn(layout)).toEqual(["0,1", "0,2", "1,3"]);
  const clearance = { pair: 1, classes: [["ring", "ring", 5]] };
  expect(await pairsIn({ ...layout, problem: { ...layout.problem, clearance } })).toEqual(["0,1"]);
  expect((await measureBed(layout)).porosity).toBeCloseTo(1 - (2 * Math.PI * 26_400) / 500_000, 12);
  await expect(analyze(flangePlan())).rejects.toMatchObject({ name: "InputError", field: "stock" });
});
