import { unitNamed } from "../units.js";

const names = {
  radius: "radius radii radiuses r rad rayon radio raggio raio",
  diameter: "diameter diameters diametre diametro durchmesser aussendurchmesser diam dia d od ø ⌀ ∅ φ",
  /** A size that does not say which. */
  size: "size sizes grosse taille",
  count:
    "count counts qty quantity quantities n amount copies pieces pcs anzahl menge stuck stuckzahl quantite cantidad",
  /** A count, or the number of the row. */
  number: "number num no nr #",
  label: "label labels name names bezeichnung nom",
  /** The label, if there is no better. */
  title: "id tag part partnumber partno item description type material",
  wallClearance: "wallclearance",
  unit: "unit units uom einheit",
  /** What a table of placed spheres has besides. */
  position: "index x y z",
};

export type Role = keyof typeof names;

export const sizeRoles: readonly (Role | undefined)[] = ["radius", "diameter", "size"];

const roles = new Map(Object.entries(names).flatMap(([role, list]) => list.split(" ").map((n) => [n, role as Role])));

/** Words that leave the meaning of a heading as it is. "Inner", "half" and "tolerance" are not among them. */
const fillers = new Set(
  `of the outer outside external overall nominal required particle sphere ball circle disc disk grain bead wire cable
  pipe tube hole part item`
    .split(/\s+/)
    .flatMap((word) => [word, `${word}s`]),
);

export interface Heading {
  readonly text: string;
  readonly role: Role | undefined;
  readonly unit: string | undefined;
}

function roleOf(words: readonly string[]): Role | undefined {
  const whole = words.join("");
  if (roles.has(whole)) return roles.get(whole);
  if (/^x\d+$/.test(whole)) return "position";
  if (/^(number|no|#)$/.test(words[0]) && words[1] === "of") return "count";
  const meant = new Set(words.filter((word) => !fillers.has(word) && word !== "#").map((word) => roles.get(word)));
  // "Size (diameter)", "Radius r" and "Radius (units)" each name one thing.
  if (meant.has("radius") || meant.has("diameter")) for (const role of ["size", "unit"] as const) meant.delete(role);
  if (meant.size === 0 && words.length > 0) return "title";
  return meant.size === 1 ? [...meant][0] : undefined;
}

/** Reads a heading such as "Qty", "Outer diameter (mm)", "radius_in_µm" or "Ø", in any letter case. */
export function readHeading(text: string): Heading {
  const plain = text
    .replace(/(?<!\p{L})[\u00c5\u212b](?!\p{L})/gu, "angstrom")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("ß", "ss");
  const words: string[] = plain.replaceAll("′′", '"').match(/[\p{L}\p{N}]+|[⌀∅%#"”]/gu) ?? [];
  const unit = unitNamed(words.at(-1) ?? "");
  if (unit) words.splice(words.at(-2) === "in" ? -2 : -1);
  // A separator between the words may part two headings.
  const role = /[;|\t]|,\S/.test(text) ? undefined : roleOf(words);
  return { text, role, unit };
}
