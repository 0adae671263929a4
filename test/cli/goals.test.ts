import { refusal, strategies, test, until } from "./harness.js";

const circle = "--radius 1 --container ball --dimension 2";
const fixed = "--starts 1 --seed 1 --workers 1";

test.concurrent("discs are cut from a sheet with no file", async ({ desk, expect }) => {
  const sheet = "--diameter 25 --container box:base=1250 --size 2500 --dimension 2";
  const { status, stdout } = await desk.run(`solve ${sheet} --target 2794000 --out sheet.dxf`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/spheres +5694 placed\n +material used +89\.44%\n.*\n +upper bound .*\(5,750 circles\)/);
  expect(desk.read("sheet.dxf").match(/^ *0\r?\nCIRCLE\r?$/gm)).toHaveLength(5694);
});

test.concurrent("the summary counts each row, and says when the answer is proved best", async ({ desk, expect }) => {
  const spheres = [
    { radius: 5, label: "drum" },
    { radius: 1, count: 8, label: "can" },
  ];
  desk.write("p.json", { dimension: 2, container: { type: "box", base: [2] }, size: 11, goal: "fill", spheres });
  const { status, stdout, stderr } = await desk.run("solve p.json --time 1000 --out s.json");
  expect(status).toBe(0);
  expect(stderr).toMatch(/^note: .*"drum".*left out/m);
  for (const line of [
    /5 placed, 4 left over/,
    /proved best/,
    /"drum" +0 placed, 1 left over/,
    /"can" +5 placed, 3 left over/,
  ]) {
    expect(stdout).toMatch(line);
  }
});

test.concurrent("a missed number of containers exits 1, and the best is written", async ({ desk, expect }) => {
  const { status, stdout, stderr } = await desk.run(
    `solve ${circle} --count 3 --size 1.5 --goal fewest --target 2 --out s.json`,
  );
  expect([status, desk.readJson("s.json").bins]).toEqual([1, 3]);
  expect(stdout).toMatch(/containers +3, proved best/);
  expect(stderr).toMatch(/target 2 was missed: it is below the lower bound/);
});

test.concurrent("a density that cannot be reached exits 1 with the one that was", async ({ desk, expect }) => {
  const { status, stderr } = await desk.run(`solve ${circle} --count 2 --density 0.9 ${fixed} --out s.json`);
  expect([status, desk.files()]).toEqual([1, []]);
  expect(stderr).toMatch(/is proved impossible.*radius 2[.\d]* did hold them, at density 0\.5\./);
});

test.concurrent("a short time still ends with a packing", async ({ desk, expect }) => {
  const { status, stdout } = await desk.run(`solve ${circle} --count 12 --time 0.01 --json`);
  expect([status, JSON.parse(stdout).spheres.length]).toEqual([0, 12]);
});

test.concurrent("a large run logs its progress where there is no terminal", async ({ desk, expect }) => {
  const running = desk.start(`solve ${circle} --count 10000 --time 1000 --workers 1 --out s.json`);
  await until(() => running.stderr.includes("\n"));
  expect(running.stderr).toMatch(/^\d+\.\d s: (no packing yet|radius)/);
});

test.concurrent.for(["--count any", "--count 100 --goal fewest"])(
  "%s leaves checkpoints, is written on Ctrl-C, and resumes",
  async (flags, { desk, expect }) => {
    const running = desk.start(`solve ${circle} --size 5.5 ${flags} --time 1000 --workers 1 --out s.json`);
    await until(() => desk.has("s.json"));
    expect(desk.readJson("s.json").stopReason).toBe("running");
    running.child.kill("SIGINT");
    expect((await running.ended).status).toBe(130);
    const stopped = desk.readJson("s.json");
    expect(stopped.stopReason).toBe("interrupted");
    expect((await desk.run(`solve --resume s.json --strategy nothing ${fixed} --out s.json`, strategies)).status).toBe(
      0,
    );
    // A plan of many bins is also improved by sketches, which need no strategy.
    const kept = stopped.bins
      ? { bins: expect.toSatisfy((bins) => bins <= stopped.bins) }
      : { spheres: stopped.spheres };
    expect(desk.readJson("s.json")).toMatchObject({ ...kept, stopReason: "starts" });
  },
);

test.concurrent.for([
  ["--count 3 --goal fit", /needs a size/],
  ["--count 3 --size 9 --target 8", /takes no target/],
  ["--count 30 --size 3 --goal fewest --out s.pac", /Cannot write s\.pac/],
])("%s is refused before the run", async ([flags, message], { desk, expect }) => {
  expect(await desk.run(`solve ${circle} ${flags}`)).toEqual(refusal(expect, message));
});
