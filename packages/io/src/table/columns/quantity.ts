// The units of a parts list's quantities. Only pieces are counts.
import { phrase, quote } from "@phipack/core/internal";
import { unitNamed } from "../../units.js";
import { roughValue } from "../cells/numbers.js";
import { readHeading, says } from "../headings/heading.js";
import { assign, type Column, doubt } from "./column.js";

/** A unit in which things are counted one by one. */
export const pieces =
  /^(pcs?|pce|pieces?|pièces?|ea|each|nos?|nr|units?|items?|off|x|×|stk?|stck|stück|uds?|und?|u|pz|pza|pç|szt|ks|db|kpl|adet|buc|шт|个|個|本|根|件|只|개)\.?$/i;

const bulk = /^(m|km|ft|yd)$/;

/** How lists abbreviate running metres and feet, and the weights that things are sold by. */
const tradeUnit =
  /^(ml|lm|lfd?\.? ?m|mb|bm|mtr?s?|rmt|rm|m1|lf|lin\.? ?(ft|m)|п\.? ?м|пог\.? ?м|м\.? ?п|kgs?|lbs?|кг|千克|公斤)\.?$/i;

function isBulk(unit: string): boolean {
  return unit.length < 12 && (tradeUnit.test(unit) || bulk.test(unitNamed(unit.replace(/\.$/, "")) ?? ""));
}

/** A "Quantity" may be of anything, but a "Count" is of pieces. */
const isTally = ({ words }: Column): boolean =>
  words.some(({ text }) => /^(count|n|number|num|copies|pieces?|pcs)$/.test(text));

/** Whether a column of units is about the quantities, as in a parts list, or about some other column than the sizes. */
export function isOtherUnit(
  units: Column,
  size: Column,
  quantity: Column | undefined,
  columns: readonly Column[],
): boolean {
  const symbols = units.values.map((value) => unitNamed(value));
  if (symbols.every((symbol) => symbol && !bulk.test(symbol))) return false;
  const before = columns[units.at - 1];
  if (!quantity) return before?.role === "other" && before.hasNumbers;
  if (size.unit || units.values.some((value) => pieces.test(value))) return !symbols.every((one) => one === size.unit);
  // Grains are measured in metres, and cable is sold by the metre.
  const texts = columns.flatMap((column) => [column.text, column.values[0] ?? ""]);
  const isSoldByLength = texts.some((text) =>
    /[ck]abel|c[aâ]ble|wire|hose|pipe|tub[ei]|rope|leitung|кабел/i.test(text),
  );
  if (!isSoldByLength && (isTally(quantity) || size.role === "radius")) return false;
  const isTiny = symbols.every((symbol) => symbol === "m") && size.values.every((value) => roughValue(value) < 0.1);
  return !isTiny && (isSoldByLength || before !== size);
}

/** Whatever its heading, a column holds the units of the quantities if it holds such units, and is not another's. */
function unitsBeside(count: Column, columns: readonly Column[]): string | undefined {
  const found = columns.find(({ at, role, values }) => {
    const before = columns[at - 1];
    const isAnothers =
      before !== count && before?.hasNumbers && /^(len|l[aä]ng|long|lung)|weight|mass/i.test(before.text);
    const units = values.filter((value) => isBulk(value) || pieces.test(value));
    return (
      role !== "unit" &&
      role !== "label" &&
      role !== "title" &&
      !isAnothers &&
      units.some(isBulk) &&
      units.length > values.length / 2
    );
  });
  return found?.values.find(isBulk);
}

/** Refuses a quantity that is a length or a weight. `units` is a column that is known to be about the quantities. */
export function refuseBulk(count: Column, units: Column | undefined, size: Column, columns: readonly Column[]): void {
  if (!count.isClear && /\b(per|pro|par|por)\b|\//i.test(count.text)) return;
  const inHeading =
    count.unit ??
    count.text
      .split(/[\s,()[\]]+/)
      .slice(1)
      .find(isBulk);
  const inCell = count.values.map((value) => /^[\d.,' ]{1,20}(\p{L}.*)/u.exec(value)?.[1] ?? "").find(isBulk);
  const isNoCount = (unit: string): boolean =>
    !pieces.test(unit) && (bulk.test(unitNamed(unit) ?? "m") || says(readHeading(unit), "mass"));
  const unit =
    inHeading ?? inCell ?? units?.values.find(isNoCount) ?? (isTally(count) ? undefined : unitsBeside(count, columns));
  if (!unit) return;
  const other =
    units &&
    !size.unit &&
    new Set(units.values).size === 1 &&
    unitNamed(unit) &&
    size.values.every((value) => roughValue(value) < 1);
  const more = other ? phrase`, or ${assign("unit", units)} if that is the unit of the sizes` : "";
  const message = `The quantity in ${count.name} is in ${quote(unit)}, so it does not say how many there are`;
  throw doubt(phrase`${message}; use ${assign("count")} to pack one of each row${more}.`);
}
