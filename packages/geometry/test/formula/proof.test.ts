import { type ContainerPlugin, createRandom } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { carryBox, piecesOf } from "../../src/formula/algebra/pieces.js";
import { middleOf } from "../../src/formula/intervals/range.js";
import { readFormula } from "../../src/formula/text/read.js";
import { createContainer, defineContainer, verify } from "../../src/index.js";
import { samplePoints, wallGaps } from "../../src/internal.js";
import { boxAt } from "../../src/verify/formula/certificate.js";
import { subdivide } from "../../src/verify/formula/subdivide.js";
import { conditions, unlessRefused } from "./texts.js";

const shape = (inside: string) => defineContainer({ name: "shape", inside });

function judge(plugin: ContainerPlugin, center: number[], radius: number, size = 1, wall = 0) {
  const problem = {
    dimension: center.length,
    container: { type: "shape" },
    size,
    clearance: { wall },
    spheres: [{ radius }],
  };
  return verify({ problem, size, spheres: [{ radius, center }] }, plugin);
}

const torus = "(sqrt(x^2+y^2)-1)^2 + z^2 <= 0.09";
const quartic = "(x^2+y^2+z^2+0.91)^2 <= 4*(x^2+y^2)";
const shell = "0.25 <= x^2+y^2+z^2 <= 1";
const discs = "(x-2)^2+y^2 <= 1 or (x+2)^2+y^2 <= 1";
const ell = "0 <= x <= 1 and 0 <= y <= 2 or 1 <= x <= 2 and 0 <= y <= 1";

