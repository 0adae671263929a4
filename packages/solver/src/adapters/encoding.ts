// Between threads and machines a result travels as a `Packing`, whose `size` is its cost. If every item is in one bin,
// `centers` has their centres in order. Otherwise it has the type, the bin and the centre of each item that is placed.
import type { Packing } from "@phipack/core";
import {
  type Layout,
  listItems,
  type Model,
  type Placement,
  type Result,
  resultOf,
  toLayouts,
} from "@phipack/core/internal";
import { placesAllInOne } from "../shape.js";

export interface Encoding {
  encode(result: Result): Packing;
  /** Returns nothing for a packing that is malformed. One that is well formed need not be feasible. */
  decode(packing: Packing): Result | undefined;
}

function encodeCenters(model: Model, bound: number): Encoding {
  const itemTypes = listItems(model);
  return {
    encode: ({ layouts: [{ centers, size }] }) => ({ centers, size }),
    decode({ centers, size }) {
      const isSound = centers.length === itemTypes.length * model.space.dimension && centers.every(Number.isFinite);
      if (!isSound || !(size > 0)) return undefined;
      return resultOf(model, [{ binType: 0, size, copies: 1, itemTypes, centers }], bound);
    },
  };
}

function encodePlacements(model: Model, bound: number): Encoding {
  const n = model.space.dimension;
  const stride = n + 2;
  const [{ size, supply }] = model.binTypes;
  return {
    encode({ layouts, cost }) {
      const bins = layouts.flatMap((layout) => new Array<Layout>(layout.copies).fill(layout));
      const numbers = new Float64Array(stride * bins.reduce((sum, { itemTypes }) => sum + itemTypes.length, 0));
      let at = 0;
      for (const [bin, { itemTypes, centers }] of bins.entries()) {
        for (const [i, itemType] of itemTypes.entries()) {
          numbers.set([itemType, bin, ...centers.subarray(i * n, (i + 1) * n)], stride * at++);
        }
      }
      return { centers: numbers, size: cost };
    },
    decode({ centers: numbers, size: cost }) {
      const placements: Placement[] = [];
      const mostBins = Math.min(supply, numbers.length / stride);
      for (let at = 0; at < numbers.length; at += stride) {
        const [itemType, bin, center] = [numbers[at], numbers[at + 1], numbers.subarray(at + 2, at + stride)];
        const isInBin = Number.isInteger(bin) && bin >= 0 && bin < mostBins;
        if (!model.itemTypes[itemType] || !isInBin || center.length < n) return undefined;
        placements.push({ itemType, bin, center });
      }
      const result = resultOf(model, toLayouts(model, placements, size as number), bound);
      return result.cost === cost ? result : undefined;
    },
  };
}

export function createEncoding(model: Model, bound: number): Encoding {
  return placesAllInOne(model) ? encodeCenters(model, bound) : encodePlacements(model, bound);
}
