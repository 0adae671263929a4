// Radii times s in the given container are the same as fixed radii in that container times 1/s, whose clearances have
// grown with it. So the strategy shrinks the container as a whole. The clearances must be set before it does, for a
// guess at the factor, which is then corrected by the secant method until the two agree.
import { type Instance, type Packing, pow, type Strategy } from "@phipack/core";
import {
  ballVolume,
  countListed,
  fault,
  type ItemType,
  type Layout,
  listItems,
  type Model,
  withScale,
} from "@phipack/core/internal";
import { createContainer, createInstance } from "@phipack/geometry";
import { boundOnScale, fromPacking, scaleAsWhole, scaleInto } from "@phipack/geometry/internal";
import { isFeasible } from "../adapters/solution.js";
import { finishExactly } from "../finish/exact.js";
import { refuseOverload } from "../presolve/misfits.js";
import { follow } from "../run/follow.js";
import { glance, secondsForOne } from "../run/glance.js";
import { type Context, timeLeft, within } from "../run/time-limit.js";
import { isDisordered } from "../shape.js";
import { shortened, withShortCenters } from "../short-decimals.js";
import type { Method, Proposal, RestartContext } from "./method.js";

/** The most corrections before the long run and after it, and the share by which the factor may then be off. */
const corrections = { before: { steps: 6, within: 3e-3 }, after: { steps: 12, within: 1e-13 } };
/** The most of a restart's time for each of the two series of corrections. */
const correctionShare = 0.15;

/** The strategy's spheres have this share of the most that their scale can be, so no packing has a smaller factor. */
const leastFactor = 0.5;

/** The greatest scale at which the items are within the limit on the fill. */
function scaleForFill({ problem, itemTypes, space, binTypes: [{ container, size = 1, maxFill }] }: Model): number {
  if (maxFill === Infinity) return Infinity;
  const n = space.dimension;
  const solid = itemTypes.reduce((sum, { radius, most }) => sum + most * ballVolume(n) * pow(radius, n), 0);
  return pow((maxFill * createContainer(problem, container).volume(size)) / solid, 1 / n) * (1 - 1e-11);
}

/** The container is `factor` times the given one, and the spheres are at the scale `base`. */
class Scaling {
  private readonly model: Model;
  private readonly base: number;
  private readonly given: Instance;
  private readonly whole: ReturnType<typeof scaleAsWhole>;
  private readonly mostScale: number;
  /** At the factor 1, as shares of a radius: the widest clearance, and the mean of those between spheres. */
  readonly gaps: { readonly widest: number; readonly usual: number };

  constructor(model: Model, limit: number) {
    const { problem, itemTypes, clearance, binTypes } = model;
    const types = itemTypes.filter(({ most }) => most > 0);
    const { channels = [], halfWidth = Infinity } = createContainer(problem, binTypes[0].container);
    const narrowest = Math.min(halfWidth, ...channels.map((channel) => channel.halfWidth));
    // Where the clearance alone fills a channel, the instance is refused with the reason.
    const widths = types.map(({ radius, wallClearance }) => (narrowest - wallClearance) / radius).filter((x) => x > 0);
    this.model = model;
    this.base = leastFactor * widths.reduce((a, b) => Math.min(a, b), limit);
    this.given = createInstance({ ...withScale(problem, this.base), maxFill: undefined }, binTypes[0].container);
    this.whole = scaleAsWhole(this.given);
    this.mostScale = scaleForFill(model);
    const listed = [...clearance.pairs, ...clearance.classes];
    const pair = listed.reduce((most, [, , gap]) => Math.max(most, gap), clearance.pair);
    const widest = types.reduce(
      (most, { radius, wallClearance }) => Math.max(most, Math.max(pair / 2, wallClearance, clearance.lid) / radius),
      0,
    );
    this.gaps = { widest: widest / this.base, usual: clearance.pair / 2 / this.given.unit };
  }

  instanceAt(guess: number): Instance {
    return this.whole.at(guess, leastFactor);
  }

  factorOf({ size }: Packing): number {
    return size / this.whole.natural;
  }

  /** A layout as a packing of the instance. */
  toPacking([layout]: readonly Layout[]): Packing {
    const factor = this.base / (layout.scale as number);
    return { centers: scaleInto(this.given, layout).centers.map((x) => x * factor), size: factor * this.whole.natural };
  }

  /** A packing of the instance for a guess. Where that was too low, the spheres give up what the clearances lack. */
  propose(packing: Packing | undefined, guess: number): Proposal | undefined {
    if (!packing) return undefined;
    const { model, given } = this;
    const factor = this.factorOf(packing);
    const kept = 1 - Math.max(0, factor - guess) * this.gaps.widest;
    const scale = Math.min((kept * this.base) / factor, this.mostScale);
    if (!(scale > 0)) return undefined;
    const { radius } = model.itemTypes.find(({ most }) => most > 0) as ItemType;
    const short = shortened(radius * scale) / radius;
    const shrunk = { centers: packing.centers.map((x) => x / factor), size: given.size as number };
    const certify = (): Layout[] | undefined => {
      const placed = fromPacking(model.problem, model.binTypes[0].container, { ...given, pinned: undefined }, shrunk);
      const layout = { binType: 0, copies: 1, itemTypes: listItems(model), ...placed, scale };
      const forms =
        short > scale ? [{ ...withShortCenters(layout, short / scale - 1), scale: short }, layout] : [layout];
      return forms.map((form) => [form]).find((layouts) => isFeasible(model, layouts));
    };
    // A tentative proposal is verified at once, so whether a short form is found does not depend on the clock.
    return { cost: -scale, isTentative: packing.tight || short > scale, certify };
  }
}

