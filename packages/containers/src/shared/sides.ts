import type { ExactWall, Rational, Wall } from "@phipack/core";
import { flatWall } from "@phipack/geometry";
import { exactBetween, onAxis } from "./exact.js";

const sideName = (side: "low" | "high", axis: number): string => `${side} side of axis ${axis + 1}`;

export function floorWall(dimension: number): Wall {
  return flatWall({ name: "floor", normal: onAxis(dimension, dimension - 1, 1, 0) });
}

/** 0 ≤ x_axis ≤ offset + growth·size. */
export function sides(dimension: number, axis: number, offset: number, growth: number): Wall[] {
  return [
    flatWall({ name: sideName("low", axis), normal: onAxis(dimension, axis, 1, 0) }),
    flatWall({ name: sideName("high", axis), normal: onAxis(dimension, axis, -1, 0), offset, growth }),
  ];
}

export function exactSides(dimension: number, axis: number, width: Rational): ExactWall[] {
  return exactBetween([sideName("low", axis), sideName("high", axis)], dimension, axis, width);
}
