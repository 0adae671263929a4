// One quick layout of a floor, drawn at random: the item types that are worth most for their room, in regular rows or
// greedily, and then whatever else finds a spot. Many sketches together are a search.
import type { Random } from "@phipack/core";
import type { Draft } from "./draft.js";
import type { Floor } from "./floor.js";
import { type Batch, hasRoom, placeGreedily, type Style, type Supply } from "./greedy.js";
import { Patterns } from "./patterns.js";

/** An item type on offer. */
export interface Choice {
  readonly type: number;
  readonly least: number;
  readonly most: number;
  readonly worth: number;
  /** The share of the bin's limits that one takes. */
  readonly load: number;
}

/** Greedy placement takes time with the square of the count. Past so many circles, only rows are laid. */
export const mostGreedy = 4000;
/** More item types than this are placed in batches. */
const mostBatches = 24;
/** An item that is worth less than this share of the others, for its room, is worth next to nothing. */
const negligible = 0.04;
const odds = { rows: 0.3, bestRows: 0.5, mixing: 0.5, requiredFirst: 0.3, longWay: 0.75 };

/** The axis along which a floor is longer, or the last if it is as long both ways. */
export const longAxis = ({ low, high }: Pick<Floor, "low" | "high">): number =>
  Number(high[1] - low[1] >= high[0] - low[0]);

function styleFor(up: number, random: Random | undefined): Style {
  const [height, tilt] = random ? [random.next() ** 2, random.next() ** 2 * random.next() ** 2] : [1, 0];
  const aside = (height + 1e-3) * (tilt + 1e-6);
  const [upX, upY] = up === 0 ? [height + 1e-3, aside] : [aside, height + 1e-3];
  if (!random) return { upX, upY, snugness: 0, forSize: 0, forQuota: 0 };
  return { upX, upY, snugness: 4 * random.next(), forSize: 2 * random.next() ** 2, forQuota: 6 * random.next() };
}

const roomFor = (floor: Floor, type: number): number => (Math.PI / 4) * floor.pitchOf(type) ** 2;

/** How many of each item type to aim for: the required, and then the best until about so much area is taken. */
function chooseQuotas(
  floor: Floor,
  choices: readonly Choice[],
  area: number,
  random: Random | undefined,
): Map<number, number> {
  const [noise, perLoad] = random ? [0.15 * random.next() ** 2, 2 * random.next() ** 2] : [0, 1];
  const rated = choices.map((choice) => {
    const taken = roomFor(floor, choice.type) / floor.area + perLoad * choice.load;
    return { choice, rate: (choice.worth / taken) * (1 + noise * (2 * (random?.next() ?? 0) - 1)) };
  });
  const quotas = new Map<number, number>();
  let [areaLeft, loadLeft] = [area, 1 + 1e-9];
  const add = ({ type, load }: Choice, count: number): void => {
    if (count > 0) quotas.set(type, count + (quotas.get(type) ?? 0));
    areaLeft -= count * roomFor(floor, type);
    loadLeft -= count * load;
  };
  for (const choice of choices) add(choice, choice.least);
  for (const { choice } of rated.sort((a, b) => b.rate - a.rate)) {
    if (areaLeft <= 0) break;
    const fitting = Math.min(Math.ceil(areaLeft / roomFor(floor, choice.type)), Math.floor(loadLeft / choice.load));
    if (choice.worth > 0) add(choice, Math.max(0, Math.min(choice.most - choice.least, fitting)));
  }
  return quotas;
}

/** The item types, which come largest first, in batches. Where classes keep apart, each class comes whole. */
function toBatches(draft: Draft, quotas: ReadonlyMap<number, number>): Batch[] {
  const types = [...quotas.keys()].sort((a, b) => a - b);
  const guests = types.map((type) => draft.guestFor(type));
  const range = types.length > mostBatches ? guests[0].radius / guests[types.length - 1].radius : 1;
  const spread = Math.exp(Math.log(range) / mostBatches);
  const batches: { types: number[]; quota: number; first: number }[] = [];
  for (const [at, { radius, gaps, reaches }] of guests.entries()) {
    const last = batches.at(-1);
    const leader = guests[last?.first ?? 0];
    const isAlike = radius * spread > leader.radius && gaps === leader.gaps && reaches.wall <= leader.reaches.wall;
    if (!last || !isAlike) batches.push({ types: [], quota: 0, first: at });
    batches[batches.length - 1].types.push(types[at]);
    batches[batches.length - 1].quota += quotas.get(types[at]) as number;
  }
  const order = [...new Set(guests.map(({ gaps }) => gaps))];
  return batches.sort((a, b) => order.indexOf(guests[a.first].gaps) - order.indexOf(guests[b.first].gaps));
}

