import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The inequality `values·z[columns] ≥ demand` on a motion z. */
export interface Inequality {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly demand: number;
}

/** Forces balance when their resultant is at most this share of the load. */
export const imbalance = 1e-4;
/** Keeps Newton's matrix positive definite where spheres are free to move. */
const damping = 1e-10;
const mostSteps = 100;

function shortfall({ columns, values, demand }: Inequality, z: readonly number[]): number {
  return Math.max(0, demand - values.reduce((sum, value, k) => sum + value * z[columns[k]], 0));
}

const squaredNorm = (vector: readonly number[]): number => vector.reduce((sum, x) => sum + x * x, 0);

function energy(rows: readonly Inequality[], z: readonly number[]): number {
  return squaredNorm(rows.map((row) => shortfall(row, z))) + damping * squaredNorm(z);
}

function newtonStep(rows: readonly Inequality[], descent: readonly number[]): number[] {
  const hessian = Matrix.eye(descent.length, descent.length, damping);
  for (const { columns, values } of rows) {
    for (const [a, i] of columns.entries()) {
      for (const [b, j] of columns.entries()) hessian.set(i, j, hessian.get(i, j) + values[a] * values[b]);
    }
  }
  return new CholeskyDecomposition(hessian).solve(Matrix.columnVector(descent)).to1DArray();
}

/**
 * By Farkas' lemma, either some motion meets every inequality, or there are non-negative forces on them that balance.
 * Newton's method on the sum of squared shortfalls finds whichever holds, for at the minimum the shortfalls are such
 * forces. Returns the motion, or nothing if the forces balance.
 */
export function findMotion(rows: readonly Inequality[], variables: number): number[] | undefined {
  let z = new Array<number>(variables).fill(0);
  for (let step = 0; step < mostSteps; step++) {
    const forces = rows.map((row) => shortfall(row, z));
    const load = rows.reduce((sum, { demand }, at) => sum + demand * forces[at], 0);
    const resultant = new Array<number>(variables).fill(0);
    for (const [at, { columns, values }] of rows.entries()) {
      for (const [k, column] of columns.entries()) resultant[column] += forces[at] * values[k];
    }
    if (load > 0 && Math.sqrt(squaredNorm(resultant)) <= imbalance * load) return undefined;
    if (squaredNorm(forces) < 1e-12) break;

    // The first step takes every contact to bear load, which is the answer for a jammed packing.
    const loaded = rows.filter((_, at) => step === 0 || forces[at] > 0);
    const descent = resultant.map((force, k) => force - damping * z[k]);
    const change = newtonStep(loaded, descent);
    const before = energy(rows, z);
    const along = (length: number): number[] => z.map((x, k) => x + length * change[k]);
    let length = 1;
    while (length > 1e-12 && !(energy(rows, along(length)) < before * (1 - 1e-12))) length /= 2;
    if (length <= 1e-12) break;
    z = along(length);
  }
  return z;
}
