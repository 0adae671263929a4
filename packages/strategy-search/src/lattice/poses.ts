// Lattices that are turned, shifted and strained freely, for containers that rows do not span.
import type { Random } from "@phipack/core";
import type { Crystal } from "./crystal.js";
import { leastPitch, offsetsOf, type Pattern } from "./patterns.js";
import { dot, endAt, type Frame, frameAlong, type Room } from "./rooms.js";

/** How a pattern lies in a room. */
export interface Pose {
  readonly pattern: Pattern;
  readonly room: Room;
  readonly frame: Frame;
  /** By axis, for spheres that are 1 apart. */
  readonly pitch: readonly number[];
  /** By axis: the point of the pattern, in pitches, that lies at the middle of the room. NaN lays a plane on a wall. */
  readonly phase: readonly number[];
}

const offsetsIn = ({ axes }: Pattern): number[][] => axes.map((axis) => offsetsOf(axis, axis.shift));
const isDensest = ({ density }: Pattern, patterns: readonly Pattern[]): boolean => density > 0.99 * patterns[0].density;
const hasFace = ({ low, high }: Room, axis: number): boolean => low[axis].isFlat || high[axis].isFlat;

export function crystalOf({ pattern, room, frame, pitch, phase }: Pose, apart: number, size: number): Crystal {
  const middle = room.frame[0].map((_, k) =>
    room.frame.reduce(
      (sum, axis, a) => sum + (axis[k] * (endAt(room.low[a], size) + endAt(room.high[a], size))) / 2,
      0,
    ),
  );
  const origin = frame.map((axis, k) =>
    Number.isNaN(phase[k])
      ? endAt(room.low[k].isFlat ? room.low[k] : room.high[k], size)
      : dot(axis, middle) - phase[k] * pitch[k] * apart,
  );
  return { frame, origin, pitch: pitch.map((length) => length * apart), offsets: offsetsIn(pattern) };
}

function unstrained(pattern: Pattern, room: Room, phase: readonly number[]): Pose {
  return { pattern, room, frame: room.frame, pitch: pattern.axes.map((axis) => axis.pitch), phase };
}

/** Against the flat walls, and otherwise centred on a sphere, a contact or a hollow. */
function symmetricPoses(pattern: Pattern, room: Room): Pose[] {
  let phases: number[][] = [[]];
  for (const [k, { shift, pitch }] of pattern.axes.entries()) {
    const centered = k > 2 ? [0] : shift === 1 / 6 || pitch > 1.7 ? [0, 1 / 6, 1 / 4, 1 / 3] : [0, 1 / 4, 1 / 2];
    phases = phases.flatMap((phase) => (hasFace(room, k) ? [Number.NaN] : centered).map((next) => [...phase, next]));
  }
  return phases.map((phase) => unstrained(pattern, room, phase));
}

/** The poses that a person would try. A loose pattern can only win among few spheres. */
export function plainPoses(patterns: readonly Pattern[], room: Room, count: number): Pose[] {
  const isWalled = room.frame.some((_, k) => hasFace(room, k));
  const isFirstOfKind = (pattern: Pattern): boolean => pattern === patterns.find(({ kind }) => kind === pattern.kind);
  return patterns
    .filter((pattern) => (count < 500 || isDensest(pattern, patterns)) && (isWalled || isFirstOfKind(pattern)))
    .flatMap((pattern) => symmetricPoses(pattern, room));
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

/** Spreads or gathers some axes by a factor, and lets another settle as close as it then can. */
function strained(pose: Pose, factor: number, random: Random): Pose {
  const n = pose.pitch.length;
  const settling = random.next() < 0.6 ? n - 1 : random.integer(n);
  const only = random.next() < 0.5 ? random.integer(n) : -1;
  const pitch = pose.pitch.map((length, k) => (only < 0 || only === k ? Math.max(1, length * factor) : length));
  pitch[settling] = Math.max(1, leastPitch(offsetsIn(pose.pattern), pitch, settling, 1));
  return pitch[settling] < 4 ? { ...pose, pitch } : pose;
}

export function randomPose(patterns: readonly Pattern[], rooms: readonly Room[], random: Random): Pose {
  const densest = patterns.filter((pattern) => isDensest(pattern, patterns));
  const choices = random.next() < 0.85 ? densest : patterns;
  const room = rooms[random.integer(rooms.length)];
  const liesOnWall = (k: number): boolean =>
    hasFace(room, k) && ((room.isPrism && k === room.frame.length - 1) || random.next() < 0.8);
  const phase = room.frame.map((_, k) => (liesOnWall(k) ? Number.NaN : random.next()));
  let pose = unstrained(choices[random.integer(choices.length)], room, phase);
  if (random.next() < 0.3) pose = turned(pose, 10, random);
  return random.next() < 0.3 ? strained(pose, 1 + 0.2 * random.next() ** 2, random) : pose;
}

/** A pose near this one. */
export function nudged(pose: Pose, random: Random): Pose {
  const step = 0.2 * Math.exp(-5 * random.next());
  const pick = random.next();
  if (pick < 0.1) return turned(pose, step / 2, random);
  const shifted = pick < 0.85 ? { ...pose, phase: pose.phase.map((phase) => phase + step * random.normal()) } : pose;
  return pick > 0.7 ? strained(shifted, 1 + (step * random.normal()) / 2, random) : shifted;
}