/** Lays the first item type of a batch in rows. Returns how many it placed. */
function layRows(draft: Draft, { types: [type], quota }: Batch, supply: Supply, up: number, random?: Random): number {
  const patterns = new Patterns(draft.floor, type, draft.maySnap);
  const { all } = patterns;
  const pattern = all[!random || random.next() < odds.bestRows ? 0 : random.integer(all.length)];
  if (!pattern || pattern.count > 20 * quota + mostGreedy) return 0;
  const [guest, before] = [draft.guestFor(type), draft.xs.length];
  for (const [x, y] of patterns.sitesOf(pattern, up)) {
    if (!supply.has(type) || draft.xs.length - before >= quota) break;
    const spot = draft.spotAt(guest, x, y, before, patterns.isTight);
    if (!spot) continue;
    draft.put(type, x, y, patterns.isTight);
    supply.take(type);
  }
  return draft.xs.length - before;
}

/** Places whatever finds a spot, largest first. */
function fillUp(draft: Draft, choices: readonly Choice[], supply: Supply, style: Style): void {
  const wanted = choices.filter(({ type }) => supply.has(type));
  const batches = toBatches(draft, new Map(wanted.map(({ type }) => [type, mostGreedy])));
  const isSorted = draft.floor.gaps.length === 1;
  for (let first = 0; first < batches.length && draft.xs.length < mostGreedy; first++) {
    // A smaller circle has room wherever a larger one has, so the first with room is found by bisection.
    for (let last = batches.length; isSorted && last - first > 2; ) {
      const middle = last === batches.length ? last - 1 : (first + last) >> 1;
      if (hasRoom(draft, batches[middle].types[0])) last = middle;
      else first = middle + 1;
    }
    if (first === batches.length) return;
    placeGreedily(draft, [{ types: batches[first].types, quota: mostGreedy - draft.xs.length }], supply, style);
  }
}

export interface Manner {
  /** Without it, the sketch is the plain one: the best rows or the lowest spots, for one item type after another. */
  readonly random?: Random;
  /** Whether to begin with rows. By default that is left to chance. */
  readonly hasRows?: boolean;
  /** The axis along which to fill up. By default, mostly the longer. */
  readonly up?: number;
  /** Whether to leave out what is worth next to nothing beside the rest, which saves most of the time. */
  readonly isChoosy?: boolean;
}

/** Adds to a draft. The choices come largest first. */
export function sketch(draft: Draft, choices: readonly Choice[], supply: Supply, manner: Manner): void {
  const { floor } = draft;
  const { random } = manner;
  const happens = (chance: number, plainly: boolean): boolean => (random ? random.next() < chance : plainly);
  const { up = happens(odds.longWay, true) ? longAxis(floor) : 1 - longAxis(floor) } = manner;
  const style = styleFor(up, random);
  const taken = draft.types.reduce((sum, type) => (type < 0 ? sum : sum + roomFor(floor, type)), 0);
  const area = floor.area * (random ? 0.72 + 0.2 * random.next() : 0.92) - taken;
  const isRequiredFirst = choices.some(({ least }) => least > 1) && happens(odds.requiredFirst, true);
  const quotas = chooseQuotas(floor, choices, isRequiredFirst ? 0 : area, random);
  const batches = toBatches(draft, quotas);

  const { hasRows = taken === 0 && happens(odds.rows, true) } = manner;
  if (hasRows && batches.length > 0) {
    // The one item type that fills the floor may take all its rows.
    const first =
      batches.length === 1 && !isRequiredFirst ? { ...batches[0], quota: 2 * batches[0].quota } : batches[0];
    batches[0] = { ...first, quota: batches[0].quota - layRows(draft, first, supply, up, random) };
  }
  const count = batches.reduce((sum, { quota }) => sum + Math.max(quota, 0), draft.xs.length);
  if (count > mostGreedy) return;
  for (let at = 0; at < batches.length; ) {
    const together = floor.gaps.length === 1 && happens(odds.mixing, false) ? 2 + (random as Random).integer(4) : 1;
    const open = batches.slice(at, at + together).filter(({ types, quota }) => quota > 0 && types.some(supply.has));
    placeGreedily(draft, open, supply, style);
    at += together;
  }
  const rateOf = ({ type, worth }: Choice): number => worth / roomFor(floor, type);
  const rates = choices.filter(({ type }) => quotas.has(type)).map(rateOf);
  const leastRate = manner.isChoosy && rates.length > 0 ? negligible * Math.min(...rates) : 0;
  fillUp(
    draft,
    choices.filter((choice) => choice.least > 0 || rateOf(choice) > leastRate),
    supply,
    style,
  );
}
