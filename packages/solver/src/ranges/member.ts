// One choice of the free parameters, as an ordinary model whose size the strategy shrinks.
import type { AnyProblem, Container, ContainerPlugin } from "@phipack/core";
import { createModel, type Layout, type Model, withValues } from "@phipack/core/internal";
import { createContainer, sizeForVolume } from "@phipack/geometry";
import { stripContainer } from "@phipack/geometry/internal";
import type { ParameterRange } from "./ranges.js";

/** A value for each free parameter. Of a cuboid, the `open` one is a side that is left to the strategy instead. */
export interface Choice {
  readonly values: readonly number[];
  readonly open?: number;
}

export class Member {
  readonly choice: Choice;
  readonly model: Model;
  readonly container: Container;
  /** The range of the open side. Its axis changes places with the last. */
  private readonly side: ParameterRange | undefined;

  /** Throws an `InputError` if the values make no shape. */
  constructor(model: Model, ranges: readonly ParameterRange[], choice: Choice) {
    this.choice = choice;
    this.side = choice.open === undefined ? undefined : ranges[choice.open];
    const given = withValues(model.problem, choice.values);
    const [problem, plugin] = this.side ? this.asStrip(model, given, this.side) : [given, model.binTypes[0].container];
    this.container = createContainer(problem, plugin);
    this.model = createModel(problem, plugin);
  }

  /** The volume for a size that the strategy has reached. */
  volumeAt(size: number): number {
    return this.container.volume(Math.max(size, this.side?.min ?? 0));
  }

  /** The share by which that size is more than the open side may be, or 0. */
  excessAt(size: number): number {
    return Math.max(0, size / (this.side?.max ?? Infinity) - 1);
  }

  /** A layout of this model, as one of the model that has the ranges. */
  toRanged(layout: Layout): Layout {
    const { values, open = -1 } = this.choice;
    if (!this.side) return { ...layout, values };
    const reached = values.with(open, Math.max(layout.size, this.side.min));
    return { ...layout, size: 1, centers: this.turnedCenters(layout.centers), values: reached };
  }

  /** The reverse, for a layout that has this member's values. */
  fromRanged({ values = [], ...layout }: Layout): Layout {
    const { open } = this.choice;
    return open === undefined ? layout : { ...layout, size: values[open], centers: this.turnedCenters(layout.centers) };
  }

  /** A layout of another member with the same open side, stretched to this one's proportions at the same volume. */
  stretched(other: Member, layout: Layout): Layout {
    if (other === this) return layout;
    const size = sizeForVolume(this.container, other.container.volume(layout.size));
    const [from, to] = [other.container.bounds(layout.size), this.container.bounds(size)];
    const centers = layout.centers.map((x, at) => {
      const k = at % this.container.dimension;
      return to.low[k] + ((x - from.low[k]) * (to.high[k] - to.low[k])) / (from.high[k] - from.low[k]);
    });
    return { ...layout, size, centers };
  }

  /** A lid with the wall's clearance stands for the far end. Where rows have clearances of their own, a wall does too. */
  private asStrip({ itemTypes }: Model, given: AnyProblem, { spec }: ParameterRange): [AnyProblem, ContainerPlugin] {
    const gaps = itemTypes.flatMap(({ most, wallClearance }) => (most > 0 ? wallClearance : []));
    const lid = gaps.reduce((a, b) => Math.min(a, b));
    const periodic = given.periodic && this.turned(given.periodic);
    const plugin = stripContainer(periodic?.at(-1) || gaps.every((gap) => gap === lid) ? ["lid"] : ["lid", "wall"]);
    const container = { type: plugin.name, base: this.turned(given.container[spec.name] as number[]).slice(0, -1) };
    const spheres = given.spheres.map((row) => (row.center ? { ...row, center: this.turned(row.center) } : row));
    return [{ ...given, container, clearance: { ...given.clearance, lid }, periodic, spheres }, plugin];
  }

  private turned<Entry>(vector: readonly Entry[]): Entry[] {
    const axis = this.side?.at as number;
    return vector.with(axis, vector[vector.length - 1]).with(-1, vector[axis]);
  }

  private turnedCenters(centers: Float64Array): Float64Array {
    const n = this.container.dimension;
    const axes = this.turned([...new Array(n).keys()]);
    return centers.map((_, at) => centers[at - (at % n) + axes[at % n]]);
  }
}
