// The containers that a problem's ranges allow, and those of them that are worth trying.
import { isInputError, pow, type Random } from "@phipack/core";
import { ballVolume, countListed, groupBy, type ItemType, type Model, shapeOf } from "@phipack/core/internal";
import { sizeForVolume } from "@phipack/geometry";
import { hasOnlySides } from "../shape.js";
import { shortened } from "../short-decimals.js";
import { type Choice, Member } from "./member.js";
import { clamp, type Ends, type ParameterRange, rangesOf } from "./ranges.js";
import { spansOfRows } from "./rows.js";

/** The share of a container that the spheres are expected to take, with their clearances. */
const likelyDensity = 0.7;
/** Values are scanned up to this factor either side of the likely one. */
const scanFactor = 3;
/** Radii within this share of each other are a class, which may lie in rows if it has this share of the volume. */
const sizeClass = { width: 0.06, share: 0.25 };
/** Up to so many spheres of any sizes fit some widths far better than others. */
const fewSpheres = 15;

export class Family {
  readonly ranges: readonly ParameterRange[];
  /** The container that is about as wide as it is high. It has little wall for its volume, so it wastes little. */
  readonly likely: Choice;
  /** A width that rows fill exactly must grow by this factor to hold the strategy's margins, which grow with the count. */
  readonly roomy: number;
  /** How much there is to gain by trying many choices, up to 1. Among many mixed spheres, one is much like its neighbours. */
  readonly roughness: number;
  /** The largest of a class of sizes that may lie in rows. */
  private readonly chief: ItemType | undefined;
  private readonly model: Model;
  private readonly types: readonly ItemType[];
  /** The greatest radius with its wall clearance. */
  private readonly widest: number;
  /** That the spheres are expected to need. */
  private readonly volume: number;

  constructor(model: Model) {
    this.model = model;
    this.ranges = rangesOf(model);
    this.types = model.itemTypes.filter(({ most }) => most > 0).sort((a, b) => b.radius - a.radius);
    this.widest = this.types.reduce((most, type) => Math.max(most, type.radius + type.wallClearance), 0);
    this.volume = this.types.reduce((sum, type) => sum + this.volumeOf(type), 0) / likelyDensity;
    const count = countListed(model.problem);
    this.roomy = 1 + 1e-12 + (4e-14 * count * Math.max(this.widest, model.clearance.lid)) / this.types[0].radius;
    this.chief = model.space.structure === "densest" ? this.findChief() : undefined;
    this.roughness = this.chief ? 1 : Math.min(1, Math.sqrt(fewSpheres / count));
    const open = hasOnlySides(model) ? this.loosest([...this.ranges.keys()]) : undefined;
    this.likely = this.mostCompact(open);
  }

  /** Nothing if the values make no shape, or one that is too narrow for a sphere. */
  member(choice: Choice): Member | undefined {
    try {
      const member = new Member(this.model, this.ranges, choice);
      const { channels = [], halfWidth = Infinity } = member.container;
      const narrowest = Math.min(halfWidth, ...channels.map((channel) => channel.halfWidth));
      return narrowest >= this.widest * (1 - 1e-15) ? member : undefined;
    } catch (error) {
      if (isInputError(error)) return undefined;
      throw error;
    }
  }

  /** The parameters that a choice decides. */
  varied({ open }: Choice): number[] {
    return [...this.ranges.keys()].filter((j) => j !== open && this.ranges[j].min < this.ranges[j].max);
  }

  /** The choice with some values multiplied, within their ranges. A whole number changes by 1 at least. */
  moved(choice: Choice, factorFor: (parameter: number) => number): Choice {
    const values = [...choice.values];
    for (const j of this.varied(choice)) {
      const [range, factor] = [this.ranges[j], factorFor(j)];
      const change = (values[j] || this.unitOf(range)) * (factor - 1);
      const least = range.spec.kind === "integer" ? 1 : 0;
      values[j] = clamp(values[j] + Math.sign(change) * Math.max(least, Math.abs(change)), range);
    }
    return { ...choice, values };
  }

