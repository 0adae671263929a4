import { createRandom } from "@phipack/core";
import { createContainer, createSampler, createWallBatch, verify } from "@phipack/geometry";
import { containerOutline } from "@phipack/geometry/internal";
import { describe, expect, test } from "vitest";
import { cylinder, mesh, outline } from "../src/index.js";
import { brick, polygon, rectangle, revolve, together } from "./shapes.js";

const pluginOf = (shape) => ("triangles" in shape ? mesh : outline);
const problemOf = (shape) => ({
  dimension: pluginOf(shape).drawn.dimension,
  container: { type: pluginOf(shape).name, ...shape },
});
const create = (shape) => createContainer(problemOf(shape), pluginOf(shape));

function judge(shape, center, radius, size = 1, literals = undefined) {
  const problem = { ...problemOf(shape), size, spheres: [{ radius }] };
  return verify({ problem, size, spheres: [{ radius, center, row: 0 }] }, pluginOf(shape), literals);
}

/** By how much a sphere crosses each wall that it crosses. */
function overlaps(container, center, reach) {
  const batch = { ...createWallBatch(center.length, 1), size: 1 };
  batch.centers.set(center);
  batch.reach[0] = reach;
  const depths = container.walls.map((wall) => {
    wall.evaluate(batch);
    return -batch.phi[0];
  });
  return depths.filter((depth) => depth > 0).sort();
}

const square = rectangle(0, 0, 10, 10);
const ell = [
  [0, 0],
  [10, 0],
  [10, 4],
  [4, 4],
  [4, 10],
  [0, 10],
];
const block = brick([0, 0, 0], [10, 10, 10]);
const hollow = together(block, brick([4, 4, 4], [6, 6, 6]));

