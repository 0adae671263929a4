// Greedy placement by corners: each circle goes where it touches two others, or walls, and of those
// spots it takes the lowest or the one with least play.
import type { Draft, Guest, Spot } from "./draft.js";

/** The items that may still be placed. */
export interface Supply {
  has(type: number): boolean;
  /** Is told of each circle as it is placed. */
  take(type: number): void;
}

/** Item types of about one size, which take the spots of the first and largest of them. */
export interface Batch {
  readonly types: readonly number[];
  /** The most of them to place. */
  readonly quota: number;
}

/** How spots are ranked. Lengths count in radii. */
export interface Style {
  /** The direction in which the floor fills up. The longer it is, the more a low spot counts. */
  readonly upX: number;
  readonly upY: number;
  /** How much play counts against a spot. */
  readonly snugness: number;
  /** How much a batch is preferred for its radius, and for the share of its quota that is left. */
  readonly forSize: number;
  readonly forQuota: number;
}

interface Queue extends Batch {
  readonly guest: Guest;
  spots: Spot[];
  /** The place in `types` of the next to be placed. */
  next: number;
  placed: number;
}

function findSpots(draft: Draft, guest: Guest, areEnough: (spots: Spot[]) => boolean): Spot[] {
  const spots: Spot[] = [];
  const keep = (spot: Spot): void => void spots.push(spot);
  // The last circles are the likeliest to have room beside them.
  for (let i = draft.xs.length - 1; i >= 0 && !areEnough(spots); i--) draft.spotsBeside(guest, i, keep);
  if (!areEnough(spots)) draft.wallSpots(guest, keep);
  return spots;
}

export function hasRoom(draft: Draft, type: number): boolean {
  return findSpots(draft, draft.guestFor(type), (spots) => spots.length > 0).length > 0;
}

/** Drops the spots that the last circle covers, and adds those beside it. */
function update(draft: Draft, queue: Queue): void {
  const { guest, spots } = queue;
  const last = draft.xs.length - 1;
  const [x, y, apart] = [draft.xs[last], draft.ys[last], draft.apart(guest, last)];
  const { margin } = draft.floor;
  let kept = 0;
  for (const spot of spots) {
    const gap = Math.sqrt((spot.x - x) ** 2 + (spot.y - y) ** 2) - apart;
    if (gap < (spot.isTight ? -margin / 100 : margin / 2)) continue;
    spot.play = Math.min(spot.play, gap);
    spots[kept++] = spot;
  }
  spots.length = kept;
  draft.spotsBeside(guest, last, (spot) => void spots.push(spot));
}

function isOpen(queue: Queue, supply: Supply): boolean {
  while (queue.next < queue.types.length && !supply.has(queue.types[queue.next])) queue.next++;
  return queue.next < queue.types.length && queue.placed < queue.quota && queue.spots.length > 0;
}

/** Places items of these batches, in any order, until each has met its quota or has no spot left. */
export function placeGreedily(draft: Draft, batches: readonly Batch[], supply: Supply, style: Style): void {
  let queues = batches.map(({ types, quota }): Queue => {
    const guest = draft.guestFor(types[0]);
    return { types, quota, guest, spots: findSpots(draft, guest, () => false), next: 0, placed: 0 };
  });
  const unit = queues.reduce((sum, { guest }) => sum + guest.radius, 0) / queues.length;
  const [upX, upY] = [style.upX / unit, style.upY / unit];
  for (;;) {
    queues = queues.filter((queue) => isOpen(queue, supply));
    if (queues.length === 0) return;
    let [least, chosen, best] = [Infinity, queues[0], queues[0].spots[0]];
    for (const queue of queues) {
      const { radius } = queue.guest;
      const handicap = (style.forQuota * queue.placed) / queue.quota - (style.forSize * radius) / unit;
      const perPlay = style.snugness / radius;
      for (const spot of queue.spots) {
        // A spot against one curved wall alone serves only where there is no other.
        const rank = handicap + spot.x * upX + spot.y * upY + spot.play * perPlay + (spot.isHeld ? 0 : 1e6);
        if (rank >= least) continue;
        least = rank;
        chosen = queue;
        best = spot;
      }
    }
    const type = chosen.types[chosen.next];
    draft.put(type, best.x, best.y, best.isTight);
    supply.take(type);
    chosen.placed++;
    for (const queue of queues) update(draft, queue);
  }
}
