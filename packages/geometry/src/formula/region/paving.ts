// Covers a region with boxes, of which some lie wholly inside it. Their hull bounds the region, and their sum its volume.
import { Interval } from "@phipack/core/internal";
import type { Open } from "../algebra/conditions.js";
import { contract, hullOf } from "../intervals/contract.js";
import { type Box, decideOver, halves, longestSide } from "../intervals/range.js";
import { holdsAt } from "../walls/surface.js";

/** No coordinate of a region is further from 0 than this, at size 1. */
export const horizon = 1e15;

/** The part of a region that lies in a box. */
export interface Tile {
  readonly box: Box;
  /** Absent if the region fills the box. */
  readonly partly?: {
    /** For a point of the box. */
    holds(point: ArrayLike<number>): boolean;
    /** The tile of a box within this one, or nothing if the region has no point there. */
    within(box: Box): Tile | undefined;
  };
}

export function tileOf(condition: Open, given: Box): Tile | undefined {
  const left = decideOver(condition, given);
  if (typeof left === "boolean") return left ? { box: given } : undefined;
  const box = contract(left, given);
  return box && { box, partly: { holds: (point) => holdsAt(left, point), within: (part) => tileOf(left, part) } };
}

export const everywhere = (dimension: number): Box => new Array(dimension).fill(new Interval(-horizon, horizon));

export const splitTile = ({ box, partly }: Tile): Tile[] => halves(box).flatMap((half) => partly?.within(half) ?? []);

/** Whether rounding would have the last word on its halves. */
function isTiny({ box }: Tile): boolean {
  const extent = box.reduce((most, { low, high }) => Math.max(most, -low, high), 1e-30);
  return longestSide(box) < 1e-13 * extent;
}

/** Halves the largest tiles on the region's boundary until there are about so many. */
export function pave(whole: Tile, most: number): Tile[] {
  const done: Tile[] = [];
  let open = [whole];
  for (let splits = 0; open.length > 0 && open.length < most && splits < 20 * most; ) {
    const longest = open.reduce((length, { box }) => Math.max(length, longestSide(box)), 0);
    const next: Tile[] = [];
    for (const tile of open) {
      if (!tile.partly || isTiny(tile)) done.push(tile);
      else if (longestSide(tile.box) < 0.7 * longest) next.push(tile);
      else {
        splits++;
        for (const half of splitTile(tile)) (half.partly ? next : done).push(half);
      }
    }
    open = next;
  }
  return [...done, ...open];
}

/** The hull of the tiles, after up to so many more splits of whichever reaches furthest on each side. */
export function tightHull(tiles: readonly Tile[], splits: number): Box {
  const fine = 2e-3 * Math.min(...hullOfTiles(tiles).map(({ low, high }) => high - low));
  const furthest = (reach: (tile: Tile) => number): number => {
    // The tiles that are left out here cannot come to the fore within so many splits.
    const front = tiles.toSorted((a, b) => reach(a) - reach(b)).slice(-splits - 1);
    for (let left = splits; left > 0; left--) {
      const last = front[front.length - 1];
      if (!last.partly || longestSide(last.box) < fine || front.length === 1) break;
      for (const half of splitTile(front.pop() as Tile)) {
        front.splice(front.findLastIndex((tile) => reach(tile) <= reach(half)) + 1, 0, half);
      }
    }
    return reach(front[front.length - 1]);
  };
  return tiles[0].box.map(
    (_, k) =>
      new Interval(
        -furthest(({ box }) => -box[k].low),
        furthest(({ box }) => box[k].high),
      ),
  );
}

export const hullOfTiles = (tiles: readonly Tile[]): Box => hullOf(tiles.map(({ box }) => box));

/** In units of length^n. */
export const volumeOf = (box: Box, length: number): Interval =>
  box.reduce((product, { low, high }) => product.times(new Interval(high).minus(low).over(length)), new Interval(1));