test.each([
  [/container.points is missing: give a list of points, or a drawing/, {}],
  [/Unknown key "hole" in container; did you mean "?holes/, { points: square, hole: [] }],
  [/container.points must be a list of at least 3 points, not a list of 2/, { points: square.slice(2) }],
  [
    /container.holes\[0\]\[1\]\[0\] must be a number/,
    {
      points: square,
      holes: [
        [
          [1, 1],
          ["2", 1],
          [1, 2],
        ],
      ],
    },
  ],
  [/limit of 200000/, { points: new Array(200_001) }],
  [
    /container.points crosses itself at \(1, 1\)/,
    {
      points: [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ],
    },
  ],
  [
    /container.points crosses itself at \(1, 1\)/,
    {
      points: [
        [0, 0],
        [1, 1],
        [2, 2],
        [2, 0],
        [1, 1],
        [0, 2],
      ],
    },
  ],
  [/container.holes\[0\] crosses container.points at \(10, [45]\)/, { points: square, holes: [rectangle(9, 4, 2, 1)] }],
  [
    /container.holes\[0\] lies outside container.points; it starts at \(20, 4\)/,
    { points: square, holes: [rectangle(20, 4, 2, 1)] },
  ],
  [
    /container.holes\[1\] lies inside a hole/,
    { points: square, holes: [rectangle(1, 1, 5, 5), rectangle(2, 2, 1, 1)] },
  ],
  [
    /container.holes\[0\] lies inside a hole/,
    { points: square, holes: [rectangle(1, 1, 5, 5), rectangle(1, 1, 5, 5)] },
  ],
  [
    /container.points encloses no area/,
    {
      points: [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
    },
  ],
  [
    /container.triangles\[0\]\[2\] must be a vertex number from 0 to 7/,
    { ...block, triangles: block.triangles.with(0, [0, 1, 8]) },
  ],
  [/not closed: the edge from \(\d+, \d+, 0\) to .* and 2 more/, { ...block, triangles: block.triangles.slice(1) }],
  [/encloses no volume/, together(block, block)],
])("is refused: %s", (message, shape) => {
  expect(() => create(shape)).toThrow(message);
});

test("a drawn container has one dimension, and a core must be within its tube", () => {
  expect(() => createContainer({ ...problemOf(block), dimension: 2 }, mesh)).toThrow(
    "dimension must be 3 for the mesh",
  );
  const container = { type: "cylinder", radius: 2, innerRadius: 2 };
  expect(() => createContainer({ dimension: 3, container }, cylinder)).toThrow("innerRadius must be less");
});

const random = createRandom(3);
const soup = {
  vertices: hollow.triangles.flat().map((at) => hollow.vertices[at].map((x) => x + 1e-6 * random.next())),
  triangles: hollow.triangles.map((_, at) => (at % 3 ? [0, 1, 2] : [0, 2, 1]).map((k) => 3 * at + k)),
};
const [a, b, c] = block.triangles[0];
const cracked = {
  vertices: [...block.vertices, block.vertices[a].map((x, k) => (2 * x + block.vertices[b][k]) / 3)],
  triangles: [[a, 8, c], [8, b, c], ...block.triangles.slice(1)],
};

test.each([
  ["an outline that repeats its points", { points: [...ell, ell[5], ell[0]] }, 64, 9],
  [
    "a hole that touches the outline",
    {
      points: square,
      holes: [
        [
          [5, 0],
          [7, 3],
          [3, 3],
        ],
      ],
    },
    94,
    9,
  ],
  ["loose triangles, some flipped, with tiny gaps", soup, 992, 3],
  ["an edge that runs past a corner", cracked, 1000, 9],
  ["parts that share a face", together(block, brick([10, 0, 0], [20, 10, 10])), 2000, 9],
  ["parts that cut through each other", together(brick([0, 0, 0], [4, 4, 4]), brick([1, 1, 1], [5, 5, 5])), 74, 0],
])("%s is accepted", (_, shape, volume, digits) => {
  expect(create(shape).volume(1)).toBeCloseTo(volume, digits);
  expect(judge(shape, "points" in shape ? [0.5, 0.5] : [0.5, 0.5, 0.5], 0.4).feasible).toBe(true);
});

describe("walls", () => {
  test("a rectangle and a cube have a flat wall for each side", () => {
    expect(create({ points: [[0, 0], [3, 0], ...square.slice(1)] }).walls.map(({ flat }) => flat)).toEqual(
      new Array(4).fill(true),
    );
    expect(create(cracked).walls.map(({ flat }) => flat)).toEqual(new Array(6).fill(true));
  });

  test.each([
    ["each side of a corner", { points: ell }, [0.9, 0.8], 1, [0.1, 0.2]],
    ["each side of a neck", { points: ell }, [1.9, 7], 2.3, [0.2, 0.4]],
    ["a corner that juts in, once", { points: ell }, [3.7, 3.6], 1, [0.5]],
    ["a finely cut hole, once", { points: square, holes: [polygon(500, 2, [5, 5])] }, [7.5, 5], 1, [0.5]],
    ["three faces, and not their diagonals", hollow, [0.9, 0.8, 0.7], 1, [0.1, 0.2, 0.3]],
  ])("count %s", (_, shape, center, reach, depths) => {
    expect(overlaps(create(shape), center, reach)).toEqual(depths.map((depth) => expect.closeTo(depth, 12)));
  });

  test("no wall jumps, inside or outside", () => {
    const { walls } = create({ points: ell, holes: [polygon(30, 1, [2, 2])] });
    const batch = { ...createWallBatch(2, 4000), size: 1 };
    batch.centers.set(polygon(4000, 4, [4, 4.5]).flat());
    batch.reach.fill(0.5);
    for (const wall of walls) {
      wall.evaluate(batch);
      const steps = batch.phi.slice(1).map((phi, at) => Math.abs(phi - batch.phi[at]));
      expect(Math.max(...steps)).toBeLessThan((3 * 8 * Math.PI) / 4000);
    }
  });

  test("a list that is changed in place is read again", () => {
    const points = rectangle(0, 0, 3, 3);
    expect(create({ points }).volume(1)).toBeCloseTo(9, 12);
    points[2][1] = 5;
    expect(create({ points }).volume(1)).toBeCloseTo(12, 12);
  });
});

test("samples are spread over thin parts that lie far apart", () => {
  const container = create(together(brick([0, 0, 0], [1, 1, 0.01]), brick([99, 99, 99], [100, 100, 99.01])));
  const sample = createSampler(container, 1, createRandom(1));
  const points = new Float64Array(600);
  for (let at = 0; at < 600; at += 3) sample(points, at);
  const heights = points.filter((_, at) => at % 3 === 2);
  expect(heights.every((z) => z % 99 > 0 && z % 99 < 0.01)).toBe(true);
  expect(Math.abs(heights.filter((z) => z > 50).length - 100)).toBeLessThan(25);
});

test("the outline of an outline is its own points, with the region on their left", () => {
  const loops = containerOutline(create({ points: square.toReversed(), holes: [rectangle(1, 1, 2, 2)] }), 2);
  const twice = (loop) => `${loop.join(" ")} ${loop.join(" ")}`;
  expect(loops.map(twice)).toEqual([
    expect.stringContaining("0,0 20,0 20,20 0,20"),
    expect.stringContaining("2,2 2,6 6,6 6,2"),
  ]);
});

describe("verification", () => {
  const slanted = {
    points: [
      [0, 0],
      [0.4, 0],
      [0, 0.3],
    ],
  };
  const pyramid = {
    vertices: [
      [0, 0, 0],
      [0.6, 0, 0],
      [0, 0.3, 0],
      [0, 0, 0.2],
    ],
    triangles: ["012", "013", "023", "123"].map((face) => [...face].map(Number)),
  };

  test.each([
    ["three edges", slanted, [0.1, 0.1], 0.1, 1],
    ["three edges, scaled", slanted, [0.03, 0.03], 0.03, 0.3],
    ["a vertex", { points: ell }, [3.7, 3.6], 0.5, 1],
    ["a face", pyramid, [0.1, 0.1, 0.01], 0.01, 1],
    ["a cavity's edge", hollow, [3.7, 3.6, 5], 0.5, 1],
    ["a cavity's corner", hollow, [3.9, 3.8, 3.8], 0.3, 1],
  ])("a sphere may touch %s, but not by one more digit", (_, shape, center, radius, size) => {
    expect(judge(shape, center, radius, size)).toMatchObject({ feasible: true, worst: { gap: 0, wall: "boundary" } });
    const longer = new Map([["problem.spheres.0.radius", `${radius}${"0".repeat(30)}1`]]);
    expect(judge(shape, center, radius, size, longer).feasible).toBe(false);
  });

  test("a vertex counts as it is written", () => {
    const shape = { points: square, holes: [rectangle(1, 1, 1, 1), rectangle(5, 5, 1, 1)] };
    const moved = (text) => new Map([["problem.container.holes.1.2.0", text]]);
    expect(judge(shape, [7, 6], 1, 1, moved("5.99999999999999999999")).feasible).toBe(true);
    expect(judge(shape, [7, 6], 1, 1, moved("6.00000000000000000001")).feasible).toBe(false);
  });

  test("inside is told from outside where rays meet edges and vertices", () => {
    for (let at = 0; at < 343; at++) {
      const center = [1, 7, 49].map((stride) => [-1, 2, 4, 5, 6, 8, 11][Math.floor(at / stride) % 7]);
      const isInside = center.every((x) => x > 0 && x < 10) && !center.every((x) => x >= 4 && x <= 6);
      expect(judge(hollow, center, 0.5).feasible, `${center}`).toBe(isInside);
      if (center[2] === 5) {
        const plate = { points: square, holes: [rectangle(4, 4, 2, 2)] };
        expect(judge(plate, center.slice(0, 2), 0.5).feasible, `${center}`).toBe(isInside);
      }
    }
    expect(judge(hollow, [5, 5, 5], 0.5).worst.gap).toBe(-1.5);
    expect(judge(hollow, [5, 5, 1e50], 0.5).feasible).toBe(false);
  });

  test("it agrees with the walls on a cone of slivers", () => {
    const shape = revolve(
      [
        [1, 0],
        [2, 0],
        [40, 70],
        [1, 70],
      ],
      1000,
    );
    const container = create(shape);
    const sample = createSampler(container, 1, random);
    for (let round = 0; round < 8; round++) {
      const center = new Float64Array(3);
      sample(center, 0);
      const room = 100 - Math.max(...overlaps(container, center, 100));
      expect([-1e-12, 1e-12].map((more) => judge(shape, [...center], room + more).feasible)).toEqual([true, false]);
    }
  });
});

test.each([
  ["flipped triangles", 1],
  ["a copy that cuts through it", 2],
])("a fine mesh with %s has the volume within it", (_, copies) => {
  const { vertices, triangles } = revolve(polygon(30, 1, [3, 0]), 40);
  const ring = { vertices, triangles: triangles.map((corners, at) => (at % 7 < 3 ? corners.toReversed() : corners)) };
  const copy = { ...ring, vertices: vertices.map(([x, y, z]) => [x, y, z + 1]) };
  const area = 15 * Math.sin(Math.PI / 15);
  // Two of these polygons, 1 apart, share an area of about 1.215.
  const section = copies === 1 ? area : 2 * (area - 1.215);
  const volume = create(together(...[ring, copy].slice(0, copies))).volume(1);
  expect(volume / (section * 3 * 40 * Math.sin(Math.PI / 20))).toBeCloseTo(1, copies === 1 ? 12 : 1.7);
});

test("100,000 loose triangles are refused before any crack is filled", () => {
  const random = createRandom(1);
  const vertices = Array.from({ length: 300_000 }, () => [random.next(), random.next(), random.next()]);
  const triangles = Array.from({ length: 100_000 }, (_, at) => [3 * at, 3 * at + 1, 3 * at + 2]);
  expect(() => create({ vertices, triangles })).toThrow(/not closed: .* and up to 299999 more/);
});
