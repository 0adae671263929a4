import { placedRows, Rational } from "@phipack/core";
import { asPlaced } from "@phipack/core/internal";
import { decimalText } from "../decimal.js";
import { nameOfShape } from "../pac/shapes.js";
import { each, textFormat } from "./format.js";

const halve = (length: number): Rational => Rational.of(length).times(Rational.of(0.5));

/** The container is centred on the origin. Halves and shifts are exact in decimal, so that no gap changes. */
export const pac = textFormat({
  extension: ".pac",
  summary: "The packing benchmark format, for balls and cubes",
  refuse({ container: { type }, dimension, periodic }) {
    if (periodic?.includes(true))
      return "A .pac file holds a container with walls, not a periodic cell; use .json or .xyz.";
    if (type !== "ball" && type !== "cube") return `A .pac file holds a ball or a cube, not this ${type}.`;
    return nameOfShape(type, dimension)
      ? undefined
      : `A .pac file holds a cube in 2 or 3 dimensions, not ${dimension}.`;
  },
  *lines(solution) {
    const { problem, size, spheres } = asPlaced(solution);
    const { container, dimension } = problem;
    const half = container.type === "cube" ? halve(size) : undefined;
    const radii = problem.spheres.map(({ radius, diameter }) => radius ?? decimalText(halve(diameter as number)));
    yield `#PACKING\n#CONTAINER\n${nameOfShape(container.type, dimension)}\n1`;
    yield `${half ? decimalText(half) : size}${" 0".repeat(dimension)}`;
    yield `#CONTENT\n${nameOfShape("ball", dimension)}\n${spheres.length}`;
    yield* each(placedRows(solution), (row, i) => {
      const center = spheres[i].center.map((x) => (half ? decimalText(Rational.of(x).minus(half)) : x));
      return `${radii[row]} ${center.join(" ")}`;
    });
  },
});
