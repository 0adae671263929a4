// Proves that a ball lies in a piece, box by box. In each box the sides that are decided drop out, the rest is written as
// clauses that must each hold, and each clause needs a certificate. A box in which one has none is halved.
import { Interval } from "@phipack/core/internal";
import { type Condition, join, keyOf, type Open, type Side } from "../../formula/algebra/conditions.js";
import { common, magnitudeOf } from "../../formula/intervals/elementary.js";
import { jetOver } from "../../formula/intervals/jet.js";
import { type Box, decideOver, halves, longestSide, middleOf } from "../../formula/intervals/range.js";
import { type Ball, boxAt, type Guess, guessAtMiddle, isCertified, risesFromOrigin } from "./certificate.js";
import { guessContact } from "./contact.js";

/** `outside` is proved too: some point of the ball is not in the region. */
export type Finding = "inside" | "outside" | "undecided";

/** A box with more clauses than this, or longer ones, is halved at once. */
const mostClauses = 24;
const mostSidesInClause = 5;
const mostBoxes = 20_000;

/** Unions of sides, which must all hold. One that has both sides of a surface always does: that is a seam. */
function clausesOf(condition: Open): Side[][] | undefined {
  if (condition.kind === "side") return [[condition]];
  let clauses: Side[][] = condition.kind === "all" ? [] : [[]];
  for (const part of condition.parts) {
    const own = clausesOf(part);
    if (!own) return undefined;
    const unite = (first: Side[], second: Side[]): Side[][] => {
      const twinOf = ({ surface }: Side): Side | undefined => first.find((side) => side.surface === surface);
      if (second.some((side) => twinOf(side)?.sign === -side.sign)) return [];
      return [[...first, ...second.filter((side) => !twinOf(side))]];
    };
    clauses =
      condition.kind === "all"
        ? [...clauses, ...own]
        : clauses.flatMap((first) => own.flatMap((second) => unite(first, second)));
    if (clauses.length > mostClauses) return undefined;
  }
  return clauses;
}

/** The smaller ones first. */
function subsetsOf(sides: readonly Side[], most: number): Side[][] {
  const all = Array.from({ length: 2 ** sides.length - 1 }, (_, at) => sides.filter((_side, i) => ((at + 1) >> i) & 1));
  return all.filter(({ length }) => length <= most).sort((a, b) => a.length - b.length);
}

/** A box within the given one that holds all of the ball that it did, or nothing if that is none. */
function clip(box: Box, { center, radius }: Ball): Box | undefined {
  const squares = box.map((side, k) => magnitudeOf(side.minus(center[k])).power(2).low);
  const spare = squares.reduce((left, square) => left.minus(square), new Interval(radius).squared());
  if (spare.high < 0) return undefined;
  const clipped = box.map((side, k) => {
    const { high } = spare.plus(squares[k]).sqrt();
    return common(side, new Interval(-high, high).plus(center[k]));
  });
  return clipped.some(({ low, high }) => low > high) ? undefined : clipped;
}

/** `outer` holds the true ball, and that holds the ball of radius `inner` about the same centre. */
export function subdivide(whole: Open, around: Box, outer: Ball, inner: number): Finding {
  const { center } = outer;
  const finest = 1e-15 * Math.max(outer.radius, ...center.map(Math.abs));
  const contacts = new Map<string, Guess[]>();
  let boxes = 0;

  /** Whether the point, drawn in to the inner ball, is surely not in the region. */
  const isWitness = (point: readonly number[]): boolean => {
    const share = Math.min(1, (inner - 2 * finest) / Math.hypot(...point.map((x, k) => x - center[k])));
    const at = boxAt(point.map((x, k) => center[k] + share * (x - center[k])));
    const distance = Interval.sum(at.length, (k) => at[k].minus(center[k]).squared()).sqrt();
    return distance.high < inner && at[0].low >= around[0].low && decideOver(whole, at) === false;
  };

  /** A contact that is known near the box, or else a new one, if it is worth seeking. */
  const contactNear = (sides: readonly Side[], box: Box, from: Guess, seeks: boolean): Guess | undefined => {
    const key = sides.map(keyOf).join();
    const [known, margin] = [contacts.get(key) ?? [], longestSide(box)];
    const isNear = ({ point }: Guess): boolean =>
      point.every((x, k) => x > box[k].low - margin && x < box[k].high + margin);
    const contact = known.find(isNear) ?? (seeks ? guessContact(sides, outer, from) : undefined);
    if (contact && !known.includes(contact)) contacts.set(key, [contact, ...known.slice(0, 8)]);
    return contact;
  };

  const judge = (clause: readonly Side[], box: Box, seeks: boolean): Finding => {
    if (clause.length > mostSidesInClause) return "undecided";
    if (clause.some((side) => risesFromOrigin(side, box))) return "inside";
    const jets = new Map(clause.map((side) => [side, jetOver(side.surface, box)]));
    for (const sides of subsetsOf(clause, box.length)) {
      const own = sides.flatMap((side) => jets.get(side) ?? []);
      const middle = guessAtMiddle(sides, box, outer);
      if (isCertified(sides, own, box, outer, middle)) return "inside";
      const contact = contactNear(sides, box, middle, seeks);
      if (!contact) continue;
      if (isWitness(contact.point)) return "outside";
      const point = contact.point.map((x, k) => Math.min(Math.max(x, box[k].low), box[k].high));
      if (isCertified(sides, own, box, outer, { ...contact, point })) return "inside";
    }
    return "undecided";
  };

  const prove = (condition: Open, given: Box, depth: number): Finding => {
    const box = clip(given, outer);
    let left: Condition = box ? decideOver(condition, box) : true;
    if (!box || left === true) return "inside";
    if (isWitness(box.map(middleOf))) return "outside";
    if (left === false)
      return isWitness(box.map(({ low, high }, k) => Math.min(Math.max(center[k], low), high)))
        ? "outside"
        : "undecided";
    const clauses = clausesOf(left);
    const findings = clauses?.map((clause) => judge(clause, box, depth % box.length === 0)) ?? [];
    if (findings.includes("outside")) return "outside";
    if (clauses)
      left = join(
        "all",
        clauses.filter((_, at) => findings[at] !== "inside").map((clause) => join("any", clause)),
      );
    if (typeof left === "boolean") return "inside";
    if (++boxes > mostBoxes || longestSide(box) < finest) return "undecided";
    const [first, second] = halves(box);
    const finding = prove(left, first, depth + 1);
    return finding === "inside" ? prove(left, second, depth + 1) : finding;
  };
  return prove(whole, around, 0);
}
