import { Rational } from "@phipack/core";
import { fault, quote } from "@phipack/core/internal";
import { decimalText } from "../decimal.js";
import { Lines } from "../lines.js";
import type { Note } from "../messages.js";
import type { Particle, ParticleFile } from "./particle.js";
import { checkWidth, countOn, decimalOn, particleOn, sizeAmong, wordsOf } from "./particle.js";

/** LAMMPS writes its atoms in any order. */
function byId(atoms: readonly (readonly [number, Particle])[]): Particle[] {
  const sorted = atoms.toSorted(([a], [b]) => a - b);
  const twice = sorted.find(([id], at) => id > 0 && id === sorted[at - 1]?.[0]);
  if (twice) throw fault("conflict", `The atom ${twice[0]} is listed twice.`);
  return sorted.map(([, particle]) => particle);
}

const wordsBeforeComment = (line: string): string[] => line.split("#", 1)[0].trim().split(/\s+/, 100);

function idOn(lines: Lines, word: string): number {
  if (/^\d{1,15}$/.test(word)) return Number(word);
  throw lines.error(`an atom's id must be a whole number, not ${quote(word)}.`, "bad-value");
}

/** The column of the diameter in each atom style that has one. The density and the position follow it. */
const diameterColumns = new Map([
  ["sphere", 2],
  ["granular", 2],
  ["bpm/sphere", 3],
]);

function diameterColumn(lines: Lines, heading: string, text: string, note: Note): number {
  const style = /#\s*(\S+)/.exec(heading)?.[1];
  const column = diameterColumns.get(style?.toLowerCase().replace(/\/(kk|omp).*/, "") ?? "sphere");
  const advice = "write the file with atom_style sphere";
  if (!column)
    throw lines.error(`the atom style is ${quote(style ?? "")}, which has no diameters; ${advice}.`, "missing");
  if (style) return column;
  // The style "full" has as many columns, but needs masses.
  if (/^[ \t]*Masses\b/m.test(text))
    throw lines.error('the atom style is not given; if it is sphere, write "Atoms # sphere".', "ambiguous");
  note("assumed", "The atom style is not given, so it was taken as sphere: id, type, diameter, density, x, y, z.");
  return column;
}

export function readLammpsData(text: string, note: Note): ParticleFile {
  const lines = new Lines(text);
  const [low, high] = ["-0.5", "0.5"].map((end) => [end, end, end]);
  let [count, isSkewed, hasImages] = [0, false, false];
  // The first line is a title.
  lines.nextAny();
  let line = lines.next();
  for (; line !== undefined && !/^Atoms\s*(#|$)/i.test(line); line = lines.next()) {
    const words = wordsBeforeComment(line.toLowerCase());
    const axis = ["xlo", "ylo", "zlo"].indexOf(words[2]);
    if (words.length === 2 && words[1] === "atoms") count = countOn(lines, /^\d+$/.test(words[0]) ? words[0] : "0");
    if (axis >= 0) [low[axis], high[axis]] = [0, 1].map((k) => decimalOn(lines, words[k], "a bound of the box"));
    if (words[3] === "xy" || words[3] === "avec") isSkewed ||= words.slice(0, 3).some((word) => Number(word) !== 0);
  }
  if (line === undefined || count === 0)
    throw fault("bad-syntax", 'A LAMMPS data file needs a line "N atoms", and then a section "Atoms".');
  const at = diameterColumn(lines, line, text, note);
  const atoms: [number, Particle][] = [];
  while (atoms.length < count) {
    const words = wordsBeforeComment(lines.expect(/^[\d#]/, `atom ${atoms.length + 1} of ${count}`));
    if (words[0] === "") continue;
    checkWidth(lines, words, at + 5, at + 8);
    hasImages ||= words.slice(at + 5).some((flag) => Number(flag) !== 0);
    atoms.push([idOn(lines, words[0]), particleOn(lines, "diameter", words[at], words.slice(at + 2, at + 5))]);
  }
  if (/^\d/.test(lines.next() ?? "")) throw lines.surplus(count, "atoms");
  // A data file does not say which axes are periodic, but an atom gets an image flag only by crossing one.
  const cell = { low, high, isSkewed, periodic: [hasImages, hasImages, hasImages] };
  return { format: "LAMMPS data, with diameters", particles: byId(atoms), cell };
}

/** A custom dump with a radius or a diameter. Of several frames, the last. */
export function readLammpsDump(text: string, note: Note): ParticleFile {
  const start = text.lastIndexOf("ITEM: NUMBER OF ATOMS");
  if (start < 0) throw fault("bad-syntax", 'The dump has no "ITEM: NUMBER OF ATOMS".');
  if (text.indexOf("ITEM: NUMBER OF ATOMS") < start)
    note("ignored", "The dump has several frames, of which the last was read.");
  const lines = new Lines(text, start);
  lines.next();
  const count = countOn(lines, lines.expect(/^\d+$/, "the number of atoms"));
  const kinds = lines
    .expect(/^ITEM: BOX BOUNDS/, "ITEM: BOX BOUNDS")
    .split(/\s+/, 20)
    .slice(3);
  const bounds = [0, 1, 2].map(() => {
    const words = lines.expect(/./, "the bounds of the box").split(/\s+/, 4);
    return [0, 1, 2].map((k) => decimalOn(lines, words[k] ?? (k < 2 ? "" : "0"), "a bound of the box"));
  });
  const isSkewed = kinds.includes("abc") || bounds.some(([, , tilt]) => Number(tilt) !== 0);
  const names = lines
    .expect(/^ITEM: ATOMS/, "ITEM: ATOMS")
    .toLowerCase()
    .split(/\s+/, 999)
    .slice(2);
  const size = sizeAmong(names);
  if (!size) throw lines.error("the dump has no radius or diameter; write it with, say, dump custom id x y z radius.");
  const suffix = ["", "u", "s", "su"].find((end) => names.includes(`x${end}`) && names.includes(`y${end}`));
  const isScaled = suffix?.startsWith("s");
  if (suffix === undefined || (isScaled && isSkewed)) throw lines.error("the dump needs the columns x, y and z.");
  const axes = ["x", "y", "z"].map((axis) => names.indexOf(axis + suffix)).filter((at) => at >= 0);
  const unscale = (share: string, k: number): string => {
    const [least, most] = bounds[k].map(Rational.of);
    return decimalText(least.plus(Rational.of(decimalOn(lines, share, "a coordinate")).times(most.minus(least))));
  };
  const id = names.indexOf("id");
  const atoms = Array.from({ length: count }, (_, i): [number, Particle] => {
    const words = wordsOf(lines, i, count);
    checkWidth(lines, words, names.length);
    const center = axes.map((at, k) => (isScaled ? unscale(words[at], k) : words[at]));
    return [id < 0 ? 0 : idOn(lines, words[id]), particleOn(lines, size.measure, words[size.at], center)];
  });
  if (!/^ITEM:/.test(lines.next() ?? "ITEM:")) throw lines.surplus(count, "atoms");
  const [low, high] = [0, 1].map((side) => bounds.map((range) => range[side]));
  const periodic = [-3, -2, -1].map((k) => kinds.at(k) === "pp");
  return {
    format: `a LAMMPS dump, with a ${size.measure}`,
    particles: byId(atoms),
    cell: { low, high, periodic, isSkewed },
  };
}
