// The fillings that could be made by hand: a lattice of one kind, then lattices of others in the room that is left.
import type { Filling, Random } from "@phipack/core";
import { NeighborSearch } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import { patternsOf } from "../lattice/patterns.js";
import { type Candidate, Survey } from "../lattice/survey.js";
import { grainFor } from "../measures/grain.js";
import { randomDensity } from "../measures/scales.js";
import type { Work } from "../phase.js";
import { countsOf, joined, nothing, only, type Shelf } from "./shelf.js";

/** A kind is laid in rows when it can fill this share of the container, and its lattice has no more sites than this. */
const leastShare = 0.1;
const mostSites = 2.5e6;
const mostLayers = 4;

/** The kinds that are worth laying in rows, in that order. */
export function kindsForRows({ kinds, ranked, least, most, volume, room }: Shelf): number[] {
  if (kinds.cell || patternsOf(kinds.dimension).length === 0) return [];
  const isAmple = (kind: number): boolean => most[kind] > 3 && most[kind] * volume[kind] > leastShare * room;
  const ample = ranked.filter((kind) => (ranked.length === 1 || isAmple(kind)) && room < mostSites * volume[kind]);
  return ample.sort((a, b) => Math.sign(least[b]) - Math.sign(least[a])).slice(0, mostLayers);
}

/** The sites of the fullest lattices found for a kind, innermost first. A tight one follows only if it has more. */
function* sitesFor(shelf: Shelf, kind: number, random: Random, clock: Clock, until: number): Work<Filling[]> {
  const { kinds, size, most, room, volume } = shelf;
  const guess = Math.ceil((randomDensity(kinds.dimension) * room) / volume[kind]);
  const grain = grainFor(kinds, [kind]);
  const addWork = (amount: number): void => clock.spend(amount);
  const survey = new Survey({ container: kinds.container, grain, count: guess, size, isFixed: true, random, addWork });
  const fullest: { count: number; candidate?: Candidate }[] = [{ count: 0 }, { count: 0 }];
  const offer = (candidate: Candidate): void => {
    const [count, at] = [survey.holds(candidate), candidate.crystal.tight ? 1 : 0];
    if (count > fullest[at].count) fullest[at] = { count, candidate };
  };
  for (const candidate of survey.rows(guess, 0, 4)) offer(candidate);
  // Crystals are compared by the room that they need for one more site, so the search is begun again as sites are won.
  for (const share of [0.1, 0.3, 1]) {
    const count = Math.max(fullest[0].count, fullest[1].count);
    if (count >= most[kind] || (count > 0 && clock.now() >= until)) break;
    const end = clock.now() + share * (until - clock.now());
    for (const candidate of survey.search(count ? count + 1 : guess, () => clock.now() >= end)) {
      if (candidate) offer(candidate);
      yield;
    }
  }
  return fullest.flatMap(({ count, candidate }, at) => {
    if (!candidate || (at === 1 && (count <= fullest[0].count || fullest[0].count >= most[kind]))) return [];
    const centers = survey.sites({ ...candidate, size }, count);
    return { kinds: new Int32Array(count).fill(kind), centers, tight: at === 1 };
  });
}

/** Adds the sites that are clear of a filling, while the stock lasts. */
function addClear(shelf: Shelf, filling: Filling, sites: Filling, clock: Clock): Filling {
  const { pairReach, dimension, tolerance } = shelf.kinds;
  const [kind, placed] = [sites.kinds[0], filling.kinds.length];
  const isTaken = new Uint8Array(sites.kinds.length);
  if (placed > 0) {
    const all = joined(filling, sites);
    const search = new NeighborSearch(dimension);
    const found = search.find(
      all.centers,
      Float64Array.from(all.kinds, (one) => pairReach[one] - tolerance / 4),
    );
    for (let at = 0; at < 2 * found; at++) {
      if (search.pairs[at ^ 1] < placed && search.pairs[at] >= placed) isTaken[search.pairs[at] - placed] = 1;
    }
    clock.spend(10 * dimension * (all.kinds.length + found));
  }
  const left = shelf.most[kind] - countsOf(shelf, filling.kinds)[kind];
  const clear = [...isTaken.keys()].filter((site) => !isTaken[site]).slice(0, left);
  return joined(filling, { ...only(sites, clear), tight: sites.tight });
}

/** Lays these kinds one after another. Returns a filling with margins, and then a tight one if that may hold more. */
export function* layRows(
  shelf: Shelf,
  order: readonly number[],
  random: Random,
  clock: Clock,
  until: number,
): Work<Filling[]> {
  let fillings = [nothing];
  for (const [at, kind] of order.entries()) {
    if (at > 0 && clock.now() >= until) break;
    const end = clock.now() + (until - clock.now()) / (at < order.length - 1 ? 3 : 1);
    const layouts = yield* sitesFor(shelf, kind, random, clock, end);
    if (layouts.length === 0) continue;
    const choices = at === 0 ? layouts : layouts.filter(({ tight }) => !tight);
    fillings = fillings.flatMap((filling) =>
      choices.length ? choices.map((sites) => addClear(shelf, filling, sites, clock)) : [filling],
    );
  }
  return fillings;
}
