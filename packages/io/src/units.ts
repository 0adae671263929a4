const spellings: Readonly<Record<string, RegExp>> = {
  Å: /^([\u00c5\u212b]|angstroms?)$/i,
  nm: /^(nm|nanomet(er|re)s?)$/i,
  µm: /^([µμu]m?|microns?|micromet(er|re)s?)$/i,
  mm: /^(mm|millimet(er|re)s?)$/i,
  cm: /^(cm|centimet(er|re)s?)$/i,
  dm: /^dm$/i,
  m: /^(m|met(er|re)s?)$/i,
  km: /^km$/i,
  mil: /^(mils?|thou)$/i,
  in: /^(in|inch|inches|["″”])$/i,
  ft: /^(ft|foot|feet)$/i,
  px: /^(px|pixels?)$/i,
};

/** The symbol of the unit of length that a word names. */
export function unitNamed(word: string): string | undefined {
  return Object.keys(spellings).find((symbol) => spellings[symbol].test(word));
}
