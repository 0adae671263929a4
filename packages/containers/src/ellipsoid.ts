import type { ContainerPlugin, Rational } from "@phipack/core";
import { ballVolume, type Profile, radialWall } from "@phipack/geometry";
import { one, zero } from "./shared/exact.js";

/**
 * Distance to an ellipsoid whose first semi-axis b is its shortest. The outward normal at the nearest point is
 * v_i = x_i/(a_i² − b² + s), for the s > 0 that makes Σ (a_i·v_i)² = 1. One over the root of that sum is concave and
 * nearly linear in s, so Newton's method from below is quick and cannot overshoot.
 */
function ellipsoidProfile(semiAxes: Float64Array): Profile {
  const m = semiAxes.length;
  const b = semiAxes[0];
  const excess = semiAxes.map((a) => (a - b) * (a + b));
  const x = new Float64Array(m);
  return (point, out) => {
    const size = point[m];
    let s = 0;
    for (let k = 0; k < m; k++) {
      // A point with ρ = 0 may have its nearest point off that plane. A tiny ρ in its place finds that one.
      x[k] = k === 0 ? Math.max(point[0] / size, 1e-30 * b) : point[k] / size;
      s = Math.max(s, Math.abs(semiAxes[k] * x[k]) - excess[k]);
    }
    for (let step = 0; step < 200; step++) {
      let sum = 0;
      let decline = 0;
      for (let k = 0; k < m; k++) {
        const inverse = 1 / (excess[k] + s);
        const term = (semiAxes[k] * x[k] * inverse) ** 2;
        sum += term;
        decline += term * inverse;
      }
      const change = (sum * (Math.sqrt(sum) - 1)) / decline;
      s += change;
      if (!(change > 1e-9 * s)) break;
    }
    let squared = 0;
    for (let k = 0; k < m; k++) {
      out[k] = x[k] / (excess[k] + s);
      squared += out[k] * out[k];
    }
    const norm = Math.sqrt(squared);
    for (let k = 0; k < m; k++) out[k] /= -norm;
    out[m] = 1 / norm;
    out[m + 1] = (b * b - s) * norm * size;
  };
}

export const ellipsoid: ContainerPlugin = {
  kind: "container",
  name: "ellipsoid",
  summary: "An ellipsoid of fixed proportions: Σ (x_i/(size·semiAxes_i))² ≤ 1",
  sizeName: "scale factor",
  parameters: [{ name: "semiAxes", description: "Semi-axes at size 1", kind: "length", list: "n", example: 1 }],

  create(parameters, n) {
    const semiAxes = parameters.semiAxes as readonly number[];
    const shortest = Math.min(...semiAxes);
    const profile = ellipsoidProfile(Float64Array.of(shortest, ...semiAxes.filter((a) => a > shortest)));
    const shortAxes = [...semiAxes.keys()].filter((k) => semiAxes[k] === shortest);
    return {
      dimension: n,
      walls: [radialWall(n, profile, shortAxes)],
      volume: (size) => semiAxes.reduce((product, a) => product * a * size, ballVolume(n)),
      bounds: (size) => ({ low: semiAxes.map((a) => -a * size), high: semiAxes.map((a) => a * size) }),
      leastSize: ({ wall }) => wall / shortest,
    };
  },

  exactWalls({ semiAxes }, n, size) {
    const square = (semiAxes as readonly Rational[]).map((a) => one.over(a.squared()));
    return [{ name: "wall", clearance: "wall", constant: size.squared(), linear: new Array(n).fill(zero), square }];
  },

  rescale(parameters, unit) {
    const semiAxes = parameters.semiAxes as readonly number[];
    const longest = Math.max(...semiAxes);
    return { parameters: { semiAxes: semiAxes.map((a) => a / longest) }, sizeUnit: unit / longest };
  },
};
