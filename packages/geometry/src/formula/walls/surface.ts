// A term in floating point, for the search: its value, and its derivatives by forward automatic differentiation.
import { pow } from "@phipack/core";
import type { Open } from "../algebra/conditions.js";
import { type Instruction, programOf } from "../algebra/program.js";
import type { Term } from "../algebra/terms.js";

type Numbers = ArrayLike<number>;

function raise(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  if (!Number.isInteger(2 * exponent) || Math.abs(exponent) > 8) return pow(base, exponent);
  let product = Number.isInteger(exponent) ? 1 : Math.sqrt(base);
  for (let left = Math.abs(exponent); left >= 1; left--) product *= base;
  return exponent < 0 ? 1 / product : product;
}

function evaluate({ kind, operands, number, weights }: Instruction, values: Float64Array, point: Numbers): number {
  if (kind === "variable") return point[number];
  if (kind === "sum") {
    let sum = number;
    for (let k = 0; k < operands.length; k++) sum += weights[k] * values[operands[k]];
    return sum;
  }
  if (kind === "pi") return Math.PI;
  const first = values[operands[0]];
  if (kind === "power") return raise(first, number);
  if (kind === "product") return first * values[operands[1]];
  return kind === "absPower" ? raise(Math.abs(first), number) : Math[kind](first);
}

/** The first and the second derivative of a function of one operand, which is `u` and gives `value`. */
function writeSlopes({ kind, number: p }: Instruction, u: number, value: number, out: Float64Array): void {
  if (kind === "power" || kind === "absPower") {
    const sign = kind === "absPower" && u < 0 ? -1 : 1;
    out[0] = sign * p * raise(sign * u, p - 1);
    out[1] = p === 1 ? 0 : p * (p - 1) * raise(sign * u, p - 2);
  } else {
    out[0] = kind === "exp" ? value : kind === "log" ? 1 / u : kind === "sin" ? Math.cos(u) : -Math.sin(u);
    out[1] = kind === "exp" ? value : kind === "log" ? -1 / (u * u) : -value;
  }
}

export class Surface {
  readonly term: Term;
  /** At the point last differentiated. The Hessian is by rows. */
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
  private readonly program: readonly Instruction[];
  private readonly values: Float64Array;
  /** For each instruction, its gradient and then its Hessian. */
  private readonly derivatives: Float64Array;
  private readonly slopes = new Float64Array(2);

  constructor(term: Term, dimension: number) {
    const stride = dimension * (dimension + 1);
    this.term = term;
    this.program = programOf(term);
    this.values = new Float64Array(this.program.length);
    this.derivatives = new Float64Array(this.program.length * stride);
    this.gradient = this.derivatives.subarray(-stride, dimension - stride);
    this.hessian = this.derivatives.subarray(dimension - stride);
    for (const [at, { kind, number }] of this.program.entries()) {
      if (kind === "variable") this.derivatives[at * stride + number] = 1;
    }
  }

  /** NaN where it is not defined. */
  valueAt(point: Numbers): number {
    const { program, values } = this;
    for (let at = 0; at < program.length; at++) values[at] = evaluate(program[at], values, point);
    return values[program.length - 1];
  }

  /** Returns the value. */
  differentiate(point: Numbers): number {
    const value = this.valueAt(point);
    const { program, values, derivatives: d, slopes } = this;
    const n = this.gradient.length;
    const stride = n * (n + 1);
    for (let at = 0; at < program.length; at++) {
      const { kind, operands, weights, term } = program[at];
      if (kind === "variable" || term.degree === 0) continue;
      const own = at * stride;
      const u = operands[0] * stride;
      if (kind === "sum") {
        for (let k = 0; k < stride; k++) d[own + k] = weights[0] * d[u + k];
        for (let j = 1; j < operands.length; j++) {
          for (let k = 0, from = operands[j] * stride; k < stride; k++) d[own + k] += weights[j] * d[from + k];
        }
      } else if (kind === "product") {
        const v = operands[1] * stride;
        for (let k = 0; k < stride; k++) d[own + k] = values[operands[1]] * d[u + k] + values[operands[0]] * d[v + k];
        for (let i = 0, k = own + n; i < n; i++)
          for (let j = 0; j < n; j++) d[k++] += d[u + i] * d[v + j] + d[v + i] * d[u + j];
      } else {
        writeSlopes(program[at], values[operands[0]], values[at], slopes);
        for (let k = 0; k < stride; k++) d[own + k] = slopes[0] * d[u + k];
        for (let i = 0, k = own + n; i < n; i++) for (let j = 0; j < n; j++) d[k++] += slopes[1] * d[u + i] * d[u + j];
      }
    }
    return value;
  }
}

const evaluators = new WeakMap<Term, Surface>();

/** Whether a point is in a region, up to rounding. */
export function holdsAt(condition: Open, point: Numbers): boolean {
  if (condition.kind === "side") {
    let surface = evaluators.get(condition.surface);
    if (!surface) {
      surface = new Surface(condition.surface, 0);
      evaluators.set(condition.surface, surface);
    }
    return condition.sign * surface.valueAt(point) >= 0;
  }
  const decisive = condition.kind === "any";
  for (const part of condition.parts) if (holdsAt(part, point) === decisive) return decisive;
  return !decisive;
}
