import * as containers from "@phipack/containers";
import type { Container, ContainerPlugin } from "@phipack/core";
import { flatWall, lidWall, radialWall } from "@phipack/geometry";
import { describe, expect, it } from "vitest";
import { createFrame } from "../src/scene/frame.js";
import { borders, type Mesh } from "../src/shell/mesh.js";
import { createShell } from "../src/shell/shell.js";
import { cross, dot } from "../src/vector.js";

const size = 7;

function example(plugin: ContainerPlugin, n: number): Container {
  const parameters = plugin.parameters.map(({ name, list, example }) => [
    name,
    list ? Array.from({ length: list === "n" ? n : n - 1 }, (_, k) => example * (1 + k / 2)) : example,
  ]);
  const inside = n === 2 ? "0.25 <= x^2 + y^2 <= 1 or (x - 3)^2 + y^2 <= 1" : "(sqrt(x^2 + y^2) - 1)^2 + z^2 <= 0.25";
  return plugin.create(plugin.byFormula ? { inside } : Object.fromEntries(parameters), n);
}

/** By the divergence theorem, so a gap in the surface or a face that turns the wrong way spoils it. */
function enclosed(walls: Mesh[], n: number): number {
  const terms = walls.flatMap((wall) => {
    if (n === 2) return borders(wall).flatMap((loop) => loop.map((a, at) => cross(a, loop.at(at - 1) ?? a)[1] / 2));
    const faces = wall.faces.map((face) => face.map((at) => wall.points[at]));
    return faces.flatMap(([a, ...rest]) => rest.slice(1).map((c, at) => dot(a, cross(c, rest[at])) / 6));
  });
  return terms.reduce((sum, term) => sum + term, 0);
}

function drawnVolume(container: Container): number {
  const frame = createFrame(container, size);
  const n = Math.min(container.dimension, 3);
  return enclosed(createShell(container, size, frame, 22), n) * frame.scale ** n;
}

describe.each([2, 3])("the drawn container in %iD", (n) => {
  it.each(Object.values(containers).filter(({ drawn }) => !drawn))("encloses the volume of a $name", (plugin) => {
    const container = example(plugin, n);
    expect(Math.abs(drawnVolume(container) / container.volume(size) - 1)).toBeLessThan(0.01);
  });
});

describe("containers that no built-in resembles", () => {
  it("keeps the corners of slanting walls", () => {
    const normals = [0, 1, 2].map((k) => [Math.cos((2 * Math.PI * k) / 3), Math.sin((2 * Math.PI * k) / 3), 0]);
    const sides = normals.map((normal) => flatWall({ name: "side", normal, offset: 1 }));
    const prism = {
      dimension: 3,
      walls: [...sides, flatWall({ name: "floor", normal: [0, 0, 1] }), lidWall(3)],
      volume: (height: number) => 3 * Math.sqrt(3) * height,
      bounds: (height: number) => ({ low: [-1, -Math.sqrt(3), 0], high: [2, Math.sqrt(3), height] }),
    };
    expect(drawnVolume(prism)).toBeCloseTo(prism.volume(size), 9);
  });

  it.each([2, 3])("leaves a hole in the middle in %iD", (n) => {
    const ball = example(containers.ball, n);
    const core = radialWall(n, (point, out) => out.set([1, 0, point[0] - 4]), [...new Array(n).keys()]);
    const hollow = drawnVolume({ ...ball, walls: [...ball.walls, core] });
    expect(Math.abs(hollow / (ball.volume(size) - ball.volume(4)) - 1)).toBeLessThan(0.01);
  });
});

it("draws the section of a container in five dimensions", () => {
  expect(drawnVolume(example(containers.cube, 5))).toBeCloseTo(size ** 3, 9);
});
