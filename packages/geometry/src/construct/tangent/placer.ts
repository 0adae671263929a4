import type { Instance, Random } from "@phipack/core";
import { Placed } from "./placed.js";
import { Seeds } from "./seeds.js";
import { nothing, Spots } from "./spots.js";
import type { Supply } from "./supply.js";
import { Surroundings } from "./surroundings.js";
import { Survey } from "./survey.js";
import { Walls, wallName } from "./walls.js";

/** A sphere is placed before its turn only in a hole of which it fills this share. */
const snug = 0.95;
/** The most tangent planes that are tried for one spot against a curved wall. */
const mostPlanes = 8;

/** Places the spheres of an instance in a container of a given size, in one pass. */
export class Placer {
  readonly supply: Supply;
  /** The turn of the largest sphere that has been neither placed nor left out. */
  top = 0;
  /** The turns of the spheres that found no room. */
  readonly leftOut: number[] = [];
  private readonly instance: Instance;
  private readonly placed: Placed;
  private readonly spots: Spots;
  private readonly walls: Walls;
  private readonly seeds: Seeds;
  private readonly survey: Survey;
  private readonly around: Surroundings;
  /** For each placed sphere: its turn, and a distance from its centre that no wall is within. */
  private readonly turns: Int32Array;
  private readonly fromWalls: Float64Array;
  private readonly point = new Float64Array(3);
  private tries = 0;

  constructor(instance: Instance, supply: Supply, random: Random) {
    const { count, dimension } = instance;
    this.instance = instance;
    this.supply = supply;
    this.placed = new Placed(count, dimension);
    this.spots = new Spots(count);
    this.walls = new Walls(instance);
    this.seeds = new Seeds(instance, this.placed, random);
    this.around = new Surroundings(dimension);
    this.survey = new Survey(this.around, this.placed.balls, this.spots, supply, dimension);
    this.turns = new Int32Array(count);
    this.fromWalls = new Float64Array(count);
  }

  /** All that it has done so far, in about hundredths of a microsecond. */
  get work(): number {
    const { tries, around, walls, seeds, instance } = this;
    return 50 * instance.dimension * tries + 8 * around.meetings + 10 * (walls.calls + seeds.calls);
  }

  /** Empties the container. It will fill towards the focus, or outward from it. */
  begin(size: number, focus: readonly number[], isOutward: boolean): void {
    this.top = 0;
    this.leftOut.length = 0;
    this.supply.refill();
    this.placed.clear();
    this.spots.clear();
    this.walls.setSize(size);
    this.seeds.begin(size, focus);
    this.survey.setFocus(focus, isOutward, this.instance.container.bounds(size));
    if (!isOutward) return;
    this.point.set(focus);
    this.placed.nearCount = 0;
    this.put(0, 0);
  }

  /** Tries about so many spots, or until a sphere has been left out. */
  advance(tries: number): void {
    const { spots, supply } = this;
    for (let left = tries; left > 0 && this.top < supply.count; left--) {
      const spot = spots.take();
      if (spot !== nothing) this.trySpot(spot);
      else if (!this.trySeed()) return;
    }
  }

  /** The centres in the instance's order, once every sphere is placed. */
  centers(): Float64Array {
    const { dimension: n, count } = this.instance;
    const { balls } = this.placed;
    const centers = new Float64Array(n * count);
    for (let i = 0; i < count; i++) {
      const at = n * this.supply.order[this.turns[i]];
      for (let k = 0; k < n; k++) centers[at + k] = balls[4 * i + k];
    }
    return centers;
  }

  private trySeed(): boolean {
    const { supply, top, point } = this;
    const radius = supply.radii[top];
    const isFound = this.seeds.find(supply.order[top], radius + supply.slack, point);
    if (isFound) {
      this.placed.gather(point[0], point[1], point[2], 3 * radius, 0);
      this.put(top, 0);
    } else {
      this.leftOut.push(top);
      this.pass(top);
    }
    return isFound;
  }

  /** An open corner takes the largest sphere. A hole takes the largest that it has room for, now or at that one's turn. */
  private trySpot(spot: number): void {
    const { spots, supply, top, placed, point } = this;
    const { radii } = supply;
    const room = spots.numbers[5 * spot + 3];
    const turn = supply.nextLeft(supply.firstWithin(room, top));
    if (turn > top && radii[turn] < snug * room) {
      spots.sleep(spot, turn);
      return;
    }
    this.tries++;
    const fromWalls = this.seat(spot, turn);
    if (fromWalls < 0) {
      const less = radii[turn] * snug + fromWalls / 2;
      spots.numbers[5 * spot + 3] = less;
      spots.sleep(spot, supply.firstWithin(less, turn + 1));
      return;
    }
    spots.drop(spot);
    // A spot that a later sphere has covered is no loss: what is left of it is among that sphere's own spots.
    const sight = radii[turn] + 2 * radii[top] + 4 * supply.slack;
    if (placed.gather(point[0], point[1], point[2], sight, radii[turn]) === nothing) this.put(turn, fromWalls);
  }

  /**
   * Writes to `point` where a sphere rests in a spot. Returns a distance from there that no wall is within, or minus the
   * depth by which the sphere crosses one.
   */
  private seat(spot: number, turn: number): number {
    const { around, walls, point, supply } = this;
    const { names, numbers } = this.spots;
    const { balls } = this.placed;
    const host = names[4 * spot];
    const sphere = supply.order[turn];
    const radius = supply.radii[turn];
    around.count = 0;
    for (let at = 4 * spot + 1; at < 4 * spot + 4 && names[at] !== nothing; at++) {
      if (names[at] >= 0) around.addSphere(balls, host, names[at]);
      else walls.add(around, balls, host, wallName(names[at]), sphere, radius);
    }
    const apart = balls[4 * host + 3] + radius + supply.slack;
    const fromWalls = this.fromWalls[host] - apart;
    for (let planes = 0; ; planes++) {
      const rows = around.count;
      const isClear = around.nearestCorner(numbers, 5 * spot, 1 / apart, point);
      for (let k = 0; k < 3; k++) point[k] = balls[4 * host + k] + apart * point[k];
      if (fromWalls > walls.widestReach(sphere)) return fromWalls;
      if (!walls.addCrossed(around, balls, host, point, sphere, radius)) return 0;
      if (!isClear || planes === mostPlanes || around.count === rows) return -Math.min(walls.depth || radius, radius);
    }
  }

  /** Places a sphere at `point`, and lists the spots beside it. Its neighbours have been gathered. */
  private put(turn: number, fromWalls: number): void {
    const { placed, supply, point, around, walls } = this;
    const { radii } = supply;
    const { balls, near } = placed;
    const host = placed.count;
    placed.add(point[0], point[1], point[2], radii[turn], radii[this.top]);
    this.turns[host] = turn;
    this.pass(turn);
    const { top } = this;
    if (top === supply.count) return;
    around.count = 0;
    for (let at = 0; at < placed.nearCount; at++) around.addSphere(balls, host, near[at]);
    const isClear = fromWalls > radii[turn] + radii[top] + walls.widestReach(supply.order[top]);
    if (!isClear) walls.addNear(around, balls, host, supply.order[top], radii[top]);
    this.fromWalls[host] = isClear ? fromWalls : walls.nearest;
    this.survey.listSpots(host, top);
    this.spots.wake(top);
  }

  /** Takes a sphere out of the supply, and wakes the spots whose turn has come. */
  private pass(turn: number): void {
    this.supply.remove(turn);
    for (const next = this.supply.nextLeft(this.top); this.top < next; ) this.spots.wake(++this.top);
  }
}