  /** Choices that are spread evenly, by their logarithms, about the likely one. Some fall on the ends of the ranges. */
  scan(count: number, random: Random): Choice[] {
    const [first] = this.varied(this.likely);
    return Array.from({ length: count }, (_, at) => {
      const values = this.likely.values.map((likely, j) => {
        const range = this.ranges[j];
        const middle = likely || this.unitOf(range);
        const [low, high] = [Math.max(range.min, middle / scanFactor), Math.min(range.max, middle * scanFactor)];
        const share = j === first ? (at + random.next()) / count : random.next();
        return clamp(Number((low * pow(high / low, 1.1 * share - 0.05)).toPrecision(6)), range);
      });
      return { ...this.likely, values };
    });
  }

  /** Choices with one value at an end of its range, or where the container is just as wide as a sphere. */
  ends(): Choice[] {
    const { values, open } = this.likely;
    return this.ranges.flatMap(({ min, max }, j) => {
      const other = j === open ? this.loosest([...this.ranges.keys()].filter((k) => k !== j)) : open;
      if (j === open && other === undefined) return [];
      const at = (value: number): Choice => ({ values: values.with(j, value), open: other });
      const isNear = (end: number): boolean =>
        end === 0 || Math.abs(Math.log(end / values[j])) < 2 * Math.log(scanFactor);
      const hasChannels = this.member(this.likely)?.container.channels !== undefined;
      const narrowest = hasChannels && !this.member(at(min)) ? [this.narrowest(at, min, values[j])] : [];
      return [...[min, max].filter(isNear), ...narrowest].map((value) => at(clamp(value, this.ranges[j])));
    });
  }

  /** If the container is a cuboid, the choices that rows of the chief size fill exactly, the most promising first. */
  rows(most: number): Choice[] {
    const { model, ranges, likely, chief } = this;
    const sidesAt = this.sidesFunction();
    if (!chief || !sidesAt || model.space.isPeriodic) return [];
    const sides = sidesAt(likely.values);
    // A parameter is in proportion to one side. That of an open one is the last.
    const axes = ranges.map((_, j) => {
      if (j === likely.open) return sides.length - 1;
      const doubled = sidesAt(likely.values.with(j, 2 * likely.values[j]));
      return doubled.findIndex((side, k) => Math.abs(side / sides[k] - 2) < 1e-9);
    });
    if (axes.includes(-1)) return [];

    const count = Math.round((likelyDensity * this.volume) / this.volumeOf({ ...chief, most: 1 }));
    const pitch = 2 * chief.radius + model.clearance.pair;
    const perValue = (j: number): number => (j === likely.open ? 1 : sides[axes[j]] / likely.values[j]);
    const rowAxes = sides.map((side, k) => {
      const j = axes.indexOf(k);
      const hasLid = j < 0 && k === sides.length - 1;
      const inset = 2 * chief.radius + chief.wallClearance + (hasLid ? model.clearance.lid : chief.wallClearance);
      const given: Ends = hasLid ? { min: 0, max: Infinity } : { min: side, max: side };
      const { min, max } = j < 0 ? given : { min: ranges[j].min * perValue(j), max: ranges[j].max * perValue(j) };
      const spanOf = (length: number): number => (length - inset) / pitch;
      return { min: spanOf(min), max: spanOf(max), likely: spanOf(side), inset: inset / pitch };
    });

    const choices = new Map<string, Choice>();
    for (const spans of spansOfRows(rowAxes, count)) {
      if (choices.size === most) break;
      const values = likely.values.map((value, j) => {
        const { min, inset } = rowAxes[axes[j]];
        if (j === likely.open) return value;
        if (spans[axes[j]] <= min) return ranges[j].min;
        const exact = ((spans[axes[j]] + inset) * pitch) / perValue(j);
        return clamp(spans[axes[j]] === 0 ? shortened(exact, 1e-14 * exact) : exact * this.roomy, ranges[j]);
      });
      choices.set(values.join(), { ...likely, values });
    }
    return [...choices.values()];
  }

