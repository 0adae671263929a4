import { expect, test } from "vitest";
import { geodesicSphere } from "../src/formats/stl/geodesic.js";
import { arrange, formatOf, refusal, write } from "./support.js";

const inCube = (spheres) => ({ dimension: 3, container: { type: "cube" }, spheres });

test.for([2, 3, 5, 8])("with %i cuts, each edge of a sphere is walked once in each direction", (cuts) => {
  const edges = geodesicSphere(cuts).flatMap((corners) => corners.map((to, at) => [corners.at(at - 1), to]));
  const walked = new Set(edges.map(([from, to]) => `${from} ${to}`));
  expect([edges.length, walked.size]).toEqual([60 * cuts ** 2, 60 * cuts ** 2]);
  expect(edges.filter(([from, to]) => !walked.has(`${to} ${from}`))).toEqual([]);
});

test("corners lie on the sphere, and triangles turn and face outward", () => {
  const center = [4, 5, 6];
  const view = new DataView(write(".stl", arrange({ type: "cube" }, 10, [[2, ...center]])).buffer);
  expect([view.getUint32(80, true), view.byteLength]).toEqual([1280, 84 + 50 * 1280]);
  for (let at = 84; at < view.byteLength; at += 50) {
    const [normal, ...corners] = [0, 12, 24, 36].map((from) =>
      [0, 4, 8].map((k) => view.getFloat32(at + from + k, true)),
    );
    const [a, b, c] = corners.map((corner) => corner.map((value, k) => value - center[k]));
    const turn = [0, 1, 2].reduce((sum, k) => sum + a[k] * (b.at(k - 2) * c.at(k - 1) - b.at(k - 1) * c.at(k - 2)), 0);
    expect(Math.hypot(...a)).toBeCloseTo(2, 5);
    expect(turn).toBeGreaterThan(0);
    expect(normal[0] * a[0] + normal[1] * a[1] + normal[2] * a[2]).toBeGreaterThan(1.98);
  }
});

test("too many spheres are refused from the problem alone", () => {
  const { refuse } = formatOf(".stl");
  expect(refuse(inCube([{ radius: 1, count: 67_108 }]))).toBeUndefined();
  expect(refuse(inCube([{ radius: 1, count: 67_109 }]))).toMatch(/at most 67,108 spheres.*67,109/);
  expect(refuse(inCube([{ radius: 1, count: "any" }]), 90_000)).toContain("may have 90,000");
});

test("a sphere that single precision would crush is refused", () => {
  expect(formatOf(".stl").refuse(inCube([{ radius: 3 }, { radius: 1e-7 }]))).toContain("radius 1e-7");
  expect(refusal(() => write(".stl", arrange({ type: "cube" }, 1e7, [[1, 5e6, 1, 1]]))).message).toContain("7 digits");
});
