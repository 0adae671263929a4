// What the parameters of an outline and a mesh must be. problem.schema.json is made from these too.
import { is, type Rule } from "@phipack/core/internal";
import { boundaryLimits as most } from "@phipack/geometry/internal";

const ring = is.list(is.list(is.coordinate, "[x, y]", 2, 2), "a list of at least 3 points", 3, most.points);
const vertex = is.list(is.coordinate, "[x, y, z]", 3, 3);
const triangle = is.list(is.whole(0), "three vertex numbers", 3, 3);

const holes = is.list(ring, "a list of holes", 0, most.points);
const vertices = is.list(vertex, "a list of at least 4 vertices", 4, most.vertices);
const triangles = is.list(triangle, "a list of at least 4 triangles", 4, most.triangles);

export const outlineRule: Rule = is.object({ points: ring, holes }, ["points"], true);
export const meshRule: Rule = is.object({ vertices, triangles }, ["vertices", "triangles"], true);
