// What `fill` and `fewest` share. A result holds row, bin and centre for each placed sphere that is not pinned.
import type { AnyArrangement, Packing } from "@phipack/core";
import { InputError } from "@phipack/core";
import { sphereOf } from "@phipack/core/internal";
import { verify } from "@phipack/geometry";
import type { Plan } from "../bins/plan.js";
import { isDisordered } from "../shared/structure.js";
import { vectorAt } from "../shared/vectors.js";
import type { Catalogue } from "../stock/catalogue.js";
import type { Goal, Proposal } from "./goal.js";
import { type Matched, matchRows, stretchFor } from "./match.js";

/** A row for each sphere of a plan, in row order. The required rows of a kind are served first. */
export function assignRows({ problem, kinds }: Catalogue, plan: Plan): Matched[] {
  const n = problem.dimension;
  const left = problem.spheres.map(({ count = 1 }) => (count === "any" ? Infinity : count));
  const urgency = (row: number): number => (problem.spheres[row].required ? 2 : Number(left[row] < Infinity));
  const waiting = kinds.map(({ rows }) => rows.toSorted((a, b) => urgency(a) - urgency(b) || b - a));
  const placed: Matched[] = [];
  const loads = plan.flatMap(({ load, copies }) => new Array<typeof load>(copies).fill(load));
  for (const [bin, load] of loads.entries()) {
    for (const [i, kind] of load.kinds.entries()) {
      const row = waiting[kind].at(-1) as number;
      if (--left[row] === 0) waiting[kind].pop();
      placed.push({ row, bin, center: vectorAt(load.centers, i * n, n) });
    }
  }
  return placed.sort((a, b) => a.row - b.row);
}

interface Rules {
  /** Whether every sphere is placed, in as many containers as that takes. */
  readonly hasBins: boolean;
  cost(placed: readonly Matched[]): number;
}

export interface Layouts extends Pick<Goal, "arrange" | "adopt"> {
  /** The verified result of a plan, if it is feasible. */
  certify(plan: Plan): Packing | undefined;
  propose(plan: Plan, cost: number): Proposal;
  /** A result as a plan, without the spheres of rows that cannot fit. */
  planOf(result: Packing): Plan;
  /** The volume of a result's spheres, in containers. */
  volumeOf(result: Packing): number;
}

export function createLayouts(catalogue: Catalogue, { hasBins, cost }: Rules): Layouts {
  const { problem, plugin, kinds } = catalogue;
  const size = problem.size as number;
  const stride = problem.dimension + 2;
  const pins = problem.spheres.flatMap(({ center }, row) => (center ? [{ row, bin: 0, center }] : []));
  const kindOf = new Map(kinds.flatMap(({ rows }, kind) => rows.map((row) => [row, kind] as const)));

  const write = (placed: readonly Matched[]): Packing => {
    const centers = new Float64Array(placed.length * stride);
    for (const [i, { row, bin, center }] of placed.entries()) centers.set([row, bin, ...center], i * stride);
    return { centers, size: cost(placed) };
  };
  const read = ({ centers }: Packing): Matched[] =>
    Array.from({ length: Math.ceil(centers.length / stride) }, (_, i) => {
      const [row, bin] = [centers[i * stride], centers[i * stride + 1]];
      if (!problem.spheres[row] || (bin !== 0 && !hasBins)) throw new InputError("A sphere has no such row or bin.");
      return { row, bin, center: vectorAt(centers, i * stride + 2, stride - 2) };
    });
  const list = (placed: readonly Matched[]): AnyArrangement => {
    const spheres = [...placed, ...pins]
      .sort((a, b) => a.row - b.row)
      .map(({ row, bin, center }) => {
        const { radius, label } = sphereOf(problem, row);
        return { radius, center, ...(label === undefined ? {} : { label }), row, ...(hasBins && { bin }) };
      });
    return { problem, size, spheres };
  };
  const certify = (plan: Plan): Packing | undefined => {
    const placed = assignRows(catalogue, plan);
    if (!placed.every(({ center }) => center.every((x) => Math.abs(x) < 1e99))) return undefined;
    return verify(list(placed), plugin).feasible ? write(placed) : undefined;
  };

  return {
    certify,
    propose: (plan, estimate) => ({ cost: estimate, certify: () => certify(plan) }),
    arrange(result) {
      const placed = read(result);
      if (cost(placed) !== result.size) throw new InputError("The spheres do not have the cost that is stated.");
      return list(placed);
    },
    adopt(arrangement) {
      const matched = matchRows(problem, arrangement, hasBins).filter(({ bin }) => hasBins || bin === 0);
      const used = [...new Set(matched.map(({ bin }) => bin))].sort((a, b) => a - b);
      const binOf = new Map(used.map((bin, at) => [bin, at]));
      const stretch = stretchFor(plugin, arrangement.size, size);
      return write(
        matched.map(({ row, bin, center }) => ({
          row,
          bin: binOf.get(bin) as number,
          center: center.map((x) => x * stretch),
        })),
      );
    },
    planOf(result) {
      const bins: Matched[][] = [];
      for (const sphere of read(result).filter(({ row }) => kindOf.has(row))) {
        if (!bins[sphere.bin]?.push(sphere)) bins[sphere.bin] = [sphere];
      }
      return Object.values(bins).map((spheres) => ({
        load: {
          kinds: Int32Array.from(spheres, ({ row }) => kindOf.get(row) as number),
          centers: Float64Array.from(spheres.flatMap(({ center }) => center)),
        },
        copies: 1,
      }));
    },
    volumeOf({ centers }) {
      let volume = 0;
      for (let at = 0; at < centers.length; at += stride) volume += kinds[kindOf.get(centers[at]) as number].density;
      return volume;
    },
  };
}

/** Whether a resumed result may be built on. Whether it is disordered cannot be told from its centres. */
export function isSound(layouts: Layouts, { problem, plugin }: Catalogue, result: Packing): boolean {
  return !isDisordered(problem) && verify(layouts.arrange(result), plugin).feasible;
}
