import { ball, rectangle } from "@phipack/containers";
import type { Instance, Packing } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { createPlainInstance } from "@phipack/geometry/internal";
import type { PackOptions } from "./input.js";

/** The density for which the padding in a rectangle is first allowed. It is on the low side, so that it is enough. */
const cautiousDensity = 0.8;

/**
 * The circles and their container as the search sees them. A rectangle's longer side is its size there, and the padding,
 * which does not scale with the radii, is allowed for at some `paddedSize`. It holds for any packing that is no larger.
 */
export class Frame {
  /** The radii, in multiples of `unit`. */
  readonly radii: Float64Array;
  /** A rectangle's sides as shares of the longer. */
  readonly sides: readonly number[] | undefined;
  private readonly unit: number;
  private readonly longer: number;
  private readonly padding: number;

  constructor(radii: Float64Array, { width, height, padding = 0 }: PackOptions) {
    let sum = 0;
    for (let i = 0; i < radii.length; i++) sum += radii[i];
    this.longer = Math.max(width ?? 0, height ?? 0);
    this.sides = width && height ? [width / this.longer, height / this.longer] : undefined;
    this.padding = padding;
    this.unit = sum / radii.length + (this.sides ? 0 : padding / 2) || 1;
    // Points alone have no scale of their own, and are laid out as equal circles would be.
    this.radii = radii.map((radius) => (sum === 0 && this.sides ? 1 : radius / this.unit));
  }

  get isPaddingScaled(): boolean {
    return this.sides !== undefined && this.padding > 0;
  }

  /** About the least size of a rectangle that holds the circles with their padding. Throws an `InputError` if none does. */
  likelySize(density: number = cautiousDensity): number {
    const { radii, sides: [a, b] = [1, 1] } = this;
    const half = this.padding / this.longer / 2;
    // The size s at which Σ π(r + half·s)² = density·(a + 2·half)(b + 2·half)·s².
    const spare = (density / Math.PI) * (a + 2 * half) * (b + 2 * half) - radii.length * half * half;
    if (!(spare > 0)) this.refusePadding();
    const linear = half * radii.reduce((sum, radius) => sum + radius);
    const squares = radii.reduce((sum, radius) => sum + radius * radius, 0);
    return (linear + Math.sqrt(linear * linear + spare * squares)) / spare;
  }

  refusePadding(): never {
    const message = `A padding of ${this.padding} leaves no room for ${this.radii.length} circles in the rectangle.`;
    throw fault("no-room", message, "options.padding");
  }

  instance(paddedSize: number): Instance {
    const { sides, radii, padding } = this;
    if (!sides) return createPlainInstance(ball.create({}, 2), radii, padding / this.unit);
    return createPlainInstance(rectangle.create({ sides }, 2), radii, (padding / this.longer) * paddedSize);
  }

  /** The factors that take a packing's centres, and the given radii, to the result's units. */
  factorsFor({ size }: Packing): { readonly centers: number; readonly radii: number } {
    if (!this.sides) return { centers: this.unit, radii: 1 };
    return { centers: this.longer / size, radii: this.longer / size / this.unit };
  }
}