  /** If the likely container is a cuboid that grows along its last axis alone, a function that gives its sides. */
  private sidesFunction(): ((values: readonly number[]) => readonly number[]) | undefined {
    const member = this.member(this.likely);
    if (!member) return undefined;
    const size = sizeForVolume(member.container, this.volume);
    const [own, larger] = [size, 2 * size].map((at) => shapeOf(member.model.binTypes[0], at));
    if (!own.isRectangular || own.sides.slice(0, -1).some((side, k) => side !== larger.sides[k])) return undefined;
    return (values) => {
      const other = this.member({ ...this.likely, values });
      return other ? shapeOf(other.model.binTypes[0], size).sides : own.sides;
    };
  }

  private findChief(): ItemType | undefined {
    const classOf = ({ radius }: ItemType): number =>
      Math.floor(Math.log(this.types[0].radius / radius) / sizeClass.width);
    const classes = Array.from(groupBy(this.types, classOf).values(), (alike) => ({
      largest: alike[0],
      volume: alike.reduce((sum, type) => sum + this.volumeOf(type), 0),
    }));
    const { largest, volume } = classes.reduce((a, b) => (b.volume > a.volume ? b : a));
    return volume >= sizeClass.share * likelyDensity * this.volume ? largest : undefined;
  }

  private volumeOf({ radius, most }: ItemType): number {
    const { space, clearance } = this.model;
    return most * ballVolume(space.dimension) * pow(radius + clearance.pair / 2, space.dimension);
  }

  private unitOf({ spec }: ParameterRange): number {
    return spec.kind === "length" ? this.widest : 1;
  }

  /** Of these sides, the one with the widest range. A bed must settle along the last. */
  private loosest(sides: readonly number[]): number | undefined {
    const { dimension, structure } = this.model.space;
    const ratio = (j: number): number => this.ranges[j].max / Math.max(this.ranges[j].min, this.widest);
    const allowed = sides.filter((j) => structure !== "settled" || this.ranges[j].at === dimension - 1);
    return allowed.sort((a, b) => ratio(b) - ratio(a) || b - a).at(0);
  }

  /** By bisection, the least value above `low` that holds a sphere. */
  private narrowest(at: (value: number) => Choice, low: number, high: number): number {
    let [tooLow, enough] = [low, high];
    while (enough - tooLow > 1e-13 * enough) {
      const middle = (tooLow + enough) / 2;
      if (this.member(at(middle))) enough = middle;
      else tooLow = middle;
    }
    return shortened(enough);
  }

  /** The longest side of the container that the spheres are expected to need. An open side past its range counts for much. */
  private lengthOf(choice: Choice): number {
    const member = this.member(choice);
    if (!member) return Infinity;
    const size = sizeForVolume(member.container, this.volume);
    const { low, high } = member.container.bounds(size);
    const longest = Math.max(...high.map((end, k) => end - low[k]));
    return longest * pow((member.volumeAt(size) / this.volume) * (1 + member.excessAt(size)), 4);
  }

  /** From the plugin's examples, or the nearest multiple of them that holds a sphere, downhill in the longest side. */
  private mostCompact(open: number | undefined): Choice {
    const { ranges } = this;
    const examples = { open, values: ranges.map((range) => clamp(range.spec.example * this.unitOf(range), range)) };
    let best = { choice: examples as Choice, length: this.lengthOf(examples) };
    const improves = (from: Choice, factor: number): boolean =>
      [undefined, ...this.varied(from)].some((only) =>
        [factor, 1 / factor].some((by) => {
          // A whole number, such as a count of sides, keeps its example if that will do.
          const moves = (j: number): boolean =>
            j === (only ?? j) && (ranges[j].spec.kind !== "integer" || best.length === Infinity);
          const choice = this.moved(from, (j) => (moves(j) ? by : 1));
          const length = this.lengthOf(choice);
          if (length < 0.995 * best.length) best = { choice, length };
          return best.choice === choice;
        }),
      );
    for (let factor = 2; best.length === Infinity && factor < 1e30; factor *= factor < 64 ? 2 : 8)
      improves(examples, factor);
    for (const factor of best.length < Infinity ? [2, 1.1] : []) while (improves(best.choice, factor));
    if (best.length === Infinity) return this.moved(examples, () => 1e3);
    const values = best.choice.values.map((value, j) => clamp(Number(value.toPrecision(4)), ranges[j]));
    return this.member({ open, values }) ? { open, values } : best.choice;
  }
}
