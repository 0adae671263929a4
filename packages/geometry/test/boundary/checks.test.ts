import { describe, expect, test } from "vitest";
import { layOutRings } from "../../src/boundary/checks/rings.js";
import { closeSurface } from "../../src/boundary/checks/surface.js";
import { meshBoundary, near } from "../naive.js";
import { brick, rectangle } from "../shapes.js";

describe("rings", () => {
  test("lie as deep as there are others around them, though they touch", () => {
    const rings = [
      rectangle(2, 2, 1, 1),
      rectangle(0, 0, 9, 9),
      rectangle(0, 1, 5, 5).reverse(),
      rectangle(9, 0, 2, 2),
    ];
    expect(
      layOutRings([
        ...rings,
        [
          [7, 7],
          [8, 8],
          [7.5, 7.5],
        ],
      ]),
    ).toEqual({ depths: [2, 0, 1, 0, -1] });
  });

  test("that cross are named, with a point where they do", () => {
    const { crossing, rings } = layOutRings([rectangle(9, 9, 1, 1), rectangle(0, 0, 4, 4), rectangle(3, 3, 4, 4)]);
    expect(rings.toSorted()).toEqual([1, 2]);
    expect(crossing.toSorted()).toEqual(near([3, 4]));
  });

  test.each([
    [
      "between vertices",
      [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ],
    ],
    [
      "at a vertex",
      [
        [0, 0],
        [1, 1],
        [2, 2],
        [2, 0],
        [1, 1],
        [0, 2],
      ],
    ],
  ])("may not cross themselves %s", (_, bow) => {
    expect(layOutRings([bow])).toEqual({ crossing: near([1, 1]), rings: [0] });
  });
});

describe("a surface", () => {
  const { vertices, triangles } = brick([0, 0, 0], [1, 1, 1]);

  /** How many edges belong to an odd number of triangles. */
  function oddEdges(facets) {
    const edges = facets.map((vertex, at) => [vertex, facets[at % 3 === 2 ? at - 2 : at + 1]].sort().join());
    return new Set(edges.filter((edge) => edges.filter((other) => other === edge).length % 2)).size;
  }

  /** The cube with a ninth vertex, and these in the place of its first triangle, which is 0, 2, 3. */
  const altered = (vertex, ...first) =>
    meshBoundary({ vertices: [...vertices, vertex], triangles: [...first, ...triangles.slice(1)] });

  test("that is closed needs nothing, though a vertex is listed twice", () => {
    expect(closeSurface(altered([0, 0, 0], [8, 2, 3]))).toEqual([]);
  });

  test.each([
    ["two copies of a vertex differ by a hair", altered([1e-7, 0, 0], [8, 2, 3])],
    ["an edge runs past a corner", altered([0, 0.5, 0], [0, 8, 3], [8, 2, 3])],
  ])("is closed where %s", (_, surface) => {
    expect(oddEdges(surface.facets)).toBeGreaterThan(0);
    expect(oddEdges([...surface.facets, ...closeSurface(surface)])).toBe(0);
  });

  test.each([
    ["a hole", altered([0, 0, 0])],
    ["a wide crack", altered([1e-3, 1e-3, -1e-3], [8, 2, 3])],
  ])("with %s is refused", (_, surface) => {
    expect(() => closeSurface(surface)).toThrow(/not closed/);
  });
});
