import { ball, box, cube, ellipsoid, paraboloid } from "@phipack/containers";
import type { ContainerPlugin } from "@phipack/core";
import { describe, expect, it } from "vitest";
import { arrange, circlesOf, pathOf, svgOf, textsOf } from "./arrangements.js";

const pair = (scale = 1, more = {}) =>
  arrange(
    { type: "ball" },
    5 * scale,
    [
      { radius: 3 * scale, center: [0, -2 * scale], label: "big" },
      { radius: 2 * scale, center: [0, 3 * scale], label: "too long to fit ".repeat(6) },
    ],
    more,
  );

describe("an SVG", () => {
  it("draws circles to scale, with the last axis up and a colour for each size", async () => {
    const [big, small] = circlesOf(await svgOf(pair(), ball));
    expect(big.r / small.r).toBeCloseTo(1.5, 3);
    expect(big.y - small.y).toBeCloseTo(big.r + small.r, 1);
    expect(big.fill).not.toBe(small.fill);
  });

  it.each([1e-9, 1e12])("is the same drawing with every length times %d", async (scale) => {
    const [plain, scaled] = [circlesOf(await svgOf(pair(), ball)), circlesOf(await svgOf(pair(scale), ball))];
    expect(scaled).toEqual(plain);
  });

  it("marks the size, lists the sizes, and writes only the labels that fit", async () => {
    const texts = textsOf(await svgOf(pair(1, { unit: "mm", name: "duct" }), ball));
    expect(texts).toEqual([
      "duct: 2 circles",
      "ball · radius 5 mm · diameter 10 mm",
      "radius 5 mm",
      "big",
      "radius (mm)",
      "3 × 1",
      "2 × 1",
    ]);
  });

  it("speaks of diameters when the problem does", async () => {
    const texts = textsOf(await svgOf(pair(1, { spheres: [{ diameter: 6 }, { diameter: 4 }] }), ball));
    expect(texts.slice(-3)).toEqual(["diameter", "6 × 1", "4 × 1"]);
  });

  it("marks the height where the size is not a length", async () => {
    const one = arrange({ type: "ellipsoid", semiAxes: [3, 2] }, 1.5, [{ radius: 1, center: [0, 0] }], { unit: "m" });
    expect(textsOf(await svgOf(one, ellipsoid))).toEqual(
      expect.arrayContaining(["ellipsoid, semiAxes = 3 × 2 · scale factor 1.5", "height 6 m"]),
    );
  });

  it.each([
    [paraboloid, { p: 10 }, 7, [0]],
    [ellipsoid, { semiAxes: [3, 3, 2] }, 1, [0, 1]],
  ])("ends the height where a rounded end is seen to end (%#)", async (plugin, parameters, size, ends) => {
    const one = arrange({ type: plugin.name, ...parameters }, size, [{ radius: 0.1, center: [0, 0, 1] }]);
    const svg = await svgOf(one, plugin);
    const levelsOf = (path) => [...path.matchAll(/[\d.-]+ ([\d.-]+)/g)].map((match) => +match[1]);
    const [seen, marked] = [pathOf(svg, "container"), svg.match(/class="size">\s*<path d="([^"]*)"/)[1]].map(levelsOf);
    for (const end of ends) {
      const extreme = [Math.max, Math.min][end];
      expect(Math.abs(extreme(...marked) - extreme(...seen))).toBeLessThan(0.5);
    }
    expect(svg).not.toContain('class="pole"');
  });

  it("points to the bottom of a dish whose rim hides it", async () => {
    const dish = arrange({ type: "paraboloid", p: 100 }, 2, [{ radius: 1, center: [0, 0, 1] }]);
    const svg = await svgOf(dish, paraboloid);
    const [, x, y] = svg.match(/class="pole" cx="(.+?)" cy="(.+?)"/).map(Number);
    const [sphere] = circlesOf(svg);
    expect([x, y]).toEqual([expect.closeTo(sphere.x, 1), expect.closeTo(sphere.y + sphere.r * Math.cos(0.33), 0)]);
  });

  it("measures the container, and not the loose bounds that a plugin may give", async () => {
    const bounds = (radius: number) => ({ low: [-2 * radius, -2 * radius], high: [2 * radius, 2 * radius] });
    const loose: ContainerPlugin = { ...ball, create: (parameters, n) => ({ ...ball.create(parameters, n), bounds }) };
    expect(textsOf(await svgOf(pair(), loose))).toContain("height 10");
  });

  it("tells close sizes apart in the legend, and gives many sizes a scale", async () => {
    const column = (radii: number[]) =>
      arrange(
        { type: "box", base: [32] },
        500,
        radii.map((radius, at) => ({ radius, center: [16, 16 + 32 * at] })),
      );
    expect(textsOf(await svgOf(column([1, 1.0000001]), box)).slice(-2)).toEqual(["1.0000001 × 1", "1 × 1"]);
    const many = Array.from({ length: 13 }, (_, at) => 2 ** (at / 3));
    expect(textsOf(await svgOf(column(many), box)).slice(-5)).toEqual(["16", "8", "4", "2", "1"]);
  });

  it("draws contacts only on request: one between the circles and two with the wall", async () => {
    expect(pathOf(await svgOf(pair(), ball), "contacts")).toBeUndefined();
    const svg = await svgOf(pair(), ball, true);
    const [big, small] = circlesOf(svg);
    const lengths = [...(pathOf(svg, "contacts") ?? "").matchAll(/M\S+ (\S+) \S+ ([\d.]+)/g)].map((m) =>
      Math.abs(+m[1] - +m[2]),
    );
    expect(lengths.sort((a, b) => a - b)).toEqual([small.r, big.r, small.r + big.r].map((r) => expect.closeTo(r, 1)));
  });

  it("draws the nearer sphere last, and leaves out a label that it hides", async () => {
    const spheres = [
      { radius: 2, center: [7, 3, 6.5], label: "near" },
      { radius: 1, center: [6.5, 7, 5], label: "far" },
    ];
    const svg = await svgOf(arrange({ type: "cube" }, 10, spheres), cube);
    const [first, last] = circlesOf(svg);
    expect(last.r / first.r).toBeCloseTo(2, 2);
    expect(textsOf(svg)).toContain("near");
    expect(textsOf(svg)).not.toContain("far");
  });

  it("says what it shows of twelve dimensions", async () => {
    const one = arrange({ type: "cube" }, 2, [{ radius: 1, center: new Array(12).fill(1) }]);
    expect(textsOf(await svgOf(one, cube)).join(" ")).toContain("Projection onto x₁, x₂ and x₁₂");
  });
});
