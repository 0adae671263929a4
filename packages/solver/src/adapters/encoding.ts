// Between threads and machines a result travels as a `Packing`, whose `size` is its cost. If every item is in one bin,
// `centers` has their centres in order, after the size and the values of the free parameters if there are any. Otherwise it
// has each layout in turn: its bin type, its copies and its number of items, then the type of each item, and then their centres.
import { isInputError, limits, type Packing } from "@phipack/core";
import { countBins, type Layout, listItems, type OrderModel, type Result, resultOf } from "@phipack/core/internal";
import { rangesOf } from "../ranges/ranges.js";
import { hasOnlySides, placesAllInOne } from "../shape.js";

export interface Encoding {
  encode(result: Result): Packing;
  /** Returns nothing for a packing that is malformed. One that is well formed need not be feasible. */
  decode(packing: Packing): Result | undefined;
}

function encodeCenters(model: OrderModel, bound: number): Encoding {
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

/** The cost is minus the scale. */
function encodeScaled(model: OrderModel, bound: number): Encoding {
  const { decode } = encodeCenters(model, bound);
  return {
    encode: ({ layouts: [{ centers }], cost }) => ({ centers, size: cost }),
    decode({ centers, size: cost }) {
      const layout = decode({ centers, size: model.binTypes[0].size as number })?.layouts[0];
      return layout && cost < 0 ? resultOf(model, [{ ...layout, scale: -cost }], bound) : undefined;
    },
  };
}

function encodeValues(model: OrderModel, bound: number): Encoding {
  const ranges = rangesOf(model);
  const itemTypes = listItems(model);
  const head = 1 + ranges.length;
  return {
    encode({ layouts: [{ size, values = [], centers }], cost }) {
      const numbers = new Float64Array(head + centers.length);
      numbers.set([size, ...values]);
      numbers.set(centers, head);
      return { centers: numbers, size: cost };
    },
    decode({ centers: numbers }) {
      if (numbers.length !== head + itemTypes.length * model.space.dimension || !numbers.every(Number.isFinite))
        return undefined;
      const [size, ...values] = numbers.subarray(0, head);
      const isAllowed = values.every((value, j) => value >= ranges[j].min && value <= ranges[j].max);
      if (!isAllowed || !(hasOnlySides(model) ? size === 1 : size > 0)) return undefined;
      try {
        return resultOf(
          model,
          [{ binType: 0, size, copies: 1, itemTypes, centers: numbers.slice(head), values }],
          bound,
        );
      } catch (error) {
        // Values within their ranges may still make no shape.
        if (isInputError(error)) return undefined;
        throw error;
      }
    },
  };
}

function encodeLayouts(model: OrderModel, bound: number): Encoding {
  const n = model.space.dimension;
  return {
    encode({ layouts, cost }) {
      const numbers = new Float64Array(layouts.reduce((sum, { itemTypes }) => sum + 3 + (n + 1) * itemTypes.length, 0));
      let at = 0;
      for (const { binType, copies, itemTypes, centers } of layouts) {
        for (const part of [[binType, copies, itemTypes.length], itemTypes, centers]) {
          numbers.set(part, at);
          at += part.length;
        }
      }
      return { centers: numbers, size: cost };
    },
    decode({ centers: numbers, size: cost }) {
      const layouts: Layout[] = [];
      for (let at = 0, total = 0; at < numbers.length; ) {
        const [binType, copies, count] = numbers.subarray(at, at + 3);
        const [middle, end] = [at + 3 + count, at + 3 + (n + 1) * count];
        const [types, centers] = [numbers.subarray(at + 3, middle), numbers.slice(middle, end)];
        total += copies * Math.max(count, 1);
        const isCounted = Number.isInteger(copies) && copies > 0 && Number.isInteger(count) && count >= 0;
        if (!isCounted || total > limits.count || end > numbers.length) return undefined;
        if (!model.binTypes[binType] || !types.every((type) => model.itemTypes[type])) return undefined;
        const size = model.binTypes[binType].size as number;
        layouts.push({ binType, size, copies, itemTypes: Int32Array.from(types), centers });
        at = end;
      }
      const bins = countBins(layouts);
      const result = bins > 0 && bins <= model.objective.supply ? resultOf(model, layouts, bound) : undefined;
      return result?.cost === cost ? result : undefined;
    },
  };
}

export function createEncoding(model: OrderModel, bound: number): Encoding {
  if (rangesOf(model).length > 0) return encodeValues(model, bound);
  if (model.objective.scalesItems) return encodeScaled(model, bound);
  return placesAllInOne(model) ? encodeCenters(model, bound) : encodeLayouts(model, bound);
}
