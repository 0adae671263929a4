import type { ExactWall, Rational, Wall } from "@phipack/core";
import { flatWall } from "@phipack/geometry";
import { exactAboveZero, exactBelow } from "./exact.js";

function direction(dimension: number, axis: number, sign: number): number[] {
  return Array.from({ length: dimension }, (_, k) => (k === axis ? sign : 0));
}

const sideName = (side: "low" | "high", axis: number): string => `${side} side of axis ${axis + 1}`;

export function floorWall(dimension: number): Wall {
  return flatWall({ name: "floor", normal: direction(dimension, dimension - 1, 1) });
}

/** 0 ≤ x_axis ≤ offset + growth·size. */
export function sides(dimension: number, axis: number, offset: number, growth: number): Wall[] {
  return [
    flatWall({ name: sideName("low", axis), normal: direction(dimension, axis, 1) }),
    flatWall({ name: sideName("high", axis), normal: direction(dimension, axis, -1), offset, growth }),
  ];
}

export function exactSides(dimension: number, axis: number, width: Rational): ExactWall[] {
  return [
    exactAboveZero(sideName("low", axis), dimension, axis),
    exactBelow(sideName("high", axis), dimension, axis, width),
  ];
}
