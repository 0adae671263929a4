import { type Arrangement, type ContainerPlugin, InputError, type Problem, type Solution } from "@phipack/core";

/** A kind of output file. */
export interface Format {
  /** With its dot, in lower case. */
  readonly extension: string;
  readonly summary: string;
  /** Why this format cannot hold a packing of the problem, if it cannot. */
  refuse(problem: Problem): string | undefined;
  write(
    solution: Arrangement & Partial<Solution>,
    container: ContainerPlugin,
    options?: { readonly contacts?: boolean },
  ): string | Uint8Array | Promise<string | Uint8Array>;
}

interface TextFormat {
  readonly extension: string;
  readonly summary: string;
  readonly mostDimensions?: number;
  refuse?(problem: Problem): string | undefined;
  lines(solution: Arrangement & Partial<Solution>, container: ContainerPlugin): readonly string[];
}

/** Makes a format that ends every line, and never writes what it would refuse. */
export function textFormat({ extension, summary, mostDimensions = Infinity, ...text }: TextFormat): Format {
  const refuse = (problem: Problem): string | undefined =>
    problem.dimension > mostDimensions
      ? `A ${extension} file holds at most ${mostDimensions} dimensions, not ${problem.dimension}; use .json or .csv.`
      : text.refuse?.(problem);
  const write: Format["write"] = (solution, container) => {
    const refusal = refuse(solution.problem);
    if (refusal) throw new InputError(refusal, "out");
    return `${text.lines(solution, container).join("\n")}\n`;
  };
  return { extension, summary, refuse, write };
}
