import type { ContainerSpec } from "@phipack/core";
import { fault, option, phrase, plural, quote } from "@phipack/core/internal";
import { boundaryLimits, layOutRings, showPoint } from "@phipack/geometry/internal";
import type { Note } from "../../messages.js";
import { overLimit } from "../limits.js";
import { distance, type Point } from "./affine.js";
import { chain, type End, sizeOf } from "./chain.js";
import { flatten } from "./flatten.js";
import { listNames, type Sketch, type Stroke } from "./sketch.js";

/** How far the polygon may be from a curve, as a share of the drawing's size. */
const accuracy = 1e-5;

const showEnd = ({ point, layer }: End): string => `${showPoint(point)}${layer && ` on layer ${quote(layer)}`}`;

function refuse({ layers }: Sketch, cause: string): never {
  const choice = layers.size > 1 ? phrase`; use ${option("layers")} to choose one or more` : "";
  const hint = phrase` The drawing has lines on ${layers.size > 1 ? "layers" : "layer"} ${listNames(layers)}${choice}.`;
  throw fault("bad-shape", phrase`${cause}.${layers.size > 0 ? hint : ""}`, "container");
}

function describeGap([first, ...others]: readonly End[]): string {
  const nearest = others.reduce((a, b) => (distance(b.point, first.point) < distance(a.point, first.point) ? b : a));
  return `A loop does not close: a line ends at ${showEnd(first)}, and the nearest other loose end is at ${showEnd(nearest)}`;
}

/** Twice the area, positive for a polygon that runs anticlockwise. */
function signedArea(ring: readonly Point[]): number {
  const [x, y] = ring[0];
  return ring.reduce((sum, a, at) => {
    const b = ring[(at + 1) % ring.length];
    return sum + (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y);
  }, 0);
}

function flattenAll(loops: readonly Stroke[], tolerance: number, sideOf: (loop: number) => number): Point[][] {
  let count = 0;
  return loops.map(({ curves }, loop) => {
    // A hole that is smaller than the tolerance must still have an inside.
    const ring = flatten(curves, Math.min(tolerance, sizeOf(curves) / 1000), sideOf(loop));
    count += ring.length;
    if (count > boundaryLimits.points) throw overLimit("points once its curves are cut up", boundaryLimits.points);
    return ring;
  });
}

/** How many loops lie around each: 0 for the outline and 1 for a hole. Anything else is refused. */
function depthsOf(sketch: Sketch, loops: readonly Stroke[], rings: readonly Point[][]): readonly number[] {
  const place = (loop: number): string => showEnd({ point: loops[loop].curves[0][0].point, layer: loops[loop].layer });
  const thin = rings.findIndex((ring) => ring.length < 3);
  const nesting = thin < 0 ? layOutRings(rings) : { depths: rings.map((_, loop) => (loop === thin ? -1 : 0)) };
  if ("crossing" in nesting) {
    const where = showEnd({ point: [nesting.crossing[0], nesting.crossing[1]], layer: loops[nesting.rings[0]].layer });
    refuse(sketch, `The outline crosses itself${loops.length > 1 ? " or another loop" : ""} at ${where}`);
  }
  const { depths } = nesting;
  if (depths.includes(-1)) refuse(sketch, `The loop through ${place(depths.indexOf(-1))} encloses no area`);
  const outer = [...depths.keys()].filter((loop) => depths[loop] !== 1);
  if (outer.length === 0) refuse(sketch, `The loop through ${place(0)} is drawn twice`);
  if (outer.length > 1) {
    const places = outer
      .slice(0, 3)
      .map((loop) => `one through ${place(loop)}${depths[loop] > 0 ? " inside a hole" : ""}`);
    refuse(sketch, `There are ${outer.length} outer outlines, but a container has one: ${places.join(", ")}`);
  }
  return depths;
}

/** The `outline` container that a sketch draws. Its curves become segments that keep within the drawn region. */
export function outlineOf(sketch: Sketch, note: Note): ContainerSpec {
  sketch.checkLayers(note);
  const size = sizeOf(sketch.strokes.flatMap(({ curves }) => curves));
  const { loops, looseEnds } = size > 1e-30 ? chain(sketch.strokes, size) : { loops: [], looseEnds: [] };
  if (looseEnds.length > 0) refuse(sketch, describeGap(looseEnds));
  if (loops.length === 0) refuse(sketch, "There is no outline: no lines or curves make a closed loop");

  const rough = flattenAll(loops, accuracy * size, () => 0);
  const depths = depthsOf(sketch, loops, rough);
  const rings = flattenAll(
    loops,
    accuracy * size,
    (loop) => Math.sign(signedArea(rough[loop])) * (1 - 2 * depths[loop]),
  )
    // Adding 0 turns -0 into 0.
    .map((ring) => ring.map(([x, y]) => [x + 0, y + 0]));
  const holes = rings.filter((_, loop) => depths[loop] === 1);
  const layers = new Set(sketch.strokes.map(({ layer }) => layer));
  if (layers.size > 1) {
    const outer = quote(loops[depths.indexOf(0)].layer);
    const reading = `Layers ${listNames(layers)} were read as an outline on ${outer} and ${plural(holes.length, "hole")}`;
    note("assumed", phrase`${reading}; ${option("layers")} chooses among them.`, "layer");
  }
  return { type: "outline", points: rings[depths.indexOf(0)], ...(holes.length > 0 && { holes }) };
}
