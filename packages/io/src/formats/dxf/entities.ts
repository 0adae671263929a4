// The entities of DXF release 12, each as the lines that stand for it.

export type Spot = readonly number[];

/** Group codes and their values, by turns. */
export const tags = (...parts: (string | number)[]): string => parts.join("\n");

export const plus = (a: Spot, b: Spot): Spot => [a[0] + b[0], a[1] + b[1]];

export const point = ([x, y]: Spot): string => tags(10, x, 20, y, 30, 0);

/** Each layer's colour number. */
export const layerColors = { CIRCLES: 7, CONTAINER: 1, PINNED: 8, IMAGES: 9, NOTES: 3, HOLES: 5, LABELS: 4 } as const;

export type Layer = keyof typeof layerColors;

export const circle = (layer: Layer, { center, radius }: { center: Spot; radius: number }, shift: Spot): string =>
  tags(0, "CIRCLE", 8, layer, point(plus(center, shift)), 40, radius);

/** A closed polyline. A bulge of 1 bends every edge into a semicircle. */
export function polyline(layer: Layer, corners: readonly Spot[], bulge: number, shift: Spot): string {
  const bend = bulge === 0 ? [] : [42, bulge];
  return [
    tags(0, "POLYLINE", 8, layer, 66, 1, point([0, 0]), 70, 1),
    ...corners.map((corner) => tags(0, "VERTEX", 8, layer, point(plus(corner, shift)), ...bend)),
    tags(0, "SEQEND", 8, layer),
  ].join("\n");
}

/** The release allows 255 characters, and an escape takes seven. */
const longestText = 240;

/** One line in ASCII. Whatever CAD programs would take for a code is escaped. `at` is its start, or else its middle. */
export function text(layer: Layer, at: Spot, height: number, content: string, isCentered: boolean = false): string {
  const coded = (sign: string): string => `\\U+${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  const plain = content.replace(/\p{Cc}/gu, " ").replace(/[^ -~]|[\\^%]/g, coded);
  const short = plain.length > longestText ? `${plain.slice(0, longestText).replace(/\\[^\\]{0,5}$/, "")}...` : plain;
  const centering = isCentered ? [72, 1, 11, at[0], 21, at[1], 31, 0, 73, 2] : [];
  return tags(0, "TEXT", 8, layer, point(at), 40, height, 1, short, ...centering);
}

export function block(name: string, entities: readonly string[]): string[] {
  return [tags(0, "BLOCK", 8, 0, 2, name, 70, 0, point([0, 0]), 3, name), ...entities, tags(0, "ENDBLK", 8, 0)];
}

export const insert = (layer: Layer, name: string, at: Spot): string => tags(0, "INSERT", 8, layer, 2, name, point(at));
