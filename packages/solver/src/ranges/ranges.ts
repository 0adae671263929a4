import { limits, type ParameterSpec } from "@phipack/core";
import { type FreeParameter, fault, freeParameters, type OrderModel, unknownName } from "@phipack/core/internal";

export interface Ends {
  readonly min: number;
  readonly max: number;
}

/** A free parameter, with the ends that its plugin allows. */
export interface ParameterRange extends Ends, Pick<FreeParameter, "at" | "field"> {
  readonly spec: ParameterSpec;
}

/** The nearest value in a range. */
export function clamp(value: number, { min, max, spec }: Ends & { readonly spec?: ParameterSpec }): number {
  return Math.min(max, Math.max(min, spec?.kind === "integer" ? Math.round(value) : value));
}

/** Throws an `InputError` for a range that is of no parameter, or holds no value of it. */
export function rangesOf({ problem, binTypes: [{ container: plugin }] }: OrderModel): ParameterRange[] {
  return freeParameters(problem.container).map(
    ({ name, at, field, range: { min = 0, max = limits.largestLength } }) => {
      const spec = plugin.parameters.find((one) => one.name === name);
      const names = plugin.parameters.map((one) => one.name);
      if (names.length === 0)
        throw fault(
          "unsupported",
          `${field} is a range, but the ${plugin.name} has no parameter that can be free.`,
          field,
        );
      if (!spec) throw unknownName("key", name, names, field, "container");
      if (spec.list && at === undefined)
        throw fault("bad-value", `${field} is a list, so give a number or a range for each of its entries.`, field);
      const least = Math.max(min, spec.allowZero ? 0 : limits.smallestLength);
      if (spec.kind !== "integer") return { spec, at, field, min: least, max };
      if (Math.ceil(least) <= max) return { spec, at, field, min: Math.ceil(least), max: Math.floor(max) };
      throw fault("conflict", `${field} is a whole number, and its range holds none that it may be.`, field);
    },
  );
}
