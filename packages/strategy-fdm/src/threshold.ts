import { pow } from "@phipack/core";

/** Below `crawl`·ε + `standstill`, α is taken for zero. */
const crawl = 0.1;
const firstStandstill = 1e-5;
/**
 * A large packing can creep for a thousand iterations to gain a few parts in ten thousand. So `standstill` doubles each
 * time that iterations × coordinates grows by `patience`, up to its last value. A small packing hardly notices.
 */
const patience = 8000;
const lastStandstill = 0.03;

/** The paper's ε: how near a constraint must be to count as active. It also sets the length of a step. */
export class Threshold {
  epsilon: number;
  private fullSteps = 0;
  private shortSteps = 0;
  private standstill = firstStandstill;
  private readonly largest: number;
  private readonly standstillGrowth: number;

  constructor(epsilon: number, coordinates: number) {
    this.standstillGrowth = pow(2, coordinates / patience);
    this.epsilon = epsilon;
    this.largest = epsilon;
  }

  /** Step 8 halves ε where a direction is of no use. Here it also doubles again along a valley that proves long. */
  update(alpha: number, lambda: number): void {
    const { epsilon, largest, standstill } = this;
    this.standstill = Math.min(standstill * this.standstillGrowth, lastStandstill);
    // A short step leaves a cut behind, so the next direction may do better at the same ε.
    const isBlocked = lambda < 0.25 && ++this.shortSteps >= 3;
    if (alpha < crawl * epsilon + standstill || isBlocked) this.change(epsilon / 2);
    else if (lambda === 1 && ++this.fullSteps >= 2 && alpha > epsilon) this.change(Math.min(2 * epsilon, largest));
  }

  private change(epsilon: number): void {
    this.epsilon = epsilon;
    this.fullSteps = 0;
    this.shortSteps = 0;
  }
}

/** The unit of Z. Two spheres that are more than ε apart seldom meet within one stride along each of n axes. */
export function strideFor(epsilon: number, dimension: number): number {
  return (0.9 * epsilon) / Math.sqrt(dimension);
}
