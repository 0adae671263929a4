// From walls at size 1, in the few coordinates of their piece, to the walls of a container.
import type { Wall, WallBatch } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { leastSize } from "../../boundary/shape/placement.js";
import { flatWall } from "../../walls/flat.js";
import { roundRidge } from "../../walls/radial.js";
import type { Step } from "../algebra/pieces.js";
import { middleOf } from "../intervals/range.js";
import type { Field, Plane } from "./fields.js";

/** The container's point x at size s is the region's point center + length·x/s. */
export interface View {
  readonly center: readonly number[];
  readonly length: number;
}

/** Like a `Profile`: `point` ends with the size, and `out` gets the derivative in each entry and then the distance. */
type Scaled = (point: Float64Array, out: Float64Array, reach: number) => void;

function scaled(field: Field | Plane, n: number): Scaled {
  if (typeof field !== "function") {
    const slopes = Float64Array.of(...field.normal, field.offset);
    return (point, out) => {
      out[n + 1] = 0;
      for (let k = 0; k <= n; k++) {
        out[k] = slopes[k];
        out[n + 1] += slopes[k] * point[k];
      }
    };
  }
  const unit = new Float64Array(n);
  return (point, out, reach) => {
    const size = point[n];
    for (let k = 0; k < n; k++) unit[k] = point[k] / size;
    const distance = field(unit, reach / size, out);
    // The distance is homogeneous in point and size, so Euler's theorem gives its derivative in the size.
    let [growth, isSeen] = [distance, false];
    for (let k = 0; k < n; k++) {
      growth -= out[k] * unit[k];
      isSeen ||= out[k] !== 0;
    }
    out[n] = isSeen || reach === 0 ? growth : 0;
    out[n + 1] = distance * size;
  };
}

/** The same wall in the coordinates before a step. */
function lifted(inner: Scaled, { dimension: n, radial, others }: Step): Scaled {
  const axes = Int32Array.from(radial, ({ axis }) => axis);
  const centers = Float64Array.from(radial, ({ center }) => middleOf(center));
  const first = Math.sign(radial.length);
  const m = first + others.length;
  const [own, result] = [new Float64Array(m + 1), new Float64Array(m + 2)];
  let ownReach = 0;
  const profile = (point: Float64Array, out: Float64Array): void => inner(point, out, ownReach);
  return (point, out, reach) => {
    const size = point[n];
    let squared = 0;
    for (let k = 0; k < axes.length; k++) squared += (point[axes[k]] - size * centers[k]) ** 2;
    const rho = Math.sqrt(squared);
    own[0] = rho;
    for (let k = 0; k < others.length; k++) own[first + k] = point[others[k]];
    own[m] = size;
    ownReach = reach;
    inner(own, result, reach);
    if (first && result[0] < 0 && rho < reach - result[m + 1] && rho < reach) roundRidge(profile, own, result, reach);

    for (let k = 0; k < n; k++) out[k] = 0;
    for (let k = 0; k < others.length; k++) out[others[k]] = result[first + k];
    out[n] = result[m];
    out[n + 1] = result[m + 1];
    for (let k = 0; k < axes.length; k++) {
      // On the axis of a hole, any way out will do.
      const away = rho > 0 ? (point[axes[k]] - size * centers[k]) / rho : Number(k === 0 && result[0] > 0);
      out[axes[k]] = result[0] * away;
      out[n] -= result[0] * away * centers[k];
    }
  };
}

function planeWall({ normal, offset }: Plane, steps: readonly Step[], name: string, { center, length }: View): Wall {
  const whole = steps.reduceRight(
    (own, { dimension, others }) => Array.from({ length: dimension }, (_, k) => own[others.indexOf(k)] ?? 0),
    normal,
  );
  return flatWall({ name, normal: whole, growth: (offset + dot(whole, center)) / length });
}

export function wallOf(field: Field | Plane, steps: readonly Step[], name: string, view: View): Wall {
  if (typeof field !== "function" && steps.every(({ radial }) => radial.length === 0)) {
    return planeWall(field, steps, name, view);
  }
  const { length } = view;
  const n = view.center.length;
  const last = steps.at(-1);
  const measure = steps.reduceRight(
    lifted,
    scaled(field, last ? last.others.length + Math.sign(last.radial.length) : n),
  );
  const [center, point, out] = [Float64Array.from(view.center), new Float64Array(n + 1), new Float64Array(n + 2)];
  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    const factor = Math.max(size, leastSize) / length;
    point[n] = factor;
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < n; k++) point[k] = centers[i * n + k] + factor * center[k];
      measure(point, out, reach[i]);
      let growth = out[n];
      for (let k = 0; k < n; k++) {
        gradient[i * n + k] = out[k];
        growth += out[k] * center[k];
      }
      sizeGradient[i] = growth / length;
      phi[i] = out[n + 1] - reach[i];
    }
  };
  return {
    name,
    clearance: "wall",
    flat: false,
    isSecondary: typeof field === "function" && field.isSecondary,
    evaluate,
  };
}
