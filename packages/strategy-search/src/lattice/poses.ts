// Lattices that are turned, shifted and strained freely, for containers that rows do not span.

import type { Random } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { posing } from "../tuning.js";
import { type Box, endAt, type Frame, frameAlong } from "./boxes.js";
import type { Crystal } from "./crystal.js";
import { type Lattice, leastPitch, offsetsOf } from "./lattices.js";

/** How a lattice lies in a box. */
export interface Pose {
  readonly lattice: Lattice;
  readonly box: Box;
  readonly frame: Frame;
  /** By axis, for spheres that are 1 apart. */
  readonly pitch: readonly number[];
  /** By axis: the point of the lattice, in pitches, that lies at the middle of the box. NaN lays a plane on a wall. */
  readonly phase: readonly number[];
}

const offsetsIn = ({ axes }: Lattice): number[][] => axes.map((axis) => offsetsOf(axis, axis.shift));
const isDensest = ({ density }: Lattice, lattices: readonly Lattice[]): boolean => density > 0.99 * lattices[0].density;
const hasFace = ({ low, high }: Box, axis: number): boolean => low[axis].isFlat || high[axis].isFlat;

export function crystalOf({ lattice, box, frame, pitch, phase }: Pose, apart: number, size: number): Crystal {
  const middle = box.frame[0].map((_, k) =>
    box.frame.reduce((sum, axis, a) => sum + (axis[k] * (endAt(box.low[a], size) + endAt(box.high[a], size))) / 2, 0),
  );
  const origin = frame.map((axis, k) =>
    Number.isNaN(phase[k])
      ? endAt(box.low[k].isFlat ? box.low[k] : box.high[k], size)
      : dot(axis, middle) - phase[k] * pitch[k] * apart,
  );
  return { frame, origin, pitch: pitch.map((length) => length * apart), offsets: offsetsIn(lattice) };
}

function unstrained(lattice: Lattice, box: Box, phase: readonly number[]): Pose {
  return { lattice, box, frame: box.frame, pitch: lattice.axes.map((axis) => axis.pitch), phase };
}

/** Against the flat walls, and otherwise centred on a sphere, a contact or a hollow. */
function symmetricPoses(lattice: Lattice, box: Box): Pose[] {
  let phases: number[][] = [[]];
  for (const [k, { shift, pitch }] of lattice.axes.entries()) {
    const centered = k > 2 ? [0] : shift === 1 / 6 || pitch > 1.7 ? [0, 1 / 6, 1 / 4, 1 / 3] : [0, 1 / 4, 1 / 2];
    phases = phases.flatMap((phase) => (hasFace(box, k) ? [Number.NaN] : centered).map((next) => [...phase, next]));
  }
  return phases.map((phase) => unstrained(lattice, box, phase));
}

/** The poses that follow the axes of a box. A loose lattice can only win among few spheres. */
export function alignedPoses(lattices: readonly Lattice[], box: Box, count: number): Pose[] {
  const isWalled = box.frame.some((_, k) => hasFace(box, k));
  const isFirstOrientation = (lattice: Lattice): boolean =>
    lattice === lattices.find(({ signature }) => signature === lattice.signature);
  return lattices
    .filter((lattice) => (count < 500 || isDensest(lattice, lattices)) && (isWalled || isFirstOrientation(lattice)))
    .flatMap((lattice) => symmetricPoses(lattice, box));
}

/** Turns about the axes that lie on walls, by up to about this angle. */
function turned(pose: Pose, angle: number, random: Random): Pose {
  const free = [...pose.phase.keys()].filter((k) => !Number.isNaN(pose.phase[k]));
  if (free.length < 2) return pose;
  const mixed = free.map((k) => {
    const shares = free.map((other) => Number(other === k) + angle * random.normal());
    return pose.frame[k].map((_, c) => free.reduce((sum, other, at) => sum + shares[at] * pose.frame[other][c], 0));
  });
  const axes = frameAlong([...mixed, ...free.map((k) => pose.frame[k])], free.length).toReversed();
  return { ...pose, frame: pose.frame.map((axis, k) => axes[free.indexOf(k)] ?? axis) };
}

/** Spreads or gathers some axes by a factor, and closes another up as far as it then can. */
function strained(pose: Pose, factor: number, random: Random): Pose {
  const n = pose.pitch.length;
  const closing = random.next() < 0.6 ? n - 1 : random.integer(n);
  const only = random.next() < 0.5 ? random.integer(n) : -1;
  const pitch = pose.pitch.map((length, k) => (only < 0 || only === k ? Math.max(1, length * factor) : length));
  pitch[closing] = Math.max(1, leastPitch(offsetsIn(pose.lattice), pitch, closing, 1));
  return pitch[closing] < 4 ? { ...pose, pitch } : pose;
}

export function randomPose(lattices: readonly Lattice[], boxes: readonly Box[], random: Random): Pose {
  const odds = posing.random;
  const densest = lattices.filter((lattice) => isDensest(lattice, lattices));
  const choices = random.next() < odds.densest ? densest : lattices;
  const box = boxes[random.integer(boxes.length)];
  const liesOnWall = (k: number): boolean =>
    hasFace(box, k) && ((box.isPrism && k === box.frame.length - 1) || random.next() < odds.onWall);
  const phase = box.frame.map((_, k) => (liesOnWall(k) ? Number.NaN : random.next()));
  let pose = unstrained(choices[random.integer(choices.length)], box, phase);
  if (random.next() < odds.turned) pose = turned(pose, 10, random);
  return random.next() < odds.strained ? strained(pose, 1 + odds.strain * random.next() ** 2, random) : pose;
}

/** A pose near this one. */
export function nudged(pose: Pose, random: Random): Pose {
  const { step: longest, turn, shift, strain } = posing.nudge;
  const step = longest * Math.exp(-5 * random.next());
  const pick = random.next();
  if (pick < turn) return turned(pose, step / 2, random);
  const shifted = pick < shift ? { ...pose, phase: pose.phase.map((phase) => phase + step * random.normal()) } : pose;
  return pick > strain ? strained(shifted, 1 + (step * random.normal()) / 2, random) : shifted;
}
