// Feasible solutions with no room to spare, so that the last digit of nearly every number decides.
const at = (radius, center, rest = {}) => ({ radius, center, ...rest });
const first = (problem, size, spheres) => ({ format: "phipack-solution/1", size, problem, spheres });
const second = (problem, size, spheres, record = {}) => ({
  ...first(problem, size, spheres),
  ...record,
  format: "phipack-solution/2",
});

export const tightSolutions = [
  first({ dimension: 2, container: { type: "ball" }, spheres: [{ radius: 1, count: 2 }] }, 2, [
    at(1, [-0.6, -0.8]),
    at(1, [0.6, 0.8]),
  ]),
  first(
    {
      dimension: 2,
      container: { type: "box", base: [0.8] },
      clearance: { pair: 0.1, wall: 0.1, lid: 0.2, pairs: [[2, 1, 0.3]] },
      spheres: [
        { diameter: 0.6, count: 2 },
        { radius: 0.1, wallClearance: 0.3 },
      ],
    },
    2.1,
    [at(0.3, [0.4, 0.4]), at(0.3, [0.4, 1.1]), at(0.1, [0.4, 1.8])],
  ),
  first({ dimension: 3, container: { type: "cube" }, spheres: [{ radius: 1.5e-7, count: 2 }] }, 5e-7, [
    at(1.5e-7, [1.5e-7, 1.5e-7, 1.5e-7]),
    at(1.5e-7, [2.5e-7, 3.5e-7, 3.5e-7]),
  ]),
  second(
    {
      dimension: 3,
      container: { type: "cylinder", radius: 6, innerRadius: 4 },
      goal: "fit",
      size: 4,
      spheres: [
        { radius: 1, count: 2 },
        { radius: 3, center: [3, 4, 7] },
      ],
    },
    4,
    [at(1, [3, 4, 1], { row: 0 }), at(1, [3, 4, 3], { row: 0 }), at(3, [3, 4, 7], { row: 1 })],
  ),
  second(
    {
      dimension: 2,
      container: { type: "box", base: [2] },
      goal: "fewest",
      size: 4,
      spheres: [
        { radius: 1, count: 3 },
        { radius: 0.5, center: [2.5, 3] },
      ],
    },
    4,
    [
      at(1, [1, 1], { row: 0, bin: 0 }),
      at(1, [1, 3], { row: 0, bin: 1 }),
      at(1, [1, 1], { row: 0, bin: 1 }),
      at(0.5, [2.5, 3], { row: 1, bin: 0 }),
    ],
    { bins: 2 },
  ),
  second(
    {
      dimension: 2,
      // biome-ignore format: a line for each ring
      container: {
        type: "outline",
        points: [[0, 0], [6, 0], [6, 4], [0, 4]],
        holes: [[[2, 1], [3, 1], [3, 3], [2, 3]]],
      },
      goal: "fill",
      size: 0.1,
      spheres: [
        { radius: 0.1, required: true },
        { radius: 0.1, count: "any" },
        { diameter: 0.2, count: 1 },
      ],
    },
    0.1,
    [at(0.1, [0.1, 0.1], { row: 0 }), at(0.1, [0.1, 0.3], { row: 1 }), at(0.1, [0.4, 0.2], { row: 2 })],
  ),
  second(
    {
      dimension: 2,
      container: { type: "box", base: [1.4] },
      goal: "smallest",
      periodic: [true, true],
      clearance: { pair: 0.1 },
      spheres: [{ radius: 0.3, count: 2 }],
    },
    0.7,
    [at(0.3, [0, 0.1], { row: 0 }), at(0.3, [0.7, 0.1], { row: 0 })],
  ),
];
