// A region as unions and intersections of the sides of surfaces. It has no negation: that turns a side over.
import type { Term } from "./terms.js";

/** Where sign·surface ≥ 0. Where the surface's term is not defined, another side has already said no. */
export interface Side {
  readonly kind: "side";
  readonly surface: Term;
  readonly sign: number;
}

interface Junction {
  readonly kind: "all" | "any";
  readonly parts: readonly Open[];
}

export type Open = Side | Junction;
export type Condition = Open | boolean;

/** Equal for conditions that are built alike. */
export const keyOf = (condition: Open): string =>
  condition.kind === "side"
    ? `${condition.sign * (condition.surface.id + 1)}`
    : `${condition.kind}(${condition.parts.map(keyOf)})`;

export function join(kind: Junction["kind"], conditions: readonly Condition[]): Condition {
  const decisive = kind === "any";
  if (conditions.includes(decisive)) return decisive;
  const parts = conditions.flatMap((part) => (typeof part === "boolean" ? [] : part.kind === kind ? part.parts : part));
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? !decisive);
}

/** The conditions that must all hold. */
export const conjunctsOf = (condition: Open): readonly Open[] =>
  condition.kind === "all" ? condition.parts : [condition];

export const sidesOf = (condition: Open): Side[] =>
  condition.kind === "side" ? [condition] : condition.parts.flatMap(sidesOf);

export const surfacesOf = (condition: Open): Term[] => [...new Set(sidesOf(condition).map(({ surface }) => surface))];

/** The condition with another in the place of each side. It stops as soon as the outcome is known. */
export function replaceSides(condition: Open, replace: (side: Side) => Condition): Condition {
  if (condition.kind === "side") return replace(condition);
  const { kind, parts } = condition;
  const replaced: Condition[] = [];
  for (const part of parts) {
    const own = replaceSides(part, replace);
    if (own === (kind === "any")) return own;
    replaced.push(own);
  }
  return replaced.every((part, at) => part === parts[at]) ? condition : join(kind, replaced);
}

/** Takes out of a union what each of its parts asks for. */
function factorOut(parts: readonly Open[]): Condition {
  const keys = parts.map((part) => new Set(conjunctsOf(part).map(keyOf)));
  const isCommon = (conjunct: Open): boolean => keys.every((own) => own.has(keyOf(conjunct)));
  const restOf = (part: Open): Open[] => conjunctsOf(part).filter((conjunct) => !isCommon(conjunct));
  const rests = parts.map((part) => join("all", restOf(part)));
  return join("all", [...conjunctsOf(parts[0]).filter(isCommon), join("any", rests)]);
}

/** The same region, but for parts of no thickness, in fewer words. What one side of a junction settles, the rest need not. */
export function tidy(condition: Condition): Condition {
  if (typeof condition === "boolean" || condition.kind === "side") return condition;
  const { kind } = condition;
  const distinct = [...new Map(condition.parts.map((part) => [keyOf(part), part])).values()];
  const signs = new Map<Term, number>();
  for (const part of distinct) {
    if (part.kind !== "side") continue;
    if (signs.has(part.surface)) return kind === "any";
    signs.set(part.surface, part.sign);
  }
  const settled = (side: Side): Condition =>
    signs.has(side.surface) ? (signs.get(side.surface) === side.sign) === (kind === "all") : side;
  const parts = distinct.map((part) => (part.kind === "side" ? part : tidy(replaceSides(part, settled))));
  const joined = join(kind, parts);
  const tidied = typeof joined !== "boolean" && joined.kind === "any" ? factorOut(joined.parts) : joined;
  return typeof tidied === "boolean" || keyOf(tidied) === keyOf(condition) ? tidied : tidy(tidied);
}
