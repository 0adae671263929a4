// Circles on a floor, and the corners that they leave: the places where one more would touch two others or walls.
import { radiusOf, type Wall } from "@phipack/core";
import type { Floor, Reaches } from "./floor.js";

/** A circle that is to be placed. */
export interface Guest {
  readonly radius: number;
  /** Its clearance from each class. */
  readonly gaps: readonly number[];
  readonly reaches: Reaches;
}

export interface Spot {
  readonly x: number;
  readonly y: number;
  /** The gap to the third nearest circle or wall. It is no more than half the radius. */
  play: number;
  /** Whether it leaves less than the margin somewhere, so that only an exact test can say that it is free. */
  readonly isTight: boolean;
  /** Whether it touches two circles or walls. */
  readonly isHeld: boolean;
}

const mostNewtonSteps = 16;
/** Towards the corners of the bounding box, the middles of its sides and its centre, as shares of it. */
const homes = [
  [0.5, 0],
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [0.5, 1],
  [0, 0.5],
  [1, 0.5],
  [0.5, 0.5],
];

export class Draft {
  readonly floor: Floor;
  /** The pins come first, with the type −1. */
  readonly types: number[] = [];
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  readonly radii: number[] = [];
  readonly classes: number[] = [];
  readonly pinCount: number;
  /** Whether any circle lies in a tight spot. */
  isTight = false;
  /** Whether a circle may take a tight spot, at short decimals. */
  readonly maySnap: boolean;
  /** For each circle near the spots now being tried: its centre, and how far the guest's must be from that. */
  private readonly nearby: number[] = [];
  private nearEnd = 0;
  /** The three least gaps of the spot now being tried. */
  private readonly gaps: number[] = [0.5, 0.5, 0.5];

  constructor(floor: Floor, maySnap: boolean) {
    const { spheres: pins } = floor.setting.problem;
    this.floor = floor;
    this.maySnap = maySnap;
    this.pinCount = pins.length;
    for (const pin of pins) {
      const [x, y] = pin.center as number[];
      this.append(-1, x, y, radiusOf(pin), floor.numberOf(pin.class));
    }
  }

  guestFor(type: number): Guest {
    const { floor } = this;
    const { radius, class: own } = floor.setting.itemTypes[type];
    return { radius, gaps: floor.gaps[floor.numberOf(own)], reaches: floor.reachesOf(type) };
  }

  put(type: number, x: number, y: number, isTight: boolean): void {
    const { radius, class: own } = this.floor.setting.itemTypes[type];
    this.append(type, x, y, radius, this.floor.numberOf(own));
    this.isTight ||= isTight;
  }

  private append(type: number, x: number, y: number, radius: number, own: number): void {
    this.types.push(type);
    this.xs.push(x);
    this.ys.push(y);
    this.radii.push(radius);
    this.classes.push(own);
  }

  /** How far the guest's centre must be from that of circle i. */
  apart({ radius, gaps }: Guest, i: number): number {
    return radius + this.radii[i] + gaps[this.classes[i]];
  }

  /** The spot at a point, if that is clear of the walls and of the first so many circles. */
  spotAt(guest: Guest, x: number, y: number, count: number, isExact: boolean = false): Spot | undefined {
    this.lookAround(guest, x, y, guest.radius / 2, count);
    return isExact ? this.test(guest, x, y, true) : this.testNear(guest, x, y);
  }

  /** Gives each free spot in a corner of the walls, and some along any curved wall. */
  wallSpots(guest: Guest, found: (spot: Spot) => void): void {
    const { low, high, edges, curvedWalls } = this.floor;
    const isRound = curvedWalls.length > 0 || edges.length < 3;
    for (const [across, up] of isRound ? homes : homes.slice(1, 5)) {
      const [x, y] = this.pushInside(guest, low[0] + across * (high[0] - low[0]), low[1] + up * (high[1] - low[1]));
      const spot = this.spotAt(guest, x, y, this.xs.length);
      if (spot) found(spot);
    }
  }

  private pushInside({ reaches }: Guest, startX: number, startY: number): [number, number] {
    const { floor } = this;
    const { margin, batch } = floor;
    let [x, y] = [startX, startY];
    for (let step = 0, hasMoved = true; hasMoved && step < mostNewtonSteps; step++) {
      hasMoved = false;
      const push = (depth: number, normalX: number, normalY: number): void => {
        if (depth <= margin / 4) return;
        [x, y, hasMoved] = [x + depth * normalX, y + depth * normalY, true];
      };
      for (const { normalX, normalY, offset, kind } of floor.edges)
        push(reaches[kind] + margin - (x * normalX + y * normalY + offset), normalX, normalY);
      for (const wall of floor.curvedWalls)
        push(reaches[wall.clearance] + margin - floor.measure(wall, x, y, 0), batch.gradient[0], batch.gradient[1]);
    }
    return [x, y];
  }

