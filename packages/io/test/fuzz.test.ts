// Every reader, on damaged files. FUZZ_ROUNDS and FUZZ_SEED make a longer run or another one.
import { createRandom, isInputError } from "@phipack/core";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { readDrawing } from "../src/drawing/index.js";
import { readProblem, readSolution } from "../src/index.js";
import { containerOf, fixture, svg } from "./drawing-support.js";
import { input, sheets, written, zip } from "./samples.js";
import { arrange, inBall, plugins, write } from "./support.js";

const rounds = Number(process.env.FUZZ_ROUNDS ?? 100);
const seed = Number(process.env.FUZZ_SEED ?? 14);

/** For one file. Both are far above what any takes, so that only a reader that runs away meets them. */
const most = { processorSeconds: 10, bytes: 2 ** 30 };

const tokens = [
  ..."0 -1 1e30 1e-320 1e999 NaN 99999999 0.5 1,250 3/8 1-2 2±1 any Total Pan __proto__ constructor".split(" "),
  ...'EOF ENDSEC BLOCK LAYER INSERT vertex z XFD1048576 Qty OD mm % # < & \0 \\ " [ { ; \t \n 直径'.split(" "),
  ...["", "9".repeat(5000), " ".repeat(5000), "1,".repeat(5000), "(".repeat(5000)],
];

/** Replaces, drops or repeats words, mostly where a DXF file has its shapes, or cuts the file short. */
function damage(bytes, random) {
  const words = Buffer.from(bytes)
    .toString("latin1")
    .split(/([\s",;:<>[\]]+)/);
  const below = (count) => Math.floor(random.next() * count);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const from = below(4) > 0 ? Math.max(0, words.indexOf("ENTITIES")) : 0;
    const to = words.includes("OBJECTS") ? words.indexOf("OBJECTS") : words.length;
    const at = from + 2 * below((to - from) / 2);
    const kind = below(10);
    const token = Buffer.from(tokens[below(tokens.length)]).toString("latin1");
    if (kind < 6) words[at] = kind < 4 ? token : String(100 * random.next());
    else if (kind < 8) words.splice(at, 2 * (1 + below(6)));
    else if (kind < 9) words.splice(at, 0, ...words.slice(at, at + 4 * below(20)));
    else words.length = Math.min(at, words.length);
  }
  return Buffer.from(words.join(""), "latin1");
}

/** Mostly the XML within the archive, since the checksums catch damage to its bytes. */
function damageWorkbook(bytes, random) {
  const pick = (count) => Math.floor(random.next() * count);
  if (pick(4) === 0) return bytes.with(bytes.length - 1 - pick(pick(2) ? 700 : bytes.length), pick(256));
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => /workbook|sheet|shared|styles/.test(name));
  const chosen = pick(parts.length);
  return zip(
    Object.fromEntries(parts.map(([name, xml], at) => [name, strFromU8(at === chosen ? damage(xml, random) : xml)])),
    0,
  );
}

function fuzz(count, attempt) {
  const printed = ["log", "warn", "error"].map((method) => vi.spyOn(console, method));
  const random = createRandom(seed);
  let refused = 0;
  for (let round = 0; round < count; round++) {
    const [clock, memory] = [process.cpuUsage(), process.resourceUsage().maxRSS];
    try {
      attempt(random, round);
    } catch (error) {
      if (!isInputError(error)) throw error;
      refused++;
    }
    expect(process.cpuUsage(clock).user / 1e6, `round ${round}`).toBeLessThan(most.processorSeconds);
    expect(1024 * (process.resourceUsage().maxRSS - memory), `round ${round}`).toBeLessThan(most.bytes);
  }
  expect(refused).toBeGreaterThan(0);
  for (const spy of printed) expect(spy).not.toHaveBeenCalled();
}

function expectSound({ spheres }) {
  const isSound = ({ radius, diameter, count = 1 }) =>
    (radius ?? diameter) > 0 && (count === "any" || Number.isInteger(count));
  expect(spheres.length > 0 && spheres.every(isSound)).toBe(true);
}

const options = { timeout: 60_000 + 1000 * rounds };

test("tables and sieve analyses", options, () => {
  fuzz(20 * rounds, (random, round) => {
    const { text, wanted } = sheets[round % sheets.length];
    const more = wanted.startsWith("sieve")
      ? { count: 20 }
      : round % 7 === 0 && { sizes: "diameter", goal: "fill", size: 9 };
    expectSound(readProblem(damage(Buffer.from(text), random), { ...inBall, ...more }));
  });
});

test.for(["openpyxl.xlsx", "libreoffice.xlsx"])("%s", options, (name) => {
  const sheet = name === "openpyxl.xlsx" ? undefined : "1";
  fuzz(rounds, (random) => expectSound(readProblem(damageWorkbook(written(name), random), { ...inBall, sheet })));
});

const pair = arrange({ type: "cube" }, 4, [
  [1, 1, 1, 1],
  [0.5, 3, 1, 1],
]);
const sieve = { distribution: "sieve", by: "mass", sizes: [1, 2, 4], passing: [5, 40, 90] };
const problem = {
  ...inBall,
  size: 9,
  clearance: { pair: 0.1 },
  spheres: [
    { diameter: sieve, count: 9 },
    { radius: 1, center: [0, 0] },
  ],
};

test.for([
  ...["ase-periodic.xyz", "lammps.data", "lammps.dump", "lammps-scaled.dump"].map((name) => [name, written(name)]),
  ...["particles.xyzr", "overlapping-circles.csv"].map((name) => [name, input(name)]),
  ...[".json", ".pac"].map((extension) => [`solution${extension}`, write(extension, pair)]),
  ["problem.json", JSON.stringify(problem)],
])("%s", options, ([fileName, bytes]) => {
  const frames = [{ enclose: true }, { container: { type: "cube" }, size: 4, periodic: "x" }];
  fuzz(3 * rounds, (random, round) => {
    const damaged = damage(bytes, random);
    const frame = frames[round % 3];
    if (frame) expectSound(readSolution(damaged, { fileName, ...frame }).arrangement);
    else expectSound(readProblem(damaged, { fileName, plugins, container: { type: "cube" } }));
  });
});

const drawn = svg(
  `<defs><rect id="a" width="8" height="5" rx="2"/></defs><g id="cut" transform="rotate(10 2 3) scale(2)">
   <path d="M 0 0 H 80 A 20 30 10 0 1 80 40 C 50 60 30 30 0 40 Q -9 20 0 0 z"/><use href="#a" x="9" y="9"/>
   <circle cx="50" cy="20" r="5"/><polygon points="60 10 70 10 65 15"/></g>`,
  'width="100mm" height="50mm" viewBox="0 0 200 100"',
);

test.for([
  ...["bulges", "mirrored", "loose", "splines", "blocks"].map((layer) => [
    "shapes.dxf",
    [layer],
    fixture("shapes.dxf"),
  ]),
  ...["plate.dxf", "cup.stl", "cup-binary.stl"].map((name) => [name, [], fixture(name)]),
  ["a.svg", [], drawn],
  ["a.obj", [], "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 1 1 3\nf 1 2 3 4\nf 1 2 5\nf 2 3 5\nf 3/1 4/1 5/1\nf -2 1 -1\n"],
])("%s %j", options, ([fileName, layers, bytes]) => {
  fuzz(fileName === "shapes.dxf" ? rounds / 4 : rounds, (random, round) => {
    const drawing = readDrawing(damage(bytes, random), { fileName, layers });
    if (round % 5 === 0) expect(containerOf(drawing).volume(1)).toBeGreaterThan(0);
  });
});
