import type { ContainerPlugin } from "@phipack/core";
import { type ContainerConformanceOptions, containerConformance } from "@phipack/testkit";
import { describe, test } from "vitest";
import * as containers from "../src/index.js";
import { brick, polygon, rectangle, revolve, together } from "./shapes.js";

const { ball, box, cone, cube, cylinder, ellipsoid, hourglass, hyperboloid, mesh, outline, paraboloid } = containers;

const extremes: [ContainerPlugin, ContainerConformanceOptions][] = [
  [paraboloid, { dimension: 2, parameters: { p: 0.001 } }],
  [paraboloid, { dimension: 3, parameters: { p: 1000 } }],
  [paraboloid, { dimension: 3, parameters: { p: 2e-9 }, size: 9e-9 }],
  [hyperboloid, { dimension: 2, parameters: { a: 0.01, b: 10 } }],
  [hyperboloid, { dimension: 3, parameters: { a: 100, b: 0.1 } }],
  [hyperboloid, { dimension: 3, parameters: { a: 0.001, b: 0.001 } }],
  [hyperboloid, { dimension: 2, parameters: { a: 1000, b: 100000 } }],
  [hourglass, { dimension: 2, parameters: { a: 0.01, b: 0.01, waist: 5 }, size: 10 }],
  [hourglass, { dimension: 3, parameters: { a: 1, b: 0.05, waist: 1 }, size: 3 }],
  [hourglass, { dimension: 3, parameters: { a: 2, b: 1000, waist: 0 } }],
  [hourglass, { dimension: 2, parameters: { a: 1, b: 2, waist: 100 } }],
  [hourglass, { dimension: 4, parameters: { a: 1e12, b: 2e12, waist: 3e12 }, size: 7e12 }],
  [cone, { dimension: 3, parameters: { slope: 0.01, baseRadius: 0 } }],
  [cone, { dimension: 2, parameters: { slope: 100, baseRadius: 0 } }],
  [cone, { dimension: 3, parameters: { slope: 1e-6, baseRadius: 3 } }],
  [cone, { dimension: 3, parameters: { slope: 0, baseRadius: 3 } }],
  [cylinder, { dimension: 3, parameters: { radius: 0.1 } }],
  [cylinder, { dimension: 2, parameters: { radius: 1000 } }],
  [box, { dimension: 4, parameters: { base: [0.1, 7, 1000] } }],
  [ellipsoid, { dimension: 2, parameters: { semiAxes: [100, 1] } }],
  [ellipsoid, { dimension: 3, parameters: { semiAxes: [3e-9, 1e-9, 2e-9] } }],
  [ellipsoid, { dimension: 4, parameters: { semiAxes: [1, 50, 1, 50] } }],
  [ellipsoid, { dimension: 3, parameters: { semiAxes: [1, 1 + 1e-12, 1 + 1e-6] } }],
  [ball, { dimension: 3, size: 1e-9 }],
  [cube, { dimension: 3, size: 1e12 }],
  [cylinder, { dimension: 2, parameters: { radius: 5, innerRadius: 2 } }],
  [cylinder, { dimension: 3, parameters: { radius: 5, innerRadius: 4.9 } }],
  [cylinder, { dimension: 5, parameters: { radius: 5, innerRadius: 0.1 } }],
  ...[
    { points: rectangle(3e5, -7e5, 20, 10) },
    { points: polygon(100, 10), holes: [polygon(100, 9.95)] },
    { points: polygon(7, 1e-9).reverse(), holes: [polygon(3, 1e-10), polygon(40, 2e-10, [5e-10, 0])] },
    { points: polygon(40, 1e12).map(([x, y], k) => (k % 2 ? [x, y] : [x / 3, y / 3])) },
  ].map((parameters) => [outline, { dimension: 2, parameters }]),
  ...[
    brick([1, 2, 3], [4, 6, 8]),
    revolve(polygon(9, 1, [3, 0]), 12),
    revolve(
      [
        [0, 0],
        [0.3, 0],
        [4, 5],
        [0, 5],
      ],
      40,
    ),
    together(brick([0, 0, 0], [9, 9, 9]), brick([1, 1, 1], [8, 8, 8.9]), brick([20, 0, 0], [22, 2, 2])),
  ].map((parameters) => [mesh, { dimension: 3, parameters }]),
];

const usual = Object.values(containers).flatMap((plugin) =>
  (plugin.drawn ? [plugin.drawn.dimension] : [2, 3, 6]).map(
    (dimension): [ContainerPlugin, ContainerConformanceOptions] => [plugin, { dimension }],
  ),
);

for (const [plugin, options] of [...usual, ...extremes]) {
  describe(`${plugin.name} ${JSON.stringify(options).slice(0, 120)}`, () => {
    for (const { name, run } of containerConformance(plugin, options)) test(name, run);
  });
}
