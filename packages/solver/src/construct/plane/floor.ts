// A region of the plane in which circles are placed one at a time, in the problem's own units: a bin, or a ring's hole.
import {
  type AnyProblem,
  type Container,
  type ContainerPlugin,
  type PlacedSphere,
  radiusOf,
  type SphereRow,
  type Wall,
  type WallBatch,
} from "@phipack/core";
import { ClassGaps, type ItemType, type Tag } from "@phipack/core/internal";
import { createContainer, createWallBatch, verify } from "@phipack/geometry";
import { extentOf } from "@phipack/geometry/internal";

export type Circle = Pick<ItemType, "radius" | "class">;

export interface FloorSetting {
  /** Its container, size and clearances. Its only rows are the pins. */
  readonly problem: AnyProblem & { readonly size: number };
  readonly plugin: ContainerPlugin;
  readonly itemTypes: readonly Circle[];
  /** The row for one item of a type, with the wall clearance that it has here. */
  rowOf(type: number): SphereRow & { readonly wallClearance: number };
  /** The largest coordinate that a centre will have in the end. Default: the container's own. */
  readonly extent?: number;
  /** No circle reaches past this coordinate along this axis. */
  readonly cut?: { readonly axis: number; readonly at: number };
}

/** The half-plane `x·normalX + y·normalY + offset ≥ 0`, and which of an item's reaches it asks for. */
export interface Edge {
  readonly normalX: number;
  readonly normalY: number;
  readonly offset: number;
  readonly kind: Wall["clearance"] | "cut";
}

/** How far an item's centre stays from each kind of wall. */
export type Reaches = Readonly<Record<Edge["kind"], number>>;

/** The share of the extent that circles keep between them, unless they lie at short decimals. */
const marginShare = 1e-13;
/** A short decimal has no more digits than this, counted from the first of the extent. */
const shortDigits = 9;

export class Floor {
  readonly setting: FloorSetting;
  readonly container: Container;
  readonly edges: Edge[] = [];
  readonly curvedWalls: readonly Wall[];
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly area: number;
  readonly extent: number;
  readonly margin: number;
  /** The clearance between the classes numbered a and b is `gaps[a][b]`. */
  readonly gaps: number[][] = [];
  /** Whether a circle has been refused a place for want of the margin alone. */
  hasNearMiss = false;
  /** Holds the result of `measure`. */
  readonly batch: WallBatch = createWallBatch(2, 1);
  private readonly classGaps: ClassGaps;
  private readonly classes: (Tag | undefined)[] = [];
  private readonly reaches = new Map<number, Reaches>();
  /** Short decimals are whole multiples of one over this. It is 0 where that is no whole power of ten in a double. */
  private readonly steps: number;

  constructor(setting: FloorSetting) {
    const { problem, plugin, cut } = setting;
    this.setting = setting;
    this.container = createContainer(problem, plugin);
    this.classGaps = new ClassGaps(problem.clearance);
    this.batch.size = problem.size;
    const { walls } = this.container;
    this.curvedWalls = walls.filter(({ flat }) => !flat);
    for (const wall of walls.filter(({ flat }) => flat)) {
      const offset = this.measure(wall, 0, 0, 0);
      const [normalX, normalY] = this.batch.gradient;
      this.edges.push({ normalX, normalY, offset, kind: wall.clearance });
    }
    const { low, high } = this.container.bounds(problem.size);
    [this.low, this.high] = [low, high];
    this.area = this.container.volume(problem.size);
    if (cut) {
      this.edges.push({ normalX: cut.axis - 1, normalY: -cut.axis, offset: cut.at, kind: "cut" });
      this.area *= (cut.at - low[cut.axis]) / (high[cut.axis] - low[cut.axis]);
    }
    const extent = setting.extent ?? extentOf(this.container, problem.size);
    this.extent = extent;
    this.margin = marginShare * extent;
    const places = shortDigits - Math.ceil(Math.log10(extent));
    this.steps = places >= 0 && places <= 22 ? Number(`1e${places}`) : 0;
  }

  /** The gap between a circle and a wall. The wall's normal there is then the batch's gradient. */
  measure(wall: Wall, x: number, y: number, reach: number): number {
    const { batch } = this;
    batch.centers[0] = x;
    batch.centers[1] = y;
    batch.reach[0] = reach;
    wall.evaluate(batch);
    return batch.phi[0];
  }

  /** A class's place in `gaps`. All that no entry names share one. */
  numberOf(own: Tag | undefined): number {
    const { classes, classGaps, gaps } = this;
    const name = classGaps.distinct(own);
    if (!classes.includes(name)) {
      classes.push(name);
      for (const [at, row] of gaps.entries()) row.push(classGaps.between(classes[at], name));
      gaps.push(classes.map((other) => classGaps.between(name, other)));
    }
    return classes.indexOf(name);
  }

  reachesOf(type: number): Reaches {
    const { itemTypes, problem, rowOf } = this.setting;
    const { radius } = itemTypes[type];
    const reaches = this.reaches.get(type) ?? {
      wall: radius + rowOf(type).wallClearance,
      lid: radius + (problem.clearance?.lid ?? 0),
      cut: radius,
    };
    this.reaches.set(type, reaches);
    return reaches;
  }

  /** How far apart the centres of two items of one type must be. */
  pitchOf(type: number): number {
    const { radius, class: own } = this.setting.itemTypes[type];
    return 2 * radius + this.classGaps.between(own, own);
  }

  /** The short decimal that only some margins part a coordinate from, or NaN. */
  snap(coordinate: number): number {
    const short = Math.round(coordinate * this.steps) / this.steps + 0;
    return Math.abs(short - coordinate) <= 20 * this.margin ? short : Number.NaN;
  }

  /**
   * Whether floating point alone can tell that circles of these types fit exactly: it can if all the walls are straight,
   * and every length is a short decimal.
   */
  isPlainFor(types: Iterable<number>): boolean {
    const { itemTypes, problem, rowOf } = this.setting;
    if (problem.spheres.length > 0 || this.curvedWalls.length > 0) return false;
    const isShort = (length: number): boolean => this.snap(length) === length;
    const walls = this.edges.filter(({ kind }) => kind !== "cut");
    const lengths = [...walls.map(({ offset }) => offset), ...this.gaps.flat(), problem.clearance?.lid ?? 0];
    for (const type of new Set(types)) lengths.push(itemTypes[type].radius, rowOf(type).wallClearance);
    return walls.every(({ normalX, normalY }) => normalX * normalY === 0) && lengths.every(isShort);
  }

  /** Whether circles of these types, taken as solid, are exactly feasible at these centres. */
  isFeasible(types: readonly number[], centers: readonly number[]): boolean {
    const { problem, plugin, rowOf } = this.setting;
    const distinct = [...new Set(types)];
    const counted = distinct.map((type) => ({ ...rowOf(type), count: types.filter((one) => one === type).length }));
    const rows = [...counted, ...problem.spheres];
    const placed = (row: number, center: readonly number[]): PlacedSphere => ({
      row,
      radius: radiusOf(rows[row]),
      center,
    });
    const spheres = [
      ...types.map((type, i) => placed(distinct.indexOf(type), centers.slice(2 * i, 2 * i + 2))),
      ...problem.spheres.map(({ center }, at) => placed(counted.length + at, center as number[])),
    ];
    return verify({ problem: { ...problem, spheres: rows }, size: problem.size, spheres }, plugin).feasible;
  }
}
