import type { Instance } from "@phipack/core";
import type { Clock } from "../clock.js";
import { SoftPacking } from "../kernel/soft-packing.js";
import { measureScales, type Scales } from "../measures/scales.js";
import type { Work } from "../phase.js";
import { hopping } from "../tuning.js";

/** Soft spheres at constant pressure. The energy is ½ Σ overlap² + pressure × size, and the size is a variable. */
export class SoftSystem {
  readonly soft: SoftPacking;
  readonly scales: Scales;
  readonly clock: Clock;
  /** The typical overlap at the present pressure, in lengths. */
  softness = 0;
  /** Multiplies the softness at which annealing ends and hopping runs. */
  softnessScale = 1;
  /** A limit on `softnessScale`, which falls when soft spheres prove to mislead. */
  maxSoftnessScale = 1;
  /** A running mean of the seconds that a step of `relax` takes. */
  stepTime = 0;

  constructor(instance: Instance, clock: Clock) {
    this.scales = measureScales(instance);
    this.soft = new SoftPacking(instance, this.scales.length / 2, clock.callHelp);
    this.clock = clock;
    clock.watch(this.soft.kernel.work);
  }

  get pressure(): number {
    return this.softness * this.scales.pressure;
  }

  temperature(heat: number): number {
    return heat * this.softness * this.scales.heat;
  }

  /** Sets the pressure, and the dilation: see `neutralDilation`. Energies from before and after cannot be compared. */
  setSoftness(softness: number, dilation: number = 0): void {
    this.softness = softness;
    this.soft.dilation = dilation;
    this.soft.kernel.setPressure(this.pressure, this.soft.size);
  }

  /** Takes the pressure off. `softness` then only sets how closely `relax` converges. */
  removePressure(softness: number): void {
    this.setSoftness(softness);
    this.soft.kernel.setPressure(0, 0);
  }

  /** Makes the energy exact, with every pair kept further apart by `inflation`. */
  useExactEnergy(inflation: number = 0): void {
    const skin = 0.4 * this.scales.length;
    this.soft.kernel.setAccuracy(skin, skin / 2, 0, inflation);
  }

  /**
   * Trades a little accuracy for speed. Verlet lists reach `skin` beyond contact, and are kept until a sphere has moved
   * by `leeway`, which may be more than half of that. A wall's tangent planes may be wrong by `wallError`.
   */
  useFastEnergy({ skin, leeway, wallError }: Record<"skin" | "leeway" | "wallError", number>): void {
    const { length } = this.scales;
    this.soft.kernel.setAccuracy(skin * length, leeway * length, wallError * length, 0);
  }

  /** The gradient's length when each sphere is out of balance by this share of a contact force. */
  tolerance(share: number): number {
    return share * this.softness * this.scales.length * Math.sqrt(this.soft.instance.count);
  }

  /**
   * Minimises the energy down to a residual force, for at most so many steps and until the given time. It gives up once
   * `patience` times its recent gain would not take the energy below `goal`.
   */
  *relax(share: number, steps: number, until = Infinity, goal = Infinity, patience = 0): Work<number> {
    const { kernel, instance } = this.soft;
    const chunk = Math.ceil(1e5 / (instance.count * instance.dimension ** 2));
    kernel.beginDescent();
    for (let left = steps; ; left -= chunk) {
      const before = this.clock.now();
      const energy = kernel.descend(Math.min(left, chunk), this.tolerance(share), goal, patience);
      if (kernel.converged.value) return energy;
      this.stepTime += 0.05 * ((this.clock.now() - before) / Math.min(left, chunk) - this.stepTime);
      if (left <= chunk || this.clock.now() >= until) return energy;
      yield;
    }
  }

  /** The size that the relaxed packing tends to as the pressure and the dilation go to zero. It errs on the low side. */
  hardSize(): number {
    const { size, kernel, dilation } = this.soft;
    const dilated = dilation === 0 ? 0 : dilation * this.virial();
    return size + (kernel.squaredOverlap.value - dilated) / this.pressure;
  }

  /**
   * Spheres that overlap act as smaller ones, and in a strip or a bowl they form rows that the true spheres have no room
   * for. So all radii are scaled up, or dilated. This is the dilation, as a multiple of the softness, that makes up for
   * the present overlaps: to first order, the dilated spheres need the size that hard ones do.
   */
  neutralDilation(): number {
    const virial = this.virial();
    return Math.min(hopping.dilation.most, this.soft.kernel.squaredOverlap.value / (virial * this.softness) || 0);
  }

  /** The derivative of the energy in the dilation: the sum of stress × reach. */
  private virial(): number {
    const { soft } = this;
    return soft.stress().reduce((sum, stress, slot) => sum + stress * soft.pairReach[slot], 0) / (1 + soft.dilation);
  }
}
