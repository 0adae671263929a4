import { type Container, pow } from "@phipack/core";
import { ballVolume } from "@phipack/geometry";

/** The bounds of a solid of revolution that stands on x_n = 0. */
export function revolvedBounds(dimension: number, radius: number, height: number): ReturnType<Container["bounds"]> {
  const across = new Array<number>(dimension - 1);
  return { low: [...across.fill(-radius), 0], high: [...across.fill(radius), height] };
}

/** The volume under a lid, by Simpson's rule in √x_n, which is smooth at the bottom of a bowl. */
export function revolvedVolume(dimension: number, radiusAt: (y: number) => number, height: number): number {
  const intervals = 512;
  let sum = 0;
  for (let i = 1; i <= intervals; i++) {
    const t = i / intervals;
    sum += (i === intervals ? 1 : 2 + 2 * (i % 2)) * 2 * t * pow(radiusAt(height * t * t), dimension - 1);
  }
  return (ballVolume(dimension - 1) * height * sum) / (3 * intervals);
}
