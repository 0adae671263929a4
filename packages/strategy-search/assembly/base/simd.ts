import { fixedLanes, rowBytes } from "./state";

export function sumLanes(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

/** The lane sums of a and of b, side by side. */
export function sumEach(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

function squaredDifference(a: usize, b: usize): v128 {
  const difference = f64x2.sub(v128.load(a), v128.load(b));
  return f64x2.mul(difference, difference);
}

/** Two partial sums of the squared distance between rows. The tests on `fixedLanes` fold away and unroll the loop. */
export function squaredGap(a: usize, b: usize): v128 {
  let sum = squaredDifference(a, b);
  if (fixedLanes > 1) sum = f64x2.add(sum, squaredDifference(a + 16, b + 16));
  if (fixedLanes > 2) sum = f64x2.add(sum, squaredDifference(a + 32, b + 32));
  if (fixedLanes === 0) {
    for (let k: usize = 16; k < rowBytes(); k += 16) sum = f64x2.add(sum, squaredDifference(a + k, b + k));
  }
  return sum;
}
