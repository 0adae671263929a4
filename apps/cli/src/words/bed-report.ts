import type { AnyArrangement } from "@phipack/core";
import { formatNumber, objectiveOf, plural } from "@phipack/core/internal";
import type { BedReport, Grading } from "@phipack/geometry/report";
import { withUnit } from "./text.js";

const mostListed = 20;

function describeSpheres(numbers: readonly number[]): string {
  if (numbers.length === 0) return "none";
  return `${numbers.length} (${numbers.slice(0, mostListed).join(", ")}${numbers.length > mostListed ? ", ..." : ""})`;
}

function describeSupport(unsupported: readonly number[], heldByClearance: readonly number[]): string {
  if (heldByClearance.length === 0) return describeSpheres(unsupported);
  const onGap = `${describeSpheres(heldByClearance)} by anything solid, but only by a clearance`;
  return unsupported.length === 0 ? onGap : `${describeSpheres(unsupported)} at all; ${onGap}`;
}

function describeMinimum(localMinimum: boolean | undefined): string {
  if (localMinimum === undefined) return "not decided for a packing this large";
  return localMinimum ? "yes, to first order" : "no: the container can still shrink";
}

function describePorosity({ porosity, corePorosity }: BedReport): string {
  const whole = `${porosity.toFixed(4)} (density ${(1 - porosity).toFixed(4)})`;
  return corePorosity === undefined
    ? whole
    : `${whole}; ${corePorosity.toFixed(3)} in the middle half of the bed's height`;
}

function describeMean({ meanContacts, meanBearingContacts, loose }: BedReport): string {
  const all = `${meanContacts.toFixed(2)} for each sphere`;
  return meanBearingContacts === undefined || loose.length === 0
    ? all
    : `${all}; ${meanBearingContacts.toFixed(2)} without the loose ones`;
}

function describeOrder({ value, pairs }: NonNullable<BedReport["bondOrder"]>, dimension: number): string {
  const crystal = dimension === 2 ? "1 in a hexagonal lattice" : "0.57 in a face-centred crystal";
  return `${value.toFixed(4)} over ${plural(pairs, "near pair")}; about ${formatNumber(1 / Math.sqrt(pairs), "nearest", 2)} if random, ${crystal}`;
}

function describeGrading(grading: Grading, arrangement: AnyArrangement): string {
  const [d10, d50, d90] = [grading.d10, grading.d50, grading.d90].map((size) =>
    withUnit(formatNumber(size, "nearest", 4), arrangement),
  );
  return `D10 ${d10}, D50 ${d50}, D90 ${d90}`;
}

/** The rows that `verify` adds for a feasible packing. Those that do not apply to it are left out. */
export function bedRows(report: BedReport, arrangement: AnyArrangement): string[][] {
  const {
    pairContacts,
    wallContacts,
    loose,
    localMinimum,
    unsupported,
    heldByClearance = [],
    bondOrder,
    sizes,
  } = report;
  const { problem } = arrangement;
  const asked = sizes?.asked;
  const rows: [string, string | undefined][] = [
    ["contacts", `${pairContacts} between spheres, ${wallContacts} with the container`],
    ["loose spheres", describeSpheres(loose)],
    ["local minimum", objectiveOf(problem).isSizeFree ? describeMinimum(localMinimum) : undefined],
    ["porosity", describePorosity(report)],
    ["mean contacts", describeMean(report)],
    [problem.dimension === 2 ? "order ψ6" : "order Q6", bondOrder && describeOrder(bondOrder, problem.dimension)],
    ["not held up", unsupported && describeSupport(unsupported, heldByClearance)],
    ["sizes reached", sizes && `${describeGrading(sizes.reached, arrangement)}, as diameters by volume`],
    [
      "sizes asked for",
      asked &&
        `${describeGrading(asked, arrangement)}; the curves differ by at most ${(100 * asked.difference).toFixed(1)}% of the volume`,
    ],
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}
