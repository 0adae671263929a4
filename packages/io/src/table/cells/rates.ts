// A mass or a price may be of one thing, or for each metre, square metre, kilogram or hundred pieces.
import { massUnitNamed, unitNamed } from "../../units.js";
import { pieces } from "../columns/quantity.js";

/** What an amount is for: `times` of this unit. */
export interface Basis {
  readonly kind: "piece" | "length" | "area" | "volume" | "mass";
  readonly unit?: string;
  readonly times: number;
}

const per =
  /(?:\/|\b(?:per|pro|par|por|je)\b) ?(\d{1,6}(?:[,. ]000)?)? ?(sq(?:uare|\.)? ?|lin(?:ear|\.)? ?|running )?(\p{L}+)?\^?([23](?!\d))?/giu;

/** Abbreviations of the trades, in full. */
function spelledOut(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/_|(?<=\p{Ll})(?=Per|Kg|Lb)|(?<=Per)(?=\p{Lu})/gu, " ")
    .replace(/\b(kgs?|g|lbs?)[ ·](k?m|ft)(\^?[-−]1)?\b/gi, "$1/$2")
    .replace(/\b(plf|ppf)\b/gi, "lb/ft")
    .replace(/\b[km]ft\b/gi, "1000 ft")
    .replace(/\b(mtrs?|lfm|lm)\b/gi, "m")
    .replace(/\bqm\b/gi, "m2")
    .replace(/\bsf\b/gi, "ft2")
    .replace(/\bunit length\b/gi, "");
}

function basisOf(number: string | undefined, prefix = "", word = "", power = ""): Basis | undefined {
  const times = Number(number?.replace(/\D/g, "") ?? 1);
  const [unit, mass] = [unitNamed(word), massUnitNamed(word)];
  if (unit) return { kind: power === "3" ? "volume" : power || /^sq/i.test(prefix) ? "area" : "length", unit, times };
  if (mass) return { kind: "mass", unit: mass, times };
  return pieces.test(word) || (number && !word) ? { kind: "piece", times } : undefined;
}

/** Parts "Weight (kg/m)" or "€ per m²" into what the amount is for, and the rest. */
export function splitBasis(text: string): { basis?: Basis; rest: string } {
  let basis: Basis | undefined;
  const rest = spelledOut(text).replace(per, (whole, number, prefix, word, power) => {
    const found = basisOf(number, prefix, word, power);
    if (found && (!basis || found.kind !== "piece")) basis = found;
    return found ? " " : whole.replace(/^\p{L}+/u, "");
  });
  return { basis, rest };
}

/** Parts "€ 1,250.50" or "12 kg/m" into the number and the words round it. */
export function splitAmount(text: string): { digits: string; words: string } {
  const [, before = "", digits = text, after = ""] =
    /^([^\d.,+−-]{0,8}(?:(?<=\p{L})\.)?) ?([\d.,](?:[\d.,'’\s]{0,30}\d)?(?:e[+-]?\d+)?)(?:[.,][-–]+)?(\D.{0,20})?$/iu.exec(
      text,
    ) ?? [];
  return { digits, words: `${before} ${after}`.trim() };
}