/** One restart: runs of the strategy, each of which corrects the guess for the next. */
class Correction {
  private readonly scaling: Scaling;
  private readonly strategy: Strategy;
  /** The factor for which the clearances are set next, and the packing that it was worked out from. */
  private guess: number;
  private packing: Packing | undefined;
  private last: { readonly guess: number; readonly factor: number } | undefined;

  constructor(scaling: Scaling, strategy: Strategy, initial: Packing | undefined) {
    this.scaling = scaling;
    this.strategy = strategy;
    this.packing = initial;
    this.guess = Math.max(leastFactor, initial ? scaling.factorOf(initial) : 1.1 * leastFactor);
  }

  /** Runs the strategy and corrects the guess. Returns the share by which it was off. */
  *step(context: Context, initial: Packing | undefined, isBrief: boolean): Generator<Proposal | undefined, number> {
    const { scaling, guess, last } = this;
    const run = this.strategy.run(scaling.instanceAt(guess), { ...context, initial });
    let best: Packing | undefined;
    for (const packing of isBrief ? glance(run) : run) {
      if (packing && !packing.tight && packing.size < (best?.size ?? Infinity))
        best = { centers: packing.centers.slice(), size: packing.size };
      yield scaling.propose(packing, guess);
      if (best && timeLeft(context) <= 0) break;
    }
    if (!best) return 0;
    const factor = scaling.factorOf(best);
    // How the factor follows the guess. Between the clearances of pairs alone and the widest all round lies the truth.
    const slopeFor = (gap: number): number => (factor * gap) / (1 + guess * gap);
    const secant = last && isBrief ? (factor - last.factor) / (guess - last.guess) : Number.NaN;
    const slope = secant >= 0 && secant <= slopeFor(scaling.gaps.widest) ? secant : slopeFor(scaling.gaps.usual);
    const next = guess + (factor - guess) / Math.max(1 - slope, 1e-3);
    this.guess = Math.max(leastFactor, guess / 4, Math.min(next, 4 * guess));
    this.packing = {
      centers: best.centers.map((x) => (x * this.guess) / factor),
      size: (best.size * this.guess) / factor,
    };
    this.last = { guess, factor };
    return Math.abs(this.guess / guess - 1);
  }

  *converge(
    context: Context,
    { steps, within: enough }: { steps: number; within: number },
  ): Generator<Proposal | undefined> {
    for (let left = steps; left > 0 && timeLeft(context) > 0; left--) {
      if ((yield* this.step(context, this.packing, true)) <= enough) return;
    }
  }
}

/** Every item in one bin of the given size, with their radii as large as can be. The cost is minus the scale. */
export function greatestScale(model: Model): Method {
  const { problem, space } = model;
  refuseOverload({ ...model, problem: { ...problem, maxFill: undefined } });
  const { limit, ...bound } = boundOnScale(model);
  if (limit === 0)
    throw fault("no-room", "The clearances alone leave no room for the spheres, however small they are.", "clearance");
  const scaling = new Scaling(model, limit);
  const count = countListed(problem);
  return {
    count,
    ...bound,
    followsLeader: true,
    shortfall: { isRuledOut: false, seconds: Infinity, task: "fit the spheres at any scale" },
    *layOut(heuristic) {
      for (let guess = 1.25 * leastFactor, left = isDisordered(model) ? 0 : 12; left > 0; guess *= 1.5, left--) {
        const [packing] = heuristic(scaling.instanceAt(guess));
        if (packing && (scaling.gaps.widest === 0 || scaling.factorOf(packing) <= guess))
          yield scaling.propose(packing, guess);
      }
    },
    *search(strategy, { initial: resumed, leader: leading, ...rest }: RestartContext) {
      const initial = resumed && scaling.toPacking(resumed);
      const leader = leading && follow(leading, (layouts) => scaling.toPacking(layouts));
      const correction = new Correction(scaling, strategy, initial ?? leader?.());
      if (scaling.gaps.widest === 0) {
        yield* correction.step({ ...rest, leader }, initial, false);
        return;
      }
      const spare = Math.min(correctionShare * timeLeft(rest), 10 * secondsForOne(count, space.dimension));
      yield* correction.converge(within(rest, spare), corrections.before);
      yield* correction.step({ ...within(rest, timeLeft(rest) - spare), leader }, initial, false);
      yield* correction.converge(rest, corrections.after);
    },
    finish: finishExactly(model, count, (layouts) => {
      const packing = scaling.toPacking(layouts);
      const factor = scaling.factorOf(packing);
      return { instance: scaling.instanceAt(factor), packing, propose: (found) => scaling.propose(found, factor) };
    }),
  };
}
