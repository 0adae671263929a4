// Most shapes depend on some coordinates only through their distance ρ from a point. Going over to ρ maps a ball onto a
// ball of the same radius in fewer dimensions, so the shape can be judged there. A torus takes two such steps, to a line.
import { groupBy, Interval } from "@phipack/core/internal";
import { decideOver, rangeOver } from "../intervals/range.js";
import { atLeastZero } from "./compare.js";
import { type Condition, conjunctsOf, type Open, replaceSides, surfacesOf, tidy } from "./conditions.js";
import { type Algebra, equals, minusOne, one, partsOf, type Term, two, zero } from "./terms.js";

/** A change of coordinates. The new ones are ρ, if any axes are radial, and then the others. Unused axes are dropped. */
export interface Step {
  readonly dimension: number;
  readonly radial: readonly { readonly axis: number; readonly center: Interval }[];
  readonly others: readonly number[];
}

/** One of the conditions that must all hold, in the coordinates that its steps lead to. */
export interface Piece {
  readonly steps: readonly Step[];
  readonly condition: Open;
  readonly dimension: number;
  /** Whether its first coordinate is a ρ. */
  readonly isRadial: boolean;
}

/** (x − center)², where the condition has the variable x nowhere else. */
interface Square {
  readonly term: Term;
  readonly axis: number;
  readonly center: Term;
  /** The same for squares that are in the same sums with the same weights. */
  readonly uses: string;
}

function findSquares(algebra: Algebra, surfaces: readonly Term[], parts: readonly Term[]): Square[] {
  const usersOf = (term: Term): Term[] => parts.filter(({ operands }) => operands.includes(term));
  const onlyUser = (term: Term | undefined): Term | undefined => {
    const users = term && !surfaces.includes(term) ? usersOf(term) : [];
    return users.length === 1 ? users[0] : undefined;
  };
  return parts.flatMap((variable): Square[] => {
    const user = variable.kind === "variable" ? onlyUser(variable) : undefined;
    const term = user?.kind === "sum" ? onlyUser(user) : user;
    if (term?.kind !== "power" || !equals(term.number, two) || surfaces.includes(term)) return [];
    const [center, sums] = [algebra.minus(variable, term.operands[0]), usersOf(term)];
    if (center.degree > 0 || sums.some(({ kind }) => kind !== "sum")) return [];
    const uses = sums.map(({ id, operands, weights }) => {
      const { numerator, denominator } = weights[operands.indexOf(term)];
      return `${id}:${numerator}/${denominator}`;
    });
    return [{ term, axis: variable.number.toNumber(), center, uses: uses.join() }];
  });
}

function substitute(algebra: Algebra, condition: Open, rewrite: (term: Term) => Term, splits: boolean): Condition {
  return replaceSides(condition, ({ surface, sign }) => {
    const term = rewrite(surface);
    if (splits) return atLeastZero(algebra, algebra.scaled(term, sign > 0 ? one : minusOne), true);
    const [factor, monic] = algebra.factored(term);
    return { kind: "side", surface: monic, sign: sign * factor.sign() };
  });
}

/**
 * The most squares that make a ρ² together. Failing that, a quadric is folded across its narrowest axis, as one square
 * alone: the distance to it has a ridge there, which is rounded off like the one at any ρ = 0.
 */
function chooseSquares(squares: readonly Square[], condition: Open, isRadial: boolean): Square[] {
  const groups = [...groupBy(squares, ({ uses }) => uses).values()];
  const largest = groups.reduce((most, group) => (group.length > most.length ? group : most), []);
  if (largest.length > 1) return largest;
  if (condition.kind !== "side" || condition.surface.degree !== 2) return [];
  const { operands, weights } = condition.surface;
  const bendOf = ({ term }: Square): number => -condition.sign * (weights[operands.indexOf(term)]?.toNumber() ?? 0);
  const [narrowest] = squares.filter((square) => bendOf(square) > 0).sort((a, b) => bendOf(b) - bendOf(a));
  return narrowest && operands.length > 1 && !(isRadial && narrowest.axis === 0) ? [narrowest] : [];
}

function reduceOnce(algebra: Algebra, { condition, dimension, isRadial }: Piece): [Step, Condition] {
  const surfaces = surfacesOf(condition);
  const parts = partsOf(surfaces);
  const squares = chooseSquares(findSquares(algebra, surfaces, parts), condition, isRadial);
  const axes = parts.filter(({ kind }) => kind === "variable").map(({ number }) => number.toNumber());
  const others = axes.filter((axis) => !squares.some((square) => square.axis === axis));
  const radial = squares.map(({ axis, center }) => ({ axis, center: rangeOver(center, []) }));
  const rho = algebra.variable(0);
  const rename = algebra.rewriter((term) => {
    const at = squares.findIndex((square) => square.term === term);
    if (at >= 0) return at === 0 ? algebra.power(rho, two) : algebra.fraction(zero);
    if (term.kind !== "variable") return undefined;
    return algebra.variable(others.indexOf(term.number.toNumber()) + Math.sign(squares.length));
  });
  const step = { dimension, radial, others };
  const renamed = substitute(algebra, condition, rename, false) as Open;
  if (squares.length === 0) return [step, renamed];
  // √(ρ²) has become |ρ|. A surface that meets the axis has a tip there, which the kink keeps.
  const axis = [new Interval(0), ...others.map(() => new Interval(-Infinity, Infinity))];
  const hasTip = typeof decideOver(renamed, axis) !== "boolean";
  const smooth = algebra.rewriter(({ kind, operands, number }) =>
    !hasTip && kind === "absPower" && operands[0] === rho ? algebra.power(rho, number) : undefined,
  );
  return [step, tidy(substitute(algebra, renamed, smooth, true))];
}

/** The condition as pieces, each in as few dimensions as it can be. Nothing is returned if it never holds. */
export function piecesOf(algebra: Algebra, whole: Open, wholeDimension: number): Piece[] | undefined {
  const pieces: Piece[] = [];
  const add = (given: Condition, from: Omit<Piece, "condition">): boolean =>
    typeof given === "boolean"
      ? given
      : conjunctsOf(given).every((condition) => {
          const [step, reduced] = reduceOnce(algebra, { ...from, condition });
          const dimension = step.others.length + Math.sign(step.radial.length);
          if (step.others.length === from.dimension) return pieces.push({ ...from, condition }) > 0;
          const isRadial = step.radial.length > 0 || (from.isRadial && step.others[0] === 0);
          return add(reduced, { steps: [...from.steps, step], dimension, isRadial });
        });
  return add(whole, { steps: [], dimension: wholeDimension, isRadial: false }) ? pieces : undefined;
}

/** A box that holds the image of a box, or of a point that is known only to within one. */
export function carryBox({ steps }: Piece, given: readonly Interval[]): readonly Interval[] {
  return steps.reduce((box, { radial, others }) => {
    const squared = Interval.sum(radial.length, (at) => box[radial[at].axis].minus(radial[at].center).squared());
    return [...(radial.length > 0 ? [squared.sqrt()] : []), ...others.map((axis) => box[axis])];
  }, given);
}
