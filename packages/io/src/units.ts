/** Each unit's spellings, and its length in metres if it has one. */
const units: Readonly<Record<string, readonly [RegExp, number?]>> = {
  Å: [/^([\u00c5\u212b]|angstroms?)$/i, 1e-10],
  nm: [/^(nm|nanomet(er|re)s?|нм)$/i, 1e-9],
  µm: [/^([µμu]m?|microns?|micromet(er|re)s?|мкм|微米)$/i, 1e-6],
  mm: [/^(mm|mil+[ií]m[eè]t(er|re|ro)s?|мм|毫米|㎜)$/i, 1e-3],
  cm: [/^(cm|centimet(er|re)s?|см|厘米|㎝)$/i, 1e-2],
  dm: [/^dm$/i, 0.1],
  m: [/^(m|m[eè]t(er|re|ro)s?|м|米)$/i, 1],
  km: [/^(km|км)$/i, 1e3],
  mil: [/^(mils?|thou)$/i, 2.54e-5],
  in: [/^(in|inch|inches|zoll|pouces?|pulgadas?|["″”]|'')$/i, 0.0254],
  ft: [/^(ft|foot|feet)$/i, 0.3048],
  yd: [/^(yds?|yards?)$/i, 0.9144],
  px: [/^(px|pixels?)$/i],
};

/** The unit that each value of a DXF file's $INSUNITS stands for. */
export const dxfUnits: readonly string[] =
  ",in,ft,mi,mm,cm,m,km,µin,mil,yd,Å,nm,µm,dm,dam,hm,Gm,au,ly,pc,US survey ft,US survey in,US survey yd,US survey mi".split(
    ",",
  );

/** The symbol of the unit of length that a word names. */
export function unitNamed(word: string): string | undefined {
  return Object.keys(units).find((symbol) => units[symbol][0].test(word));
}

/** How many of the second unit make one of the first, if that is known. */
export function unitRatio(from: string, to: string): number | undefined {
  const [source, target] = [from, to].map((unit) => unitNamed(unit) ?? unit);
  if (source === target) return 1;
  const [top, bottom] = [source, target].map((unit) => (Object.hasOwn(units, unit) ? units[unit][1] : undefined));
  return top && bottom ? top / bottom : undefined;
}

/** Fifteen digits drop the rounding error, so that half an inch is 12.7 mm. */
export function scaled(length: number, ratio: number): number {
  return ratio === 1 ? length : Number((length * ratio).toPrecision(15));
}

/** Each unit's spellings, and its mass in kilograms. A ton may be short, long or metric. */
const massUnits: Readonly<Record<string, readonly [RegExp, number?]>> = {
  mg: [/^(mg|мг)$/i, 1e-6],
  g: [/^(g|gr|gram(me?)?s?|г|克)$/i, 1e-3],
  kg: [/^(kgs?|kilos?|kilogram(me?)?s?|кг|千克|公斤|㎏)$/i, 1],
  t: [/^(t|mt|tonne[ns]?|т|吨)$/i, 1e3],
  oz: [/^(oz|ounces?)$/i, 0.028349523125],
  lb: [/^(lb[sm]?|pounds?)$/i, 0.45359237],
  ton: [/^tons?$/i],
};

/** The symbol of the unit of mass that a word names. */
export function massUnitNamed(word: string): string | undefined {
  return Object.keys(massUnits).find((symbol) => massUnits[symbol][0].test(word));
}

/** `unitRatio` for masses, or for masses per length such as "kg/m". */
export function massRatio(from: string, to: string): number | undefined {
  const [[source, sourcePer = ""], [target, targetPer = ""]] = [from, to].map((unit) => unit.split("/"));
  const [own, other] = [source, target].map((unit) => massUnitNamed(unit) ?? unit);
  const [top, bottom] = [own, other].map((unit) => (Object.hasOwn(massUnits, unit) ? massUnits[unit][1] : undefined));
  const [masses, lengths] = [own === other ? 1 : top && bottom && top / bottom, unitRatio(targetPer, sourcePer)];
  return masses && lengths && masses * lengths;
}
