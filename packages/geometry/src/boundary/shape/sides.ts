import type { FacetTree } from "../index/facet-tree.js";
import { frameSize, heightAt, lengthAt } from "../index/frames.js";
import { groupRims } from "../index/group-equal.js";
import type { Rays } from "../index/rays.js";

/** With fewer facets than this, rays are cast for each. */
const few = 2000;
const spotCheck = 50;

/** The rim that each rim meets. It is the rim itself unless exactly two facets meet there. */
export function pairRims(facets: Int32Array, n: number): Int32Array {
  const firsts = groupRims(facets, n);
  const counts = new Int32Array(firsts.length);
  const partners = new Int32Array(firsts.length);
  for (let rim = 0; rim < firsts.length; rim++) counts[firsts[rim]]++;
  for (let rim = 0; rim < firsts.length; rim++) {
    partners[rim] = counts[firsts[rim]] === 2 ? firsts[rim] : rim;
    partners[partners[rim]] = rim;
  }
  return partners;
}

/**
 * Passes the inner side on from facet to facet, and checks some by rays. Returns nothing if one is wrong, as where parts
 * cut through each other.
 */
function spreadSides(
  facets: Int32Array,
  partners: Int32Array,
  n: number,
  hasArea: (facet: number) => boolean,
  rays: Rays,
): Int8Array | undefined {
  const sides = new Int8Array(facets.length / n);
  const queue = new Int32Array(sides.length);
  for (let seed = 0, done = 0, queued = 0; seed < sides.length; seed++) {
    if (sides[seed] !== 0 || !hasArea(seed)) continue;
    sides[seed] = rays.inwardSide(seed);
    if (sides[seed] !== 0) queue[queued++] = seed;
    for (; done < queued; done++) {
      const facet = queue[done];
      if (done % spotCheck === 0 && rays.inwardSide(facet) !== sides[facet]) return;
      for (let rim = n * facet; rim < n * facet + n; rim++) {
        const other = Math.floor(partners[rim] / n);
        if (sides[other] !== 0 || !hasArea(other)) continue;
        // Triangles that turn alike run along their common edge in opposite directions.
        const turnsAlike = n === 2 ? rim % 2 !== partners[rim] % 2 : facets[rim] !== facets[partners[rim]];
        sides[other] = turnsAlike ? sides[facet] : -sides[facet];
        queue[queued++] = other;
      }
    }
  }
  return sides;
}

/** For each facet its `Rays.inwardSide`, or 0 if it has no area. The way that the facets turn is not trusted. */
export function findSides(tree: FacetTree, facets: Int32Array, partners: Int32Array, rays: Rays): Int8Array {
  const { dimension: n, count, frames } = tree;
  const hasArea = (facet: number): boolean => frames[facet * frameSize + (n === 2 ? lengthAt : heightAt)] > 1e-12;
  const spread = count < few ? undefined : spreadSides(facets, partners, n, hasArea, rays);
  return spread ?? new Int8Array(count).map((_, facet) => (hasArea(facet) ? rays.inwardSide(facet) : 0));
}
