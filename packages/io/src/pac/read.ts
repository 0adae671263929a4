import { limits, parseProblem, Rational } from "@phipack/core";
import { decimalText, losesDigits } from "../decimal.js";
import type { WrittenArrangement } from "../solution.js";
import { PacLines } from "./lines.js";
import type { Shape } from "./shapes.js";

interface Frame {
  readonly shape: Shape;
  /** The radius, or every side. */
  readonly lengths: readonly string[];
  /** Where phipack's origin is in the file: at a ball's centre, and at a box's lowest corner. */
  readonly origin: readonly Rational[];
}

function readContainer(lines: PacLines): Frame {
  lines.expect(/^#\s*PACKING$/i, "#PACKING");
  lines.expect(/^#\s*CONTAINER$/i, "#CONTAINER");
  const shape = lines.shape();
  lines.expect(/^1$/, "1, the number of containers");
  const { sizes, center } = lines.entity(shape, "the container");
  if (shape.container === "ball") return { shape, lengths: sizes, origin: center.map(Rational.of) };
  const halves = sizes.map(Rational.of);
  const origin = center.map((x, k) => Rational.of(x).minus(halves[k % halves.length]));
  return { shape, lengths: halves.map((half) => decimalText(half.plus(half))), origin };
}

function readContent(lines: PacLines, dimension: number): { item: Shape; count: number } {
  lines.expect(/^#\s*CONTENT$/i, "#CONTENT");
  const item = lines.shape();
  if (item.container !== "ball" || item.dimension !== dimension) {
    throw lines.error(
      `the content must be spheres in the container's ${dimension} dimensions, not ${item.name}.`,
      "unsupported",
    );
  }
  const count = Number(lines.expect(/^0*[1-9]\d*$/, "the number of spheres"));
  if (count > limits.count) throw lines.error(`the count is over the limit of ${limits.count}.`, "over-limit");
  return { item, count };
}

/** Moves the packing into phipack's frame in exact decimal arithmetic, so that every gap stays as it was written. */
export function readPac(text: string): WrittenArrangement {
  const lines = new PacLines(text);
  const { shape, lengths, origin } = readContainer(lines);
  const { item, count } = readContent(lines, shape.dimension);
  const literals = new Map<string, string>();
  const keep = (decimal: string, path: string): number => {
    if (losesDigits(decimal)) literals.set(path, decimal);
    return Number(decimal);
  };
  const shift = (x: string, k: number): string => (origin[k].sign() ? decimalText(Rational.of(x).minus(origin[k])) : x);
  const spheres = Array.from({ length: count }, (_, i) => {
    const { sizes, center } = lines.entity(item, `sphere ${i + 1} of ${count}`);
    const radius = keep(sizes[0], `problem.spheres.${i}.radius`);
    return { radius, center: center.map((x, k) => keep(shift(x, k), `spheres.${i}.center.${k}`)) };
  });
  if (lines.next() !== undefined) throw lines.surplus(count, "spheres");

  const base = lengths.slice(0, -1).map((width, k) => keep(width, `problem.container.base.${k}`));
  const problem = parseProblem({
    dimension: shape.dimension,
    container: shape.container === "box" ? { type: "box", base } : { type: shape.container },
    spheres: spheres.map(({ radius }) => ({ radius })),
  });
  return { arrangement: { problem, size: keep(lengths[lengths.length - 1], "size"), spheres }, literals };
}
