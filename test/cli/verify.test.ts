import { discs, plugin, refusal, test } from "./harness.js";

/** Two discs that fill a ball's diameter, and a small one adrift. */
const jammed = (x = "1") =>
  `{"format": "phipack-solution/1", "size": 2, "problem": {"dimension": 2, "container": {"type": "ball"},
    "spheres": [{"radius": 1, "count": 2, "label": "wire"}, {"radius": 0.1}]},
    "spheres": [{"radius": 1, "center": [-1, 0], "label": "wire"}, {"radius": 1, "center": [${x}, 0], "label": "wire"},
      {"radius": 0.1, "center": [0, 1.5]}]}`;

test.concurrent("verify needs no memory for the bins that a solution skips", async ({ desk, expect }) => {
  const problem = { dimension: 2, container: { type: "ball" }, size: 1, goal: "fewest", spheres: [{ radius: 1 }] };
  const input = JSON.stringify({ problem, size: 1, spheres: [{ radius: 1, center: [0, 0], row: 0, bin: 1_999_999 }] });
  const { status, stdout } = await desk.run("verify -", { input, env: { NODE_OPTIONS: "--max-old-space-size=100" } });
  expect([status, stdout]).toEqual([0, expect.stringContaining("radius 1, diameter 2")]);
});

test.concurrent("verify reports the worst gap, contacts, loose spheres and optimality", async ({ desk, expect }) => {
  const { status, stdout } = await desk.run("verify -", { input: jammed() });
  expect(status).toBe(0);
  expect(stdout.split("\n").map((line) => line.trim().replace(/ {2,}/, ": "))).toEqual([
    "3 spheres, 2D ball: feasible",
    "size: radius 2, diameter 4",
    expect.stringMatching(/^worst gap: 0, between sphere [01] /),
    "checked: in exact arithmetic",
    "contacts: 1 between spheres, 2 with the container",
    "loose spheres: 1 (2)",
    "local minimum: yes, to first order",
    "porosity: 0.4975 (density 0.5025); 0.114 in the middle half of the bed's height",
    "mean contacts: 0.67 for each sphere; 1.00 without the loose ones",
    "order ψ6: 1.0000 over 1 near pair; about 1 if random, 1 in a hexagonal lattice",
    "not held up: 3 (0, 1, 2)",
    "sizes reached: D10 2, D50 2, D90 2, as diameters by volume",
    "sizes asked for: D10 2, D50 2, D90 2; the curves differ by at most 0.0% of the volume",
    "",
  ]);
});

test.concurrent("verify judges a particle file in a periodic cell, and its sizes against a sieve curve", async ({
  desk,
  expect,
}) => {
  desk.write("bed.xyzr", "0.5 0 0 1\n7.5 0 0 1\n4 4 4 2\n");
  // By mass, half passes 2 and all passes 8. The spheres have a fifth of their volume at 2, and the rest at 4.
  desk.write("sieve.csv", "Sieve size,Percent passing\n8,100\n2,50\n1,0\n");
  const { status, stdout } = await desk.run(
    "verify bed.xyzr --container cube --size 9 --periodic xyz --against sieve.csv",
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/contacts +1 between spheres, 0 with the container/);
  expect(stdout).toMatch(/sizes reached +D10 2, D50 4, D90 4/);
  expect(stdout).toMatch(/sizes asked for +D10 1.149, D50 2, D90 6.063; the curves differ by at most 55.0%/);
  expect(stdout).not.toMatch(/held up|local minimum/);
  const small = await desk.run("verify bed.xyzr --container box:base=3x9 --size 9 --periodic xyz");
  expect(small.status).toBe(1);
  expect(small.stdout).toMatch(/worst gap +-1, between sphere 2 and its own periodic image/);
});

test.concurrent("verify names a fault that is not a gap", async ({ desk, expect }) => {
  const input = jammed().replace('"dimension"', '"size": 3, "dimension"');
  const { status, stdout } = await desk.run("verify -", { input });
  expect(status).toBe(1);
  expect(stdout).toMatch(/fault +The size is 2, not the 3 that is given/);
});

test.concurrent("verify exits 1 on an overlap that only the written decimals show", async ({ desk, expect }) => {
  const { status, stdout } = await desk.run("verify -", { input: jammed("0.99999999999999999999") });
  expect(status).toBe(1);
  expect(stdout).toMatch(/NOT feasible.*worst gap +-.*between sphere 0 \("wire"\) and sphere 1 /s);
});

test.concurrent("a .pac file is verified, and exported with a warning if it overlaps", async ({ desk, expect }) => {
  desk.write("two.pac", "#PACKING\n#CONTAINER\nCircle\n1\n2 0 0\n#CONTENT\nCircle\n2\n1 -1 0\n1 0.999 0\n");
  const gap = expect.stringContaining("-0.001, between sphere 0 and sphere 1");
  expect(await desk.run("verify two.pac")).toMatchObject({ status: 1, stdout: gap });
  expect(await desk.run("export two.pac --out two.csv")).toMatchObject({ status: 1, stderr: gap });
  expect(desk.read("two.csv")).toContain("0.999");
});

test.concurrent("verify refuses a problem file", async ({ desk, expect }) => {
  expect(await desk.run("verify -", { input: JSON.stringify(discs) })).toEqual(refusal(expect, /solution/));
});

test.concurrent("a plugin's container works in every command, and floating-point verification is said", async ({
  desk,
  expect,
}) => {
  const orb = { more: ["--plugin", plugin("orb.js")] };
  desk.write("discs.json", discs);
  const solved = await desk.run("solve discs.json --container orb --starts 1 --json --out orb.json", orb);
  expect(JSON.parse(solved.stdout).verification).toBe("floating-point");
  expect(solved.stderr).toContain("only in floating point");
  expect(solved.stderr).toContain("noise from a plugin");

  const verified = await desk.run("verify orb.json", orb);
  expect(verified).toMatchObject({ status: 0, stdout: expect.stringContaining("only in floating point") });
  expect(await desk.run("verify orb.json")).toEqual(refusal(expect, /Unknown container "orb".*--plugin/));
  expect(await desk.run("export orb.json --out orb.svg", orb)).toMatchObject({ status: 0 });

  const { stdout } = await desk.run("list", orb);
  for (const name of ["orb", "hourglass", "waist=", "fdm", "highs", ".lmp", ".png", "stoyan-11:"]) {
    expect(stdout).toContain(`  ${name} `);
  }
});
