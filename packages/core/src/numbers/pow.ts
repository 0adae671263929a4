// Node 24 hands `**` to the system's library, and earlier versions do not, so one result in ten differs in its last
// bit. This uses only + − × ÷, which every engine rounds alike. The method and coefficients are those of Sun's fdlibm,
// in the order of operations that gives Node 20's results: the sizes that a sieve curve draws depend on them.
//
// fdlibm: Copyright (C) 2004 by Sun Microsystems, Inc. All rights reserved. Permission to use, copy, modify, and
// distribute this software is freely granted, provided that this notice is preserved.

/** A number as a sum. `high` has so few bits that the product of two of them is exact. */
type Split = readonly [high: number, low: number];

const bits = new DataView(new ArrayBuffer(8));
const log2Of1p5: Split = [0.5849624872207642, 1.350039202129749e-8];
const ln2: Split = [0.6931471824645996, -1.904654299957768e-9];
const twoOver3Ln2: Split = [0.9617967009544373, -7.028461650952758e-9];
// Polynomials in a square, highest power first.
const logSeries = [
  0.20697501780033842, 0.23066074577556175, 0.272728123808534, 0.33333332981837743, 0.4285714285785502,
  0.5999999999999946,
];
const expSeries = [
  4.1381367970572385e-8, -1.6533902205465252e-6, 6.613756321437934e-5, -0.0027777777777015593, 0.16666666666666602,
];

function upperWord(x: number): number {
  bits.setFloat64(0, x);
  return bits.getInt32(0);
}

function fromUpperWord(word: number): number {
  bits.setInt32(0, word);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}

const shorten = (x: number): number => fromUpperWord(upperWord(x));
const twoTo = (whole: number): number => fromUpperWord((whole + 1023) << 20);
const polynomial = (series: readonly number[], x: number): number => series.reduce((sum, term) => term + x * sum);

/** With x = m·2^n and m near a pivot, ln(m / pivot) = 2s + 2s³/3 + …, where s = (m − pivot) / (m + pivot). */
function log2(x: number): Split {
  const lift = x < twoTo(-1022) ? 53 : 0;
  const lifted = x * twoTo(lift);
  const word = upperWord(lifted);
  const fraction = word & 0xfffff;
  const halve = fraction >= 0xbb67a ? 1 : 0;
  const pivot = fraction > 0x3988e && !halve ? 1.5 : 1;
  const n = (word >> 20) - 1023 - lift + halve;
  bits.setInt32(0, fraction | ((1023 - halve) << 20));
  const m = bits.getFloat64(0);

  const reciprocal = 1 / (m + pivot);
  const s = (m - pivot) * reciprocal;
  const sHigh = shorten(s);
  const sumHigh = fromUpperWord(((upperWord(m) >> 1) | 0x20000000) + (pivot === 1 ? 0x80000 : 0xc0000));
  const sLow = reciprocal * (m - pivot - sHigh * sumHigh - sHigh * (m - (sumHigh - pivot)));

  const square = s * s;
  const tail = square * square * polynomial(logSeries, square) + sLow * (sHigh + s);
  const seriesHigh = shorten(3 + sHigh * sHigh + tail);
  const seriesLow = tail - (seriesHigh - 3 - sHigh * sHigh);
  const [productHigh, productLow] = sum(sHigh * seriesHigh, sLow * seriesHigh + seriesLow * s);

  const [pivotHigh, pivotLow] = pivot === 1 ? [0, 0] : log2Of1p5;
  const main = twoOver3Ln2[0] * productHigh;
  const rest = twoOver3Ln2[1] * productHigh + productLow * (twoOver3Ln2[0] + twoOver3Ln2[1]) + pivotLow;
  const high = shorten(main + rest + pivotHigh + n);
  return [high, rest - (high - n - pivotHigh - main)];
}

function sum(large: number, small: number): Split {
  const high = shorten(large + small);
  return [high, small - (high - large)];
}

/** 2^(large + small). */
function exp2(large: number, small: number): number {
  const total = large + small;
  if (total > 1025) return Number.POSITIVE_INFINITY;
  if (total < -1076) return 0;
  const rough = Math.abs(shorten(total));
  const n = rough > 0.5 ? Math.sign(total) * Math.round(rough) : 0;
  const [high, low] = sum(large - n, small);
  const main = high * ln2[0];
  const rest = low * Math.LN2 + high * ln2[1];
  const z = main + rest;
  const error = rest - (z - main);
  const c = z - z * z * polynomial(expSeries, z * z);
  const value = 1 - ((z * c) / (c - 2 - (error + z * error)) - z);
  return value * twoTo(n >> 1) * twoTo(n - (n >> 1));
}

/** `base ** exponent`, with the same bits on every JavaScript engine. Use it wherever a power affects a packing. */
export function pow(base: number, exponent: number): number {
  const size = Math.abs(base);
  // The language defines these results exactly.
  if (size === 0 || exponent === 0 || !Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base < 0) return Number.isInteger(exponent) ? (exponent % 2 ? -1 : 1) * pow(size, exponent) : Number.NaN;
  if (exponent === 1 || base === 1) return base;
  if (exponent === 2) return base * base;
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5) return Math.sqrt(base);
  if (Math.abs(exponent) > 1e20) return base > 1 === exponent > 0 ? Number.POSITIVE_INFINITY : 0;
  const [high, low] = log2(base);
  const leading = shorten(exponent);
  return exp2(leading * high, (exponent - leading) * high + exponent * low);
}
