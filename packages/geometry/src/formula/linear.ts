/**
 * Solves a few linear equations in place, by Gaussian elimination with row pivoting. `matrix` has `size` numbers to a
 * row, and `right` becomes the solution. Returns false if there is none.
 */
export function solveLinear(matrix: Float64Array, right: Float64Array, size: number): boolean {
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(matrix[row * size + column]) > Math.abs(matrix[best * size + column])) best = row;
    }
    if (best !== column) {
      for (let k = column; k < size; k++) swap(matrix, best * size + k, column * size + k);
      swap(right, best, column);
    }
    for (let row = column + 1; row < size; row++) {
      const factor = matrix[row * size + column] / matrix[column * size + column];
      for (let k = column + 1; k < size; k++) matrix[row * size + k] -= factor * matrix[column * size + k];
      right[row] -= factor * right[column];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) right[row] -= matrix[row * size + k] * right[k];
    right[row] /= matrix[row * size + row];
    if (!Number.isFinite(right[row])) return false;
  }
  return true;
}

function swap(numbers: Float64Array, a: number, b: number): void {
  const kept = numbers[a];
  numbers[a] = numbers[b];
  numbers[b] = kept;
}
