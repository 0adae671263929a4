// The fillings that could be made by hand: a lattice of one kind, then lattices of others in the room that is left.
import type { Filling, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import { joined, nothing, only } from "../gaps/fillings.js";
import { clearSites } from "../lattice/clear-sites.js";
import { hasPatterns } from "../lattice/patterns.js";
import { type Candidate, Survey } from "../lattice/survey.js";
import { grainFor } from "../measures/grain.js";
import { randomDensity } from "../measures/scales.js";
import type { Filler } from "./fullest.js";
import { countsOf, type Shelf } from "./shelf.js";

/** A kind is laid in rows when it can fill this share of the container, and its lattice has no more sites than this. */
const leastShare = 0.1;
const mostSites = 2.5e6;
const mostLayers = 4;

/** The kinds that are worth laying in rows, in that order. */
export function kindsForRows({ kinds, ranked, least, most, volume, room }: Shelf): number[] {
  if (kinds.cell || !hasPatterns(kinds.dimension)) return [];
  const isAmple = (kind: number): boolean => most[kind] > 3 && most[kind] * volume[kind] > leastShare * room;
  const ample = ranked.filter((kind) => (ranked.length === 1 || isAmple(kind)) && room < mostSites * volume[kind]);
  return ample.sort((a, b) => Math.sign(least[b]) - Math.sign(least[a])).slice(0, mostLayers);
}

/** Yields the sites of ever fuller lattices of a kind, innermost first. A tight one comes only if it is the fullest. */
function* sitesFor(shelf: Shelf, kind: number, random: Random, clock: Clock, until: number): Filler {
  const { kinds, size, most, room, volume } = shelf;
  const guess = Math.ceil((randomDensity(kinds.dimension) * room) / volume[kind]);
  const grain = grainFor(kinds, [kind]);
  const addWork = (amount: number): void => clock.spend(amount);
  const survey = new Survey({ container: kinds.container, grain, count: guess, size, isFixed: true, random, addWork });
  let fullest = 0;
  function* offer(candidate: Candidate | undefined, count: number = candidate ? survey.holds(candidate) : 0): Filler {
    if (!candidate || count <= fullest || fullest >= most[kind]) return yield;
    const centers = survey.sites({ ...candidate, size }, count);
    if (!centers) return;
    fullest = count;
    yield { kinds: new Int32Array(count).fill(kind), centers, tight: candidate.crystal.tight };
  }

  const rows = survey.rows(guess, 0, 4).map((candidate) => ({ candidate, count: survey.holds(candidate) }));
  for (const isTight of [false, true]) {
    const [first] = rows
      .filter(({ candidate }) => !!candidate.crystal.tight === isTight)
      .sort((a, b) => b.count - a.count);
    if (first) yield* offer(first.candidate, first.count);
  }
  // Crystals are compared by the room that they need for one more site, so the search is begun again as sites are won.
  for (const share of survey.isSpanned ? [0.1] : [0.1, 0.3, 1]) {
    if (fullest >= most[kind] || (fullest > 0 && clock.now() >= until)) break;
    const end = clock.now() + share * (until - clock.now());
    for (const candidate of survey.search(fullest ? fullest + 1 : guess, () => clock.now() >= end))
      yield* offer(candidate);
  }
}

/** The sites that are clear of a filling. */
function clearOf({ kinds }: Shelf, filling: Filling, sites: Filling, clock: Clock): number[] {
  if (filling.kinds.length === 0) return [...sites.kinds.keys()];
  const all = joined(filling, sites);
  const reach = Float64Array.from(all.kinds, (one) => kinds.pairReach[one] - kinds.tolerance / 4);
  const { clear, work } = clearSites(all.centers, reach, filling.kinds.length, kinds.dimension);
  clock.spend(work);
  return clear;
}

/** Adds those sites, while the stock lasts. */
function addClear(shelf: Shelf, filling: Filling, sites: Filling, clock: Clock): Filling {
  const [kind] = sites.kinds;
  const left = shelf.most[kind] - countsOf(shelf, filling.kinds)[kind];
  const clear = clearOf(shelf, filling, sites, clock).slice(0, left);
  return joined(filling, { ...only(sites, clear), tight: sites.tight });
}

/** Lays these kinds one after another, and yields each filling on the way. */
export function* layRows(shelf: Shelf, order: readonly number[], random: Random, clock: Clock, until: number): Filler {
  let below = nothing;
  for (const [at, kind] of order.entries()) {
    if (at > 0 && clock.now() >= until) break;
    const end = clock.now() + (until - clock.now()) / (at < order.length - 1 ? 3 : 1);
    let fullest = below;
    for (const sites of sitesFor(shelf, kind, random, clock, end)) {
      const filling = sites && addClear(shelf, below, sites, clock);
      if (filling && filling.kinds.length > fullest.kinds.length) fullest = filling;
      yield filling;
    }
    below = fullest;
  }
}
