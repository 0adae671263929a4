import { InputError, limits } from "@phipack/core";

export function refuse(field: string, fault: string): never {
  throw new InputError(`container.${field} ${fault}.`, `container.${field}`);
}

export function readList(value: unknown, field: string, least: number, most: number, what: string): unknown[] {
  if (value === undefined) refuse(field, `is missing: give a list of ${what}, or a drawing's file as the container`);
  if (!Array.isArray(value)) refuse(field, `must be a list of ${what}`);
  if (value.length < least) refuse(field, `must hold at least ${least} ${what}, not ${value.length}`);
  if (value.length > most) refuse(field, `holds more than the limit of ${most} ${what}`);
  return value;
}

/** Copies a list of points to `out`, from the place of vertex `first`. */
export function copyPoints(points: readonly unknown[], field: string, n: number, out: Float64Array, first = 0): void {
  for (let at = 0; at < points.length; at++) {
    const point = points[at];
    if (!Array.isArray(point) || point.length !== n)
      refuse(`${field}[${at}]`, `must be ${n === 2 ? "[x, y]" : "[x, y, z]"}`);
    for (let k = 0; k < n; k++) {
      if (typeof point[k] !== "number" || !(Math.abs(point[k]) <= limits.largestLength)) {
        refuse(`${field}[${at}][${k}]`, `must be a number within ±${limits.largestLength}`);
      }
      out[(first + at) * n + k] = point[k];
    }
  }
}

/** Refuses a shape that is too small for its squares and products to be held in double precision. */
export function checkExtent(vertices: Float64Array, field: string, n: number): void {
  if (vertices.some((x, at) => Math.abs(x - vertices[at % n]) >= limits.smallestLength)) return;
  refuse(field, `must span at least ${limits.smallestLength}`);
}

export function showPoint(point: Iterable<number>): string {
  return `(${Array.from(point, (x) => Number(x.toPrecision(10))).join(", ")})`;
}
