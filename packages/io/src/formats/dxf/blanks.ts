// The containers of a drawing, and where they lie.
import type { Container } from "@phipack/core";
import type { BinType, LayoutSummary } from "@phipack/core/internal";
import { createContainer } from "@phipack/geometry";
import { type Box, containerOutline } from "@phipack/geometry/internal";
import { boxAround, imagesOf } from "../spheres.js";
import { polyline, type Spot } from "./entities.js";
import { contours, type Part } from "./parts.js";

const binsInRow = 10;

/** A loop that is a circle becomes two exact half turns. */
function loopsOf(
  container: Container,
  size: number,
  isRectangular: boolean,
): { corners: readonly Spot[]; bulge: number }[] {
  const { low, high } = container.bounds(size);
  if (isRectangular && !container.boundary)
    return [{ corners: [low, [high[0], low[1]], high, [low[0], high[1]]], bulge: 0 }];
  const [x, y, radius] = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (high[0] - low[0]) / 2];
  return containerOutline(container, size).map((loop) => {
    const isRound =
      loop.length > 500 && loop.every(([u, v]) => Math.abs(Math.hypot(u - x, v - y) / radius - 1) < 1e-12);
    return isRound ? { corners: [high[0], low[0]].map((end) => [end, y]), bulge: 1 } : { corners: loop, bulge: 0 };
  });
}

/** What every bin of one type shows. */
export interface Blank extends Box {
  /** Of its block. */
  readonly name: string;
  /** The periodic images of its parts and of its pins. */
  readonly images: readonly Part[];
  readonly pinImages: readonly Part[];
  /** Its corners and pins. */
  readonly weight: number;
  entities(shift: Spot): string[];
}

export function blankOf(
  { problem, container: plugin }: BinType,
  { binType, size, shape }: LayoutSummary,
  free: Part[],
  pins: Part[],
): Blank {
  // The faces of a periodic cell are no walls, but they are drawn.
  const container = createContainer({ container: problem.container, dimension: 2 }, plugin);
  const loops = loopsOf(container, size, shape.isRectangular);
  const [images, pinImages] = [free, pins].map((some) => imagesOf(some, { problem, size }, plugin));
  return {
    ...boxAround(container.bounds(size), [...pins, ...images, ...pinImages]),
    name: `CONTAINER${binType || ""}`,
    images,
    pinImages,
    weight: loops.reduce((sum, loop) => sum + loop.corners.length, pins.length),
    entities: (shift) => [
      ...pins.map((pin) => contours("PINNED", pin, shift)),
      ...pinImages.map((image) => contours("IMAGES", image, shift)),
      ...loops.map(({ corners, bulge }) => polyline("CONTAINER", corners, bulge, shift)),
    ],
  };
}

/** Bin 0 lies in the problem's own coordinates. The others follow to its right and below, a round distance apart. */
export function arrange(bins: readonly Blank[]): { shifts: Spot[]; letter: number; sides: number[] } {
  const sides = [0, 1].map((k) => bins.reduce((most, { low, high }) => Math.max(most, high[k] - low[k]), 0));
  const letter = Number(Math.min(sides[0] / 12, Math.max(...sides) / 30).toPrecision(2));
  const pitch = sides.map((side) => Number((1.06 * side + 3 * letter).toPrecision(2)));
  const shifts = bins.map(({ low }, bin) => [
    (bin % binsInRow) * pitch[0] + (bins[0].low[0] - low[0]),
    -Math.floor(bin / binsInRow) * pitch[1] + (bins[0].low[1] - low[1]),
  ]);
  return { shifts, letter, sides };
}
