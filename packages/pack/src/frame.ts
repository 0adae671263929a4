import { ball, rectangle } from "@phipack/containers";
import type { Instance, Packing } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { createPlainInstance } from "@phipack/geometry/internal";
import type { PackOptions } from "./input.js";
import { spanOf } from "./span.js";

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
  readonly unit: number;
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
  likelySize(): number {
    const { radii, sides: [a, b] = [1, 1] } = this;
    const half = this.padding / this.longer / 2;
    // The size s at which Σ π(r + half·s)² = density·(a + 2·half)(b + 2·half)·s².
    const spare = (cautiousDensity / Math.PI) * (a + 2 * half) * (b + 2 * half) - radii.length * half * half;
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

  /** A packing's centres in the result's units, and the factor on the given radii. With none, all lie in the middle. */
  toResult(packing: Packing | undefined): { readonly centers: Float64Array; readonly scale: number } {
    const { sides, radii, longer, unit } = this;
    const { centers, size } = packing ?? { centers: new Float64Array(2 * radii.length), size: 0 };
    // Adding 0 turns −0 into 0.
    if (!sides) return { centers: centers.map((x) => x * unit + 0), scale: 1 };
    const factor = packing ? longer / size : unit;
    // Where the circles leave room along one side, it is shared between both ends.
    const shifts = sides.map((side, k) => {
      const [low, high] = spanOf(radii.length, (i) => [centers[2 * i + k], radii[i]]);
      return (side * longer - factor * (low + high)) / 2;
    });
    return { centers: centers.map((x, at) => x * factor + shifts[at % 2]), scale: factor / unit };
  }
}