describe("the verifier", () => {
  test.each([
    ["a torus", torus, [0.636, 0.848, 0.08], 0.2],
    ["a torus, from its hole", torus, [0.51, -0.68, 0], 0.15],
    ["a torus that it fills", torus, [0.6, 0.8, 0], 0.3],
    ["a torus as a quartic", quartic, [0.636, 0.848, 0.08], 0.2],
    ["a shell, outward", shell, [0.48, 0, 0.64], 0.2],
    ["a shell, inward", shell, [0.2, 0.4, 0.4], 0.1],
    ["one of two discs", discs, [2.3, 0.4], 0.5],
    ["the other", discs, [-2, 0], 1],
    ["the neck of two discs", "(x-0.8)^2+y^2 <= 1 or (x+0.8)^2+y^2 <= 1", [0, 0], 0.6],
    ["the inner corner of a seam", ell, [0.7, 0.6], 0.5],
    ["such an edge", `(${ell}) and abs(z) <= 1`, [0.7, 0.6, 0.1], 0.5],
    ["a trough of a wave", "abs(x) <= 3 and -2 <= y <= 1 - cos(x)", [0, -0.5], 0.5],
    ["an exponential", "abs(x) <= 3 and -2 <= y <= exp(x)", [0.5, 0.5], Math.SQRT1_2],
    ["a logarithm", "x <= 3 and -2 <= y <= log(x)", [1.5, -0.5], Math.SQRT1_2],
    ["the tip of a cone", "x^2+y^2 <= 4 and 1 - sqrt(x^2+y^2) <= z <= 3", [0.1, 0.2, 1.5], Math.sqrt(0.3)],
  ])("refuses a sphere that crosses %s by 1e-12, and proves one as far inside", (_, inside, center, room) => {
    const plugin = shape(inside);
    expect(judge(plugin, center, room - 1e-12)).toMatchObject({
      feasible: true,
      verification: "exact",
      proof: "interval",
    });
    const { feasible, worst, fault } = judge(plugin, center, room + 1e-12);
    expect([feasible, fault]).toEqual([false, undefined]);
    expect(worst.gap).toBeLessThan(0);
    expect(worst.gap).toBeGreaterThan(-2e-12);
  });

  test("scales the formula by the size, and adds the wall clearance", () => {
    const [inside, outside] = [1.5 - 1e-11, 1.5 + 1e-11].map((radius) =>
      judge(shape(torus), [6.36, 8.48, 0.8], radius, 10, 0.5),
    );
    expect([inside.feasible, outside.feasible]).toEqual([true, false]);
  });

  test("accepts a sphere that touches planes and quadrics exactly, across a seam too", () => {
    expect(judge(shape(ell), [1.2, 0.5], 0.5).feasible).toBe(true);
    expect(judge(shape(shell), [0, 0.45, 0.6], 0.25).feasible).toBe(true);
    expect(judge(shape(discs), [2, 0], 1).feasible).toBe(true);
  });

  test("sees a gap in a seam, and a hole, however small", () => {
    expect(judge(shape(ell.replace("1 <= x", "1.000000001 <= x")), [1.2, 0.5], 0.4).feasible).toBe(false);
    expect(judge(shape("x^4+y^4 <= 1 and (x-0.1)^4+y^4 >= 1e-24"), [0, 0], 0.5).feasible).toBe(false);
  });

  test("does not take a node at the origin for a lone point", () => {
    expect(judge(shape("(x^2 + y^2)^2 <= 3*x^2 - 1e-6*y^2"), [0.01, 0], 0.1).feasible).toBe(false);
    expect(judge(shape("(x^2 + y^2)^2 <= 3*x^2 + y^2 - 1e-9*x"), [0.01, 0], 0.1).feasible).toBe(false);
  });

  test("says so when it can prove nothing", () => {
    const verdict = judge(shape(torus), [0.6, 0.8, 0], 0.3);
    expect(verdict).toMatchObject({
      feasible: false,
      worst: { isUnproved: true },
      fault: expect.stringContaining("too near"),
    });
  });

  test("takes no distance from the container", () => {
    const plugin = shape(torus);
    const lying = { ...plugin, create: shape("x^2+y^2+z^2 <= 100").create };
    expect(judge(lying, [0.6, 0.8, 0], 0.31).feasible).toBe(false);
  });

  test("never proves a ball inside that has a point outside", () => {
    const random = createRandom(3);
    const findings = { inside: 0, outside: 0, undecided: 0 };
    const property = fc.property(conditions(1), ({ text, holds }) => {
      const formula = unlessRefused(() => readFormula(text, 3));
      const center = [0, 1, 2].map(() => 4 * random.next() - 2);
      if (typeof formula?.condition !== "object" || !holds(center)) return;
      const radius = random.next();
      const own = piecesOf(formula.algebra, formula.condition, 3)?.map((piece) => {
        const middle = carryBox(piece, boxAt(center)).map(middleOf);
        const around = middle.map(
          (x, k) => new Interval(piece.isRadial && k === 0 ? Math.max(x - radius, 0) : x - radius, x + radius),
        );
        return subdivide(piece.condition, around, { center: middle, radius }, radius);
      });
      const finding = own?.find((one) => one !== "inside") ?? "inside";
      findings[finding]++;
      for (let trial = 0; finding === "inside" && trial < 200; trial++) {
        const way = center.map(() => random.normal());
        const point = center.map(
          (x, k) => x + ((trial % 4 ? 1 : random.next()) * radius * way[k]) / Math.hypot(...way),
        );
        if (holds(point) === false) throw new Error(`${text} is false at ${point}.`);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(Math.min(findings.inside, findings.outside)).toBeGreaterThan(30);
  });
});

test.each([
  "x^2/4 + y^2 + z^2/9 <= 1",
  "x^2 + y^2 <= 4*z <= 8",
  "abs(x)^3 + abs(y)^3 + abs(z)^3 <= 1",
  "0 <= x <= 4*pi and 0 <= y <= 1 + 0.4*sin(3*x)",
  "0 <= y <= sqrt(1 - x^2)",
  "x^2 + y^2 <= 4 and y <= 1/x",
  "(x^2 + y^2)^2 <= 3*x^2 + y^2",
  "y^2 <= x^3*(1 - x)",
  "x^2+y^2+z^2 <= 1 or (x-1)^2+y^2+z^2 <= 1 or (x-0.5)^2+(y-1)^2+z^2 <= 1",
  "max(abs(x)/3, abs(y)) <= 1 or max(abs(y)/3, abs(x)) <= 1",
  "max(abs(x)-1, 0)^2 + y^2 + z^2 <= 0.25",
])("the search's distances in %s are the ones that the verifier proves, to 1e-12", (inside) => {
  const plugin = shape(inside);
  const n = plugin.dimension as number;
  const container = createContainer({ dimension: n, container: { type: "shape" } }, plugin);
  const centers = samplePoints(container, 1, 25, createRandom(1));
  for (const [i, room] of wallGaps(container, { centers, size: 1 }, () => 0).entries()) {
    const center = [...centers.subarray(i * n, i * n + n)];
    expect([room - 1e-12, room + 1e-12].map((radius) => judge(plugin, center, radius).feasible)).toEqual([true, false]);
  }
});
