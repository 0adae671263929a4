// Which column of a sieve analysis gives the shares, and what its figures mean.

import { fault, phrase } from "@phipack/core/internal";
import { either, lineError } from "../../messages.js";
import { isNumeric } from "../cells/numbers.js";
import { assign, type Column, doubt, type Named, rivalry, type Shares } from "../columns/column.js";
import type { Grid } from "../grid.js";
import { says, sizeRoles } from "../headings/heading.js";
import { hasClasses, isPan, type Sieve } from "./openings.js";

const isPercent = (column: Column): boolean =>
  /%|％|per ?cent|pct|prozent|pour|porc|процент|百分/i.test(column.text + column.values[0]);

/** Percentages are of the whole sample, while masses may leave out what was washed away. */
function rank(column: Column): number {
  const isAside = says(column, "limit", "most", "least") || (says(column, "sieve") && says(column, "mass"));
  const isShare = isPercent(column) || says(column, "share");
  return (
    -8 * Number(isAside) +
    4 * Number(isShare || !says(column, "mass")) +
    2 * Number(column.role === "passing") +
    Number(says(column, "cumulative"))
  );
}

/** The column that makes a table a sieve analysis, if there is one. */
export function findShares({ body }: Grid, columns: readonly Column[], named: Named): Shares | undefined {
  for (const role of ["passing", "retained"] as const) {
    if (typeof named[role] === "number") return { column: columns[named[role]], role };
  }
  if (
    named.count !== undefined ||
    columns.some(({ role, isClear, hasNumbers }) => role === "count" && isClear && hasNumbers)
  )
    return undefined;
  const numeric = columns.filter(({ hasNumbers }) => hasNumbers);
  const stated = numeric.filter(({ role }) => (role === "passing" || role === "retained") && named[role] !== null);
  const best = Math.max(...stated.map(rank));
  const found = stated.filter((column) => rank(column) === best);
  if (found.length > 1) throw rivalry(found, "shares", ({ role }) => role as Shares["role"]);
  if (found.length > 0) return { column: found[0], role: found[0].role as Shares["role"] };
  const hasPan = body
    .slice(0, 1)
    .concat(body.slice(-1))
    .some((row) => isPan(row) && !columns.some(({ at, role }) => sizeRoles.includes(role) && isNumeric(row.cells[at])));
  const isClassed = columns.some((column) => sizeRoles.includes(column.role) && hasClasses(column));
  const hasSieves = hasPan || columns.some((column) => says(column, "sieve") && column.role !== "other");
  if (!hasSieves && !isClassed) return undefined;
  const amounts = numeric.filter(
    (column) =>
      says(column, "mass", "share", "cumulative") &&
      !says(column, "sieve") &&
      !sizeRoles.includes(column.role) &&
      !column.unit,
  );
  if (isClassed) {
    // A class of sizes holds its own share. Weights beside names are those of things, such as cables with tolerances.
    const own = amounts.filter((column) => !says(column, "cumulative"));
    const column =
      own.find((one) => isPercent(one) || says(one, "share")) ??
      (hasSieves || columns.length === 2 ? own[0] : undefined);
    if (column) return { column, role: "retained" };
    if (!hasSieves) return undefined;
  }
  // What is weighed on a sieve is what it has retained.
  if (
    amounts.length === 1 &&
    !says(amounts[0], "cumulative") &&
    (hasPan || !isPercent(amounts[0])) &&
    (hasPan || says(amounts[0], "mass"))
  ) {
    return { column: amounts[0], role: "retained" };
  }
  const column = amounts[0] ?? numeric.find(({ role }) => !role);
  if (!column) return undefined;
  const advice = either([assign("passing", column), assign("retained", column)]);
  throw doubt(
    phrase`It is not clear whether ${column.name} is what passes each sieve or what it retains; use ${advice}.`,
  );
}

/** The percentage that passes each sieve, from the coarsest down, and what the amounts were taken to be. */
export function toPassing(sieves: readonly Sieve[], { column, role }: Shares): { passing: number[]; reading: string } {
  const amounts = sieves.map(({ amount }) => amount);
  const [sum, most] = [amounts.reduce((a, b) => a + b), amounts.reduce((a, b) => Math.max(a, b))];
  const hasPan = sieves.at(-1)?.size === 0;
  const isShare = isPercent(column) || says(column, "share") || !says(column, "mass", "count", "number");
  const isFraction = isShare && most <= 1 && !column.values[0].endsWith("%");
  const scale = isFraction ? 1 : 100;
  const rises = amounts.every((amount, k) => k === 0 || amount >= amounts[k - 1]);
  const isCumulative =
    role === "passing" || says(column, "cumulative") || (isShare && rises && sum > 1.02 * scale && most <= scale);
  const kind = isShare ? (isFraction ? "fractions" : "percentages") : "amounts";
  const reached = isCumulative ? most : sum;
  // Under a heading that does not say, figures that pass 100 or that end in a pan are weights.
  const mayBeMass = !isPercent(column) && !says(column, "share");
  const isWhole = !isShare || (mayBeMass && (reached > 1.02 * scale || (hasPan && role === "retained")));
  const slack = isCumulative ? 1e-9 : 0.02;
  if (!isWhole && (reached > (1 + slack) * scale || (hasPan && role === "retained" && reached < 0.95 * scale))) {
    const total = Number(reached.toPrecision(4));
    throw fault("conflict", `The ${kind} in ${column.name} come to ${total}, not ${scale}.`, "spheres");
  }
  const isClosed = role === "retained" && (hasPan || (!isCumulative && reached > 0.995 * scale));
  const whole = isWhole || isClosed ? reached : scale;
  if (!(whole > 0 && reached > 0)) throw fault("missing", `Every share in ${column.name} is 0.`, "spheres");
  let held = 0;
  const passing = amounts.map((amount) => {
    held = isCumulative ? amount : held + amount;
    return Math.max(0, Math.round(1e12 * (role === "passing" ? amount / whole : 1 - held / whole)) / 1e10);
  });
  const odd = sieves.find(({ size }, k) => size > 0 && passing[k] > passing[k - 1]);
  if (odd) {
    const message = `By ${column.name}, more passes the sieve on line ${odd.line} than a coarser one.`;
    throw lineError("conflict", odd.line, message);
  }
  const what =
    role === "passing"
      ? "passing"
      : isCumulative
        ? "retained on each sieve and all above it"
        : "retained on each sieve";
  const lacks = isWhole && !hasPan && role === "retained" ? ", with no pan, so nothing passes the finest" : "";
  return { passing, reading: `${isWhole ? "amounts" : kind} ${what} from ${column.name}${lacks}` };
}