  /** Gives each free spot at which the guest touches circle i, and a wall or a circle before it. */
  spotsBeside(guest: Guest, i: number, found: (spot: Spot) => void): void {
    const { xs, ys, nearby, floor } = this;
    const { margin } = floor;
    const [x, y] = [xs[i], ys[i]];
    const own = this.apart(guest, i) + margin;
    this.lookAround(guest, x, y, own + guest.radius / 2, xs.length);
    const tryAt = (atX: number, atY: number): void => {
      const spot = this.testNear(guest, atX, atY);
      if (spot) found(spot);
    };
    /** The two points of the circle about i that lie `along` from its centre in a direction. */
    const tryBoth = (towardX: number, towardY: number, along: number): void => {
      if (!(Math.abs(along) <= own)) return;
      const aside = Math.sqrt((own - along) * (own + along));
      tryAt(x + along * towardX - aside * towardY, y + along * towardY + aside * towardX);
      tryAt(x + along * towardX + aside * towardY, y + along * towardY - aside * towardX);
    };
    // Circle i is among those nearby, in its order.
    for (let at = 0; at < this.nearEnd && (nearby[at] !== x || nearby[at + 1] !== y); at += 3) {
      const dx = nearby[at] - x;
      const dy = nearby[at + 1] - y;
      const distance = Math.sqrt(dx * dx + dy * dy);
      const other = nearby[at + 2] + margin;
      tryBoth(dx / distance, dy / distance, (distance + ((own - other) * (own + other)) / distance) / 2);
    }
    for (const { normalX, normalY, offset, kind } of floor.edges)
      tryBoth(normalX, normalY, guest.reaches[kind] + margin - (x * normalX + y * normalY + offset));
    for (const wall of floor.curvedWalls) {
      for (const side of [1, -1]) this.meetWall(wall, guest.reaches[wall.clearance] + margin, i, own, side, tryAt);
    }
    // A place that is just wide enough has no corner while there is a margin.
    if (!this.maySnap || floor.snap(x) !== x || floor.snap(y) !== y) return;
    for (const [dx, dy] of [
      [own, 0],
      [0, own],
      [-own, 0],
      [0, -own],
    ]) {
      const spot = this.testNear(guest, x + dx, y + dy);
      if (spot?.isHeld) found(spot);
    }
  }

  /** Finds where the circle of radius `own` about circle i is at this reach from a wall, by Newton's method. */
  private meetWall(
    wall: Wall,
    reach: number,
    i: number,
    own: number,
    side: number,
    found: (x: number, y: number) => void,
  ): void {
    const { floor } = this;
    const { gradient } = floor.batch;
    const [centerX, centerY] = [this.xs[i], this.ys[i]];
    let [x, y] = [centerX, centerY];
    for (let step = 0; step < mostNewtonSteps; step++) {
      const gap = floor.measure(wall, x, y, 0) - reach;
      if (step > 0 && Math.abs(gap) < floor.margin / 4) return void found(x, y);
      const along = (x - centerX) * gradient[0] + (y - centerY) * gradient[1] - gap;
      if (!(Math.abs(along) <= own)) return;
      const aside = side * Math.sqrt((own - along) * (own + along));
      x = centerX + along * gradient[0] - aside * gradient[1];
      y = centerY + along * gradient[1] + aside * gradient[0];
    }
  }

  private testNear(guest: Guest, x: number, y: number): Spot | undefined {
    const shortX = this.maySnap ? this.floor.snap(x) : Number.NaN;
    const shortY = Number.isNaN(shortX) ? shortX : this.floor.snap(y);
    return (Number.isNaN(shortY) ? undefined : this.test(guest, shortX, shortY, true)) ?? this.test(guest, x, y, false);
  }

  /** A point that `isExact` needs no margin. */
  private test(guest: Guest, x: number, y: number, isExact: boolean): Spot | undefined {
    const { nearby, floor, gaps } = this;
    const { margin } = floor;
    const least = isExact ? -margin / 100 : margin / 2;
    gaps[0] = gaps[1] = gaps[2] = guest.radius / 2;
    for (let at = 0; at < this.nearEnd; at += 3) {
      const dx = nearby[at] - x;
      const dy = nearby[at + 1] - y;
      const squared = dx * dx + dy * dy;
      const within = nearby[at + 2] + gaps[2];
      if (squared < within * within && !this.admits(Math.sqrt(squared) - nearby[at + 2], least)) return undefined;
    }
    for (const { normalX, normalY, offset, kind } of floor.edges) {
      if (!this.admits(x * normalX + y * normalY + offset - guest.reaches[kind], least)) return undefined;
    }
    for (const wall of floor.curvedWalls) {
      if (!this.admits(floor.measure(wall, x, y, guest.reaches[wall.clearance]), least)) return undefined;
    }
    return { x, y, play: gaps[2], isTight: gaps[0] < margin / 2, isHeld: gaps[1] < 20 * margin };
  }

  /** Whether a gap is wide enough. If so, it takes its place among the three least. */
  private admits(gap: number, least: number): boolean {
    const { gaps, floor } = this;
    if (!(gap >= least)) {
      if (gap > -20 * floor.margin) floor.hasNearMiss = true;
      return false;
    }
    if (gap >= gaps[2]) return true;
    gaps[2] = Math.max(gap, gaps[1]);
    gaps[1] = Math.max(Math.min(gap, gaps[1]), gaps[0]);
    gaps[0] = Math.min(gap, gaps[0]);
    return true;
  }

  /** Lists those of the first so many circles that a guest at most `sight` from a point could touch. */
  private lookAround(guest: Guest, x: number, y: number, sight: number, count: number): void {
    const { xs, ys, radii, classes, nearby } = this;
    const { radius, gaps } = guest;
    let end = 0;
    for (let j = 0; j < count; j++) {
      const apart = radius + radii[j] + gaps[classes[j]];
      const dx = xs[j] - x;
      const dy = ys[j] - y;
      if (dx * dx + dy * dy >= (sight + apart) * (sight + apart)) continue;
      nearby[end++] = xs[j];
      nearby[end++] = ys[j];
      nearby[end++] = apart;
    }
    this.nearEnd = end;
  }
}
