// A constructive heuristic: a lattice of one item type, then lattices of others in the room that is left.

import type { Filling } from "@phipack/core";
import { layCodeLattice } from "@phipack/geometry/internal";
import { emptyLayout, joinLayouts, subLayout } from "../holes/layouts.js";
import { clearSites } from "../lattice/clear-sites.js";
import { type Candidate, LatticeSearch } from "../lattice/lattice-search.js";
import { hasLattices } from "../lattice/lattices.js";
import { randomDensity } from "../measures/scales.js";
import { spacingFor } from "../measures/spacing.js";
import { codeLattice, mixtures, selecting, upTo } from "../tuning.js";
import type { LayoutPhase } from "./best-layout.js";
import { countsOf, type FillSetting, type Knapsack } from "./knapsack.js";

const { most: mostLayers, leastShare } = selecting.lattices;
const mostSites = mixtures.mostSites.all;

/** The item types that are worth laying in rows, in that order. */
export function typesForLattices({ kinds, ranked, least, most, volume, capacity }: Knapsack): number[] {
  if (kinds.cell || !hasLattices(kinds.dimension)) return [];
  const isAmple = (type: number): boolean => most[type] > 3 && most[type] * volume[type] > leastShare * capacity;
  const ample = ranked.filter((type) => (ranked.length === 1 || isAmple(type)) && capacity < mostSites * volume[type]);
  return ample.sort((a, b) => Math.sign(least[b]) - Math.sign(least[a])).slice(0, mostLayers);
}

/** Yields the sites of ever fuller lattices of an item type, innermost first. A tight one comes only if it is the fullest. */
function* sitesFor({ knapsack, random, clock }: FillSetting, type: number, until: number): LayoutPhase {
  const { kinds, size, most, capacity, volume } = knapsack;
  const guess = Math.ceil((randomDensity(kinds.dimension) * capacity) / volume[type]);
  const spacing = spacingFor(kinds, [type]);
  const addWork = (amount: number): void => clock.spend(amount);
  const lattices = new LatticeSearch({
    container: kinds.container,
    spacing,
    count: guess,
    size,
    isFixed: true,
    random,
    addWork,
  });
  let fullest = 0;
  function* offer(
    candidate: Candidate | undefined,
    count: number = candidate ? lattices.holds(candidate) : 0,
  ): LayoutPhase {
    if (!candidate || count <= fullest || fullest >= most[type]) return yield;
    const centers = lattices.sites({ ...candidate, size }, count);
    if (!centers) return;
    fullest = count;
    yield { kinds: new Int32Array(count).fill(type), centers, tight: candidate.crystal.tight };
  }

  const rows = lattices.rows(guess, 0, 4).map((candidate) => ({ candidate, count: lattices.holds(candidate) }));
  for (const isTight of [false, true]) {
    const [first] = rows
      .filter(({ candidate }) => !!candidate.crystal.tight === isTight)
      .sort((a, b) => b.count - a.count);
    if (first) yield* offer(first.candidate, first.count);
  }
  // Crystals are compared by the room that they need for one more site, so the search is begun again as sites are won.
  for (const share of lattices.isSpanned ? [0.1] : [0.1, 0.3, 1]) {
    if (fullest >= most[type] || (fullest > 0 && clock.now() >= until)) break;
    const end = clock.now() + share * (until - clock.now());
    for (const candidate of lattices.search(fullest ? fullest + 1 : guess, () => clock.now() >= end))
      yield* offer(candidate);
  }
}

/** The sites that are clear of a layout. */
function clearOf({ knapsack: { kinds }, clock }: FillSetting, layout: Filling, sites: Filling): number[] {
  if (layout.kinds.length === 0) return [...sites.kinds.keys()];
  const all = joinLayouts(layout, sites);
  const reach = Float64Array.from(all.kinds, (one) => kinds.pairReach[one] - kinds.tolerance / 4);
  const { clear, work } = clearSites(all.centers, reach, layout.kinds.length, kinds.dimension);
  clock.spend(work);
  return clear;
}

/** Adds those sites, up to the most that may be placed. */
function addClear(setting: FillSetting, layout: Filling, sites: Filling): Filling {
  const { knapsack } = setting;
  const [type] = sites.kinds;
  const left = knapsack.most[type] - countsOf(knapsack, layout.kinds)[type];
  const clear = clearOf(setting, layout, sites).slice(0, left);
  return joinLayouts(layout, { ...subLayout(sites, clear), tight: sites.tight });
}

/** Lays these item types one after another, and yields each layout on the way. */
export function* latticeLayouts(setting: FillSetting, order: readonly number[], until: number): LayoutPhase {
  const { clock } = setting;
  let below = emptyLayout;
  for (const [at, type] of order.entries()) {
    if (at > 0 && clock.now() >= until) break;
    const end = clock.now() + (until - clock.now()) / (at < order.length - 1 ? 3 : 1);
    let fullest = below;
    for (const sites of sitesFor(setting, type, end)) {
      const layout = sites && addClear(setting, below, sites);
      if (layout && layout.kinds.length > fullest.kinds.length) fullest = layout;
      yield layout;
    }
    below = fullest;
  }
}

/** The best item type on a code lattice. It has no more spheres than are worth a search. */
export function codeLatticeLayout({ knapsack, clock }: FillSetting): Filling {
  const { kinds, size, most, ranked } = knapsack;
  const [type] = ranked;
  const centers = layCodeLattice(kinds, size, spacingFor(kinds, [type]), Math.min(most[type], upTo.hop));
  clock.spend(codeLattice.work * centers.length);
  return { kinds: new Int32Array(centers.length / kinds.dimension).fill(type), centers };
}
