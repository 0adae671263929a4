// The distance to a quadric along the axes, which needs no seeds. Let g > 0 be its value at the centre, G its gradient
// there, and a_i = −∂²g/∂x_i². The nearest foot is at the centre less t·v, where v_i = G_i/(1 − t·a_i), for the one root of
//
//   h(t) = g − Σ v_i²·t·(1 − t·a_i/2)
//
// below the first pole, 1/max a_i. There h falls all the way, with the slope −Σ v_i²/(1 − t·a_i).
import type { Side } from "../algebra/conditions.js";
import { Surface } from "./surface.js";

/** Returns nothing for any other surface. `far` is the distance to one that has no points. */
export function quadricField(
  { surface: term, sign }: Side,
  n: number,
  far: number,
): ((point: Float64Array, reach: number, gradient: Float64Array) => number) | undefined {
  const surface = new Surface(term, n);
  surface.differentiate(new Float64Array(n));
  if (term.degree !== 2 || surface.hessian.some((entry, at) => entry !== 0 && at % (n + 1) !== 0)) return undefined;
  const diagonal = Float64Array.from({ length: n }, (_, k) => surface.hessian[k * (n + 1)]);
  const [least, most] = [Math.min(...diagonal), Math.max(...diagonal)];
  const slopes = new Float64Array(n);

  return (point, _, gradient) => {
    const value = surface.differentiate(point);
    const flip = value < 0 ? -1 : 1;
    const g = flip * value;
    const bend = Math.max(flip > 0 ? -least : most, 0);
    let [atPole, total] = [0, 0];
    for (let k = 0; k < n; k++) {
      const isAtPole = bend > 0 && -flip * diagonal[k] === bend;
      // From a plane of symmetry the nearest foot may lie off it. A tiny slope finds that one.
      slopes[k] = surface.gradient[k] || (isAtPole ? 1e-30 * Math.sqrt(g * bend) : 0);
      total += slopes[k] * slopes[k];
      if (isAtPole) atPole += slopes[k] * slopes[k];
    }
    // 1 − t·bend is kept apart from t, as it may be tiny. The terms at the pole alone would put it here, and no lower.
    const leastRoom = atPole > 0 ? 1 / Math.sqrt(1 + (2 * bend * g) / atPole) : 0;
    let room = Math.max(1 - (bend * g) / total, leastRoom);
    let t = room > leastRoom ? g / total : (1 - room) / bend;
    let squared = total;
    for (let step = 0, isLast = false; step < 100; step++) {
      let [h, fall] = [g, 0];
      squared = 0;
      for (let k = 0; k < n; k++) {
        const a = -flip * diagonal[k];
        const own = a === bend ? room : 1 - t * a;
        gradient[k] = slopes[k] / own;
        const v2 = gradient[k] * gradient[k];
        squared += v2;
        h -= v2 * t * (1 - (t * a) / 2);
        fall += v2 / own;
      }
      if (isLast) break;
      const change = Math.min(h / fall, bend > 0 ? (room - leastRoom / 2) / bend : Infinity);
      isLast = !(Math.abs(change) > 1e-8 * t || Math.abs(change * bend) > 1e-8 * room);
      t += change;
      room -= change * bend;
    }
    const length = Math.sqrt(squared);
    const isFound = length > 0 && t * length < Infinity;
    for (let k = 0; k < n; k++) gradient[k] = isFound ? (sign * gradient[k]) / length : 0;
    return sign * flip * (isFound ? t * length : far);
  };
}
