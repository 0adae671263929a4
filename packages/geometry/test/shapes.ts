import { polygon, rectangle, revolve } from "../../containers/test/shapes.js";
import { boundaryOf, meshBoundary } from "./naive.js";

export { brick, polygon, rectangle, together } from "../../containers/test/shapes.js";

/** Seven tips at radius 4 and notches at radius 2, about (1, 2). */
export const starPoints = polygon(14, 1).map(([x, y], k) => [1 + (k % 2 ? 2 : 4) * x, 2 + (k % 2 ? 2 : 4) * y]);
export const starHole = polygon(5, 1, [1, 2]);
export const star = boundaryOf(starPoints, starHole);

/** A ring of twelve straight pieces, from radius 2 to 4 and from height 0 to 2. */
export const ringMesh = revolve(rectangle(2, 0, 2, 2), 12);
export const ring = meshBoundary(ringMesh);
