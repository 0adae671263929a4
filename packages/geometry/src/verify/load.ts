// The limits on what one bin holds, wherever its spheres lie.
import { type AnyProblem, type ContainerPlugin, pow, Rational } from "@phipack/core";
import { ballVolume, formatNumber } from "@phipack/core/internal";
import { scaleShape } from "../instance/shape.js";
import { sortIntoBins } from "./bins.js";
import { exactSpace } from "./cell.js";
import { Written } from "./written.js";

/** So many spheres that are just like this one. */
type Load = readonly (readonly [sphere: number, count: number])[];

/** Says which limit a load is over, if any, and what it has: such as "a mass of 12, which is over its maxMass of 10". */
type Check = (load: Load) => { readonly limit: "maxMass" | "maxFill"; readonly has: string } | undefined;

const [zero, one] = [new Rational(0n), new Rational(1n)];
/** A fill that is nearer than this share to its limit is not left to floating point. */
export const fillDoubt = 1e-12;

/** Fractions with one denominator are added first, which keeps the sum short. */
function total(load: Load, amount: (sphere: number) => Rational): Rational {
  const byDenominator = new Map<bigint, bigint>();
  for (const [sphere, count] of load) {
    const { numerator, denominator } = amount(sphere);
    byDenominator.set(denominator, (byDenominator.get(denominator) ?? 0n) + BigInt(count) * numerator);
  }
  return [...byDenominator].reduce((sum, [bottom, top]) => sum.plus(new Rational(top, bottom)), zero);
}

function massCheck(written: Written): Check | undefined {
  const { maxMass, spheres: rows } = written.arrangement.problem;
  if (maxMass === undefined) return undefined;
  const limit = written.read(maxMass, "problem.maxMass");
  return (load) => {
    const mass = total(load, (sphere) => {
      const { group } = written.spheres[sphere];
      return written.read(rows[group].mass ?? 0, "problem.spheres", group, "mass");
    });
    if (mass.compare(limit) <= 0) return undefined;
    return {
      limit: "maxMass",
      has: `a mass of ${formatNumber(mass.toNumber(), "up")}, which is over its maxMass of ${maxMass}`,
    };
  };
}

/** The square of an ellipsoid's volume in unit balls, which is rational. Other containers have none. */
function squaredVolume(written: Written, plugin: ContainerPlugin): Rational | undefined {
  const [wall, other] = exactSpace(written, plugin).walls ?? [];
  if (!wall?.square?.every((q) => q.sign() > 0) || other || wall.linear.some((l) => l.sign() !== 0)) return undefined;
  return wall.square.reduce((product, q) => product.times(wall.constant.over(q)), one);
}

/** In a ball or an ellipsoid, a fill may be just at its limit. Any other container must be clearly within it. */
function fillCheck(written: Written, plugin: ContainerPlugin): Check | undefined {
  const { problem, size } = written.arrangement;
  const { maxFill, dimension: n } = problem;
  if (maxFill === undefined || written.spheres.length === 0) return undefined;
  const unit = written.spheres[0].radius;
  const { container, sizeUnit } = scaleShape(problem, plugin, unit);
  const perUnitBall = ballVolume(n) / container.volume(size / sizeUnit);
  const isExactlyWithin = (load: Load): boolean => {
    const room = squaredVolume(written, plugin)?.times(written.read(maxFill, "problem.maxFill").squared());
    const power = (x: Rational): Rational => new Array<Rational>(n).fill(x).reduce((product) => product.times(x));
    const balls = total(load, (sphere) => power(written.radius(sphere)));
    return room !== undefined && balls.squared().compare(room) <= 0;
  };
  return (load) => {
    const fill =
      perUnitBall * load.reduce((sum, [i, count]) => sum + count * pow(written.spheres[i].radius / unit, n), 0);
    if (fill < maxFill * (1 - fillDoubt)) return undefined;
    if (fill <= maxFill * (1 + fillDoubt) && isExactlyWithin(load)) return undefined;
    return {
      limit: "maxFill",
      has: `a fill of ${formatNumber(fill, "up")}, which is not within its maxFill of ${maxFill}`,
    };
  };
}

function createLoadCheck(written: Written, plugin: ContainerPlugin): Check {
  const checks = [massCheck(written), fillCheck(written, plugin)];
  return (load) => checks.map((check) => check?.(load)).find(Boolean);
}

/** Returns a function that says how so many spheres of each of some rows break a limit of the container, if they do. */
export function createLimitCheck(problem: AnyProblem, plugin: ContainerPlugin, size: number): Check {
  return createLoadCheck(new Written({ problem, size, spheres: [] }, [...problem.spheres.keys()]), plugin);
}

/** A sentence on the first bin that is over a limit. */
export function overloadedBin(written: Written, plugin: ContainerPlugin): string | undefined {
  const { arrangement, spheres } = written;
  if ((arrangement.problem.maxMass ?? arrangement.problem.maxFill) === undefined) return undefined;
  const check = createLoadCheck(written, plugin);
  for (const members of sortIntoBins(arrangement, (i) => spheres[i].group).bins) {
    const byRow = new Map<number, [number, number]>();
    for (const i of members) byRow.set(spheres[i].group, [i, 1 + (byRow.get(spheres[i].group)?.[1] ?? 0)]);
    const excess = check([...byRow.values()]);
    if (excess) return `Bin ${arrangement.spheres[members[0]].bin ?? 0} has ${excess.has}.`;
  }
  return undefined;
}
