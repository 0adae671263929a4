import { type Format as AnyFormat, type Arrangement, goalOf, InputError, type Solution } from "@phipack/core";

/** A format for problems without goals. Core's `Format` takes every problem, and is one of these too. */
export type Format = AnyFormat<ReturnType<AnyFormat["write"]>, Arrangement & Partial<Solution>>;

type Writer<Contents> = (...given: Parameters<AnyFormat["write"]>) => Contents;

interface Capacity {
  readonly extension: string;
  readonly summary: string;
  readonly mostDimensions?: number;
  /** Whether the format has no way to tell copies of the container apart. */
  readonly oneContainer?: boolean;
  readonly refuse?: AnyFormat["refuse"];
}

/** Makes a format that never writes what it would refuse. */
export function dataFormat(spec: Capacity & { readonly contents: Writer<string | Uint8Array> }): AnyFormat {
  const { extension, summary, mostDimensions = Infinity } = spec;
  const refuse: AnyFormat["refuse"] = (problem, count) => {
    if (problem.dimension > mostDimensions) {
      return `A ${extension} file holds at most ${mostDimensions} dimensions, not ${problem.dimension}; use .json or .csv.`;
    }
    if (spec.oneContainer && goalOf(problem) === "fewest") {
      const others = problem.dimension === 2 ? ".json, .csv, .dxf" : ".json, .csv";
      return `A ${extension} file holds one container, and the goal fewest uses several; use ${others} or a picture.`;
    }
    return spec.refuse?.(problem, count);
  };
  const write: AnyFormat["write"] = (solution, container) => {
    const refusal = refuse(solution.problem, solution.spheres.length);
    if (refusal) throw new InputError(refusal, "out");
    return spec.contents(solution, container);
  };
  return { extension, summary, refuse, write };
}

/** Makes a format that ends every line. */
export function textFormat({
  lines,
  ...capacity
}: Capacity & { readonly lines: Writer<readonly string[]> }): AnyFormat {
  return dataFormat({ ...capacity, contents: (solution, container) => [...lines(solution, container), ""].join("\n") });
}
