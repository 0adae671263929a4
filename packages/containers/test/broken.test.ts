// The conformance suite is only worth passing if it fails for a container with a fault.
import { type Container, type ContainerPlugin, Rational, type WallBatch } from "@phipack/core";
import { containerConformance } from "@phipack/testkit";
import { expect, test } from "vitest";
import { ball, box, cylinder, ellipsoid, paraboloid } from "../src/index.js";

const withContainer = (plugin: ContainerPlugin, change: (good: Container) => Partial<Container>): ContainerPlugin => ({
  ...plugin,
  create: (parameters, n) => ({ ...plugin.create(parameters, n), ...change(plugin.create(parameters, n)) }),
});

/** Spoils what the first wall has written for each sphere. */
const withWall = (plugin: ContainerPlugin, spoil: (batch: WallBatch, i: number) => unknown) =>
  withContainer(plugin, ({ walls: [first, ...rest] }) => {
    const evaluate = (batch: WallBatch) => {
      first.evaluate(batch);
      for (let i = 0; i < batch.count; i++) spoil(batch, i);
    };
    return { walls: [{ ...first, evaluate }, ...rest] };
  });

/** A ball's far side instead of its near one: a true foot and a unit gradient, but the wrong root. */
const farSide = withWall(ball, ({ phi, gradient, reach, size }, i) => {
  if (phi[i] + reach[i] < 0.5 * size) return;
  phi[i] = 2 * size - phi[i] - 2 * reach[i];
  for (let k = 0; k < 3; k++) gradient[3 * i + k] *= -1;
});

const faults: [string, RegExp, ContainerPlugin][] = [
  ["an output left unwritten", /batch/, withWall(box, (batch) => batch.sizeGradient.fill(Number.NaN))],
  ["a changed input", /batch/, withWall(box, (batch) => batch.reach.fill(0))],
  ["a gradient 0.1% too long", /gradients/, withWall(paraboloid, ({ gradient }, i) => (gradient[3 * i] *= 1.001))],
  ["no derivative in size", /gradients/, withWall(ellipsoid, (batch) => batch.sizeGradient.fill(0))],
  ["a curved wall marked flat", /gradients/, withContainer(ball, (c) => ({ walls: [{ ...c.walls[0], flat: true }] }))],
  ["a distance 0.01% too long", /distance/, withWall(paraboloid, ({ phi }, i) => (phi[i] *= 1.0001))],
  ["the farther of two feet", /distance/, farSide],
  ["reach left out", /distance/, withWall(ball, ({ phi, reach }, i) => (phi[i] += reach[i]))],
  ["a volume 7% too small", /volume/, withContainer(ball, (c) => ({ volume: (size) => 0.93 * c.volume(size) }))],
  ["bounds 2% too tight", /bounds/, withContainer(ball, (c) => ({ bounds: (size) => c.bounds(0.98 * size) }))],
  ["a wall that closes in", /grows/, withWall(box, ({ phi, size }, i) => (phi[i] -= 0.01 * size))],
  [
    "a length called a ratio",
    /scaled/,
    { ...paraboloid, parameters: [{ ...paraboloid.parameters[0], kind: "ratio" }] },
  ],
  ["a scale factor taken for a length", /scaled/, { ...ellipsoid, rescale: undefined }],
  ["a least size too large", /least/, withContainer(box, () => ({ leastSize: (r) => 1.01 * r.wall + r.lid }))],
  [
    "a bound for pairs too large",
    /least/,
    withContainer(ball, () => ({ leastSizeForPair: (a, b, apart) => 0.51 * (a.wall + b.wall + apart) })),
  ],
  ["a channel left out", /channels/, withContainer(cylinder, () => ({ channels: undefined }))],
  [
    "a channel off the middle",
    /channels/,
    withContainer(cylinder, (c) => ({ channels: c.channels?.map((channel) => ({ ...channel, middle: 0.1 })) })),
  ],
  ["an exact wall left out", /exact/, { ...box, exactWalls: (...args) => box.exactWalls?.(...args).slice(1) ?? [] }],
  [
    "exact walls a millionth too wide",
    /exact/,
    { ...ball, exactWalls: (given, n, size) => ball.exactWalls?.(given, n, size.times(Rational.of(1.000001))) ?? [] },
  ],
];

test.each(faults)("the suite catches %s", (_, name, plugin) => {
  const check = containerConformance(plugin, { dimension: 3 }).find((one) => name.test(one.name));
  // A plain Error is a finding. Any other class would be a crash of the suite.
  expect(check?.run).toThrow(expect.objectContaining({ name: "Error" }));
});
