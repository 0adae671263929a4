import { type AnyArrangement, binCount, type Container, type PlacedSphere, tallyRows } from "@phipack/core";
import { objectiveOf, pinnedFlags } from "@phipack/core/internal";
import { createContainer } from "@phipack/geometry";
import { containerOutline } from "@phipack/geometry/internal";
import { each, textFormat } from "../format.js";
import { boxAround, imagesOf } from "../spheres.js";
import { documentLines } from "./document.js";
import { block, circle, insert, type Layer, plus, polyline, type Spot, text } from "./entities.js";

const binsInRow = 10;
/** Past this many corners and pins in all, the copies of the container refer to one block. */
const mostRepeated = 500_000;
const mostNotes = 200;

/** A loop that is a circle becomes two exact half turns. */
function loopsOf(container: Container, size: number): { corners: readonly Spot[]; bulge: number }[] {
  const { low, high } = container.bounds(size);
  const [x, y, radius] = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (high[0] - low[0]) / 2];
  return containerOutline(container, size).map((loop) => {
    const isRound =
      loop.length > 500 && loop.every(([u, v]) => Math.abs(Math.hypot(u - x, v - y) / radius - 1) < 1e-12);
    return isRound ? { corners: [high[0], low[0]].map((end) => [end, y]), bulge: 1 } : { corners: loop, bulge: 0 };
  });
}

function leftOverNotes(solution: AnyArrangement): string[] {
  const notes = tallyRows(solution).flatMap(({ leftOver }, at) => {
    const { radius, diameter, label } = solution.problem.spheres[at];
    const size = radius === undefined ? `diameter ${diameter}` : `radius ${radius}`;
    return leftOver > 0 ? [`Left over: ${leftOver} x ${size}${label ? ` (${label})` : ""}`] : [];
  });
  return notes.length > mostNotes ? [...notes.slice(0, mostNotes), `and ${notes.length - mostNotes} more rows`] : notes;
}

/** Bin 0 lies in the problem's own coordinates. The others follow to its right and below, a round distance apart. */
export const dxf = textFormat({
  extension: ".dxf",
  summary: "Circles and the container's outline, for CAD and cutting (2D)",
  mostDimensions: 2,
  lines(solution, plugin) {
    const { problem, size, spheres } = solution;
    // The faces of a periodic cell are no walls, but they are drawn.
    const container = createContainer({ container: problem.container, dimension: 2 }, plugin);
    const [isPinned, bins, loops] = [pinnedFlags(solution), binCount(solution), loopsOf(container, size)];
    const pins = spheres.filter((_, at) => isPinned[at]);
    const free = spheres.filter((_, at) => !isPinned[at]);
    const [images, pinImages] = [free, pins].map((some) => imagesOf(some, solution, plugin));
    const { low, high } = boxAround(container.bounds(size), [...pins, ...images, ...pinImages]);
    const sides = [0, 1].map((k) => high[k] - low[k]);
    const letter = Number(Math.min(sides[0] / 12, Math.max(...sides) / 30).toPrecision(2));
    const pitch = sides.map((side) => Number((1.06 * side + 3 * letter).toPrecision(2)));
    const shifts = Array.from({ length: bins }, (_, bin) => [
      (bin % binsInRow) * pitch[0],
      -Math.floor(bin / binsInRow) * pitch[1],
    ]);

    const inBins = (layer: Layer, some: readonly PlacedSphere[]): Iterable<string> =>
      each(some, (one) => circle(layer, one, shifts[one.bin ?? 0]));
    const copy = (shift: Spot): string[] => [
      ...pins.map((pin) => circle("PINNED", pin, shift)),
      ...pinImages.map((image) => circle("IMAGES", image, shift)),
      ...loops.map(({ corners, bulge }) => polyline("CONTAINER", corners, bulge, shift)),
    ];
    const repeated = (bins - 1) * loops.reduce((sum, loop) => sum + loop.corners.length, pins.length);
    const blocks = repeated > mostRepeated ? block("CONTAINER", copy([0, 0])) : [];
    const copies = shifts.flatMap((shift) =>
      blocks.length > 0 ? insert("CONTAINER", "CONTAINER", shift) : copy(shift),
    );

    const hasBins = objectiveOf(problem).supply > 1;
    const words = hasBins ? shifts.map((_, bin) => `bin ${bin}`) : leftOverNotes(solution);
    const startOf = (at: number): Spot =>
      plus([low[0], low[1] - 1.5 * letter], hasBins ? shifts[at] : [0, -1.5 * at * letter]);
    const notes = words.map((content, at) => text("NOTES", startOf(at), letter, content));
    const layers: Layer[] = ["CIRCLES", "CONTAINER"];
    if (pins.length > 0) layers.push("PINNED");
    if (images.length + pinImages.length > 0) layers.push("IMAGES");
    if (notes.length > 0) layers.push("NOTES");
    return documentLines({
      unit: problem.unit,
      low: notes.length > 0 ? [low[0], startOf(notes.length - 1)[1]] : low,
      high: plus(high, shifts[Math.min(bins, binsInRow) - 1]),
      layers,
      blocks,
      entities: [inBins("CIRCLES", free), inBins("IMAGES", images), copies, notes],
    });
  },
});
