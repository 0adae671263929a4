// Whether a ball lies in a formula's region. The verifier reads the same terms as the search, and none of its distances.

import type { ContainerPlugin, ExactWall, Rational } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { conjunctsOf, keyOf, type Open, replaceSides, type Side } from "../../formula/algebra/conditions.js";
import { carryBox, type Piece, piecesOf } from "../../formula/algebra/pieces.js";
import { quadricOf } from "../../formula/algebra/quadric.js";
import { two } from "../../formula/algebra/terms.js";
import { type Box, decideOver, middleOf } from "../../formula/intervals/range.js";
import { type KnownFormula, recallFormula } from "../../formula/recall.js";
import { horizon } from "../../formula/region/paving.js";
import type { Constants } from "../../formula/text/read.js";
import { containsBall } from "../quadric.js";
import type { Written } from "../written.js";
import { type Finding, subdivide } from "./subdivide.js";

/** The formula of an arrangement's container, with its parameters as they are written. */
export function formulaOf(written: Written, plugin: ContainerPlugin): KnownFormula {
  const { container, dimension } = written.arrangement.problem;
  const text = plugin.byFormula?.inside ?? (container.inside as string);
  return recallFormula(text, dimension, written.parameters(plugin) as Constants);
}

/** The side as a wall at this size, if it is a plane or a quadric along the axes, with rational coefficients. */
function exactWallOf({ surface, sign }: Side, n: number, size: Rational): ExactWall | undefined {
  const matrix = quadricOf(surface, n)?.map((row) => (sign > 0 ? row : row.map((entry) => entry.negated())));
  const rows = matrix?.slice(0, n) ?? [];
  if (!matrix || rows.some((row, i) => row.some((entry, j) => j < i && entry.sign() !== 0))) return undefined;
  const linear = rows.map((row) => two.times(row[n]).over(size));
  const square = rows.map((row, k) => row[k].over(size.squared()).negated());
  return { name: "", clearance: "wall", constant: matrix[n][n], linear, ...(surface.degree > 1 && { square }) };
}

function judgePiece(piece: Piece, centers: Box, radius: Interval): Finding {
  const carried = carryBox(piece, centers);
  const center = carried.map(middleOf);
  const doubt = Interval.sum(center.length, (k) => carried[k].minus(center[k]).squared()).sqrt().high;
  const outer = radius.plus(doubt).high;
  const around = center.map((x, k) => {
    const { low, high } = new Interval(-outer, outer).plus(x);
    return new Interval(piece.isRadial && k === 0 ? Math.max(low, 0) : low, high);
  });
  return subdivide(piece.condition, around, { center, radius: outer }, radius.minus(doubt).low);
}

/** Returns a function that judges sphere i of an arrangement, with its wall clearance. */
export function createProver(written: Written, plugin: ContainerPlugin): (sphere: number) => Finding {
  const { algebra, condition, dimension: n } = formulaOf(written, plugin);
  const size = written.size();
  const scale = Interval.of(size);
  const exactWalls = new Map<Side, ExactWall | undefined>();
  const pieces = new Map<string, Piece[] | undefined>();
  const reaches: Rational[] = [];

  return (i) => {
    const { group } = written.spheres[i];
    reaches[group] ??= written.reach(i, "wall");
    // Each double is the one nearest to its decimal, also where that has more digits.
    const centers = written.arrangement.spheres[i].center.map((x) => new Interval(x).plus(0).over(scale));
    const radius = Interval.of(reaches[group]).over(scale);
    const around = centers.map((x) => x.plus(new Interval(-radius.high, radius.high)));
    if (!around.every(({ low, high }) => low > -horizon && high < horizon)) return "outside";

    const holdsExactly = (side: Side): boolean | undefined => {
      if (!exactWalls.has(side)) exactWalls.set(side, exactWallOf(side, n, size));
      const wall = exactWalls.get(side);
      return wall && containsBall(wall, written.center(i), reaches[group]);
    };
    const judge = (conjunct: Open): Finding => {
      if (conjunct.kind === "side" && holdsExactly(conjunct) === false) return "outside";
      const left = replaceSides(conjunct, (side) => holdsExactly(side) || side);
      if (typeof left === "boolean") return "inside";
      const key = keyOf(left);
      if (!pieces.has(key)) pieces.set(key, piecesOf(algebra, left, n));
      const own = pieces.get(key);
      return own ? firstFailure(own, (piece) => judgePiece(piece, centers, radius)) : "undecided";
    };
    const open = decideOver(condition, around);
    if (typeof open === "boolean") return open ? "inside" : "outside";
    return firstFailure(conjunctsOf(open), judge);
  };
}

function firstFailure<Part>(parts: readonly Part[], judge: (part: Part) => Finding): Finding {
  for (const part of parts) {
    const finding = judge(part);
    if (finding !== "inside") return finding;
  }
  return "inside";
}
