import { createRandom, isInputError } from "@phipack/core";
import { expect, test, vi } from "vitest";
import { readDrawing } from "../src/drawing/index.js";
import { containerOf, fixture, svg } from "./drawing-support.js";

const rounds = Number(process.env.FUZZ_ROUNDS ?? 150);
const tokens = [
  ..."0 -1 1e30 1e-320 1e999 NaN 99999999 0.5 __proto__ constructor EOF ENDSEC BLOCK LAYER INSERT vertex z < & \0 \\".split(
    " ",
  ),
  "",
];

const samples = [
  ...["bulges", "mirrored", "loose", "splines", "blocks"].map((layer) => [
    "shapes.dxf",
    fixture("shapes.dxf"),
    [layer],
  ]),
  ...["plate.dxf", "cup.stl", "cup-binary.stl"].map((name) => [name, fixture(name), []]),
  [
    "a.svg",
    svg(
      `<defs><rect id="a" width="8" height="5" rx="2"/></defs><g id="cut" transform="rotate(10 2 3) scale(2)">
       <path d="M 0 0 H 80 A 20 30 10 0 1 80 40 C 50 60 30 30 0 40 Q -9 20 0 0 z"/><use href="#a" x="9" y="9"/>
       <circle cx="50" cy="20" r="5"/><polygon points="60 10 70 10 65 15"/></g>`,
      'width="100mm" height="50mm" viewBox="0 0 200 100"',
    ),
    [],
  ],
  ["a.obj", "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 1 1 3\nf 1 2 3 4\nf 1 2 5\nf 2 3 5\nf 3/1 4/1 5/1\nf -2 1 -1\n", []],
];

/** Replaces, drops or repeats words, mostly where a DXF file has its shapes, or cuts the file short. */
function damage(bytes, random) {
  const words = Buffer.from(bytes)
    .toString("latin1")
    .split(/([\s"]+)/);
  const below = (count) => Math.floor(random.next() * count);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const from = below(4) > 0 ? Math.max(0, words.indexOf("ENTITIES")) : 0;
    const to = words.includes("OBJECTS") ? words.indexOf("OBJECTS") : words.length;
    const at = from + 2 * below((to - from) / 2);
    const kind = below(10);
    if (kind < 6) words[at] = kind < 4 ? tokens[below(tokens.length)] : String(100 * random.next());
    else if (kind < 8) words.splice(at, 4 * (1 + below(3)));
    else if (kind < 9) words.splice(at, 0, ...words.slice(at, at + 4 * below(20)));
    else words.length = Math.min(at, words.length);
  }
  return Buffer.from(words.join(""), "latin1");
}

test.each(samples.map(([name, bytes, layers]) => [name, layers, bytes]))(
  "a damaged %s %j ends in a container or an InputError, and prints nothing",
  (fileName, layers, bytes) => {
    const printed = ["log", "warn", "error"].map((method) => vi.spyOn(console, method));
    const random = createRandom(14);
    let refused = 0;
    for (let round = 0; round < (fileName === "shapes.dxf" ? rounds / 5 : rounds); round++) {
      try {
        const drawing = readDrawing(damage(bytes, random), { fileName, layers });
        if (round % 5 === 0) expect(containerOf(drawing).volume(1)).toBeGreaterThan(0);
      } catch (error) {
        if (!isInputError(error)) throw error;
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
    for (const spy of printed) expect(spy).not.toHaveBeenCalled();
  },
  rounds * 1000,
);
