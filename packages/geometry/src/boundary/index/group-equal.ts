/** For each tuple of `width` integers, the number of the first tuple that equals it. */
function groupEqual(words: Int32Array, width: number): Int32Array {
  const count = words.length / width;
  const mask = (4 << (31 - Math.clz32(count + 1))) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  const firsts = new Int32Array(count);
  const isSame = (a: number, b: number): boolean => {
    for (let k = 0; k < width; k++) if (words[a * width + k] !== words[b * width + k]) return false;
    return true;
  };
  for (let tuple = 0; tuple < count; tuple++) {
    let hash = 0;
    for (let k = 0; k < width; k++) {
      hash = Math.imul(hash ^ words[tuple * width + k], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    let slot = hash & mask;
    while (slots[slot] >= 0 && !isSame(slots[slot], tuple)) slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = tuple;
    firsts[tuple] = slots[slot];
  }
  return firsts;
}

/** The facets, with each vertex replaced by the first that has the same coordinates. */
export function weld(vertices: ArrayLike<number>, facets: ArrayLike<number>, n: number): Int32Array {
  // Adding 0 turns -0 into 0.
  const firsts = groupEqual(new Int32Array(new Float64Array(vertices).map((x) => x + 0).buffer), 2 * n);
  return new Int32Array(facets).map((vertex) => firsts[vertex]);
}

/** Where facets meet: for rim k of facet f, at `n·f + k`, the first rim with the same vertices. */
export function groupRims(facets: Int32Array, n: number): Int32Array {
  if (n === 2) return groupEqual(facets, 1);
  const ends = new Int32Array(2 * facets.length);
  for (let rim = 0; rim < facets.length; rim++) {
    const next = facets[rim % 3 === 2 ? rim - 2 : rim + 1];
    ends[2 * rim] = Math.min(facets[rim], next);
    ends[2 * rim + 1] = Math.max(facets[rim], next);
  }
  return groupEqual(ends, 2);
}
