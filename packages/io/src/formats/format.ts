import type { Format as AnyFormat, Arrangement, Solution } from "@phipack/core";
import { fault, objectiveOf } from "@phipack/core/internal";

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

/** Short enough to stay in the young generation of the heap. */
const chunkLength = 2 ** 16;

/** Makes a format that never writes what it would refuse. */
export function dataFormat(spec: Capacity & { readonly contents: Writer<string | Uint8Array> }): AnyFormat {
  const { extension, summary } = spec;
  return { extension, summary, refuse: refusalOf(spec), write: guarded(spec, spec.contents) };
}

/** Makes a format that ends every line. Its lines are asked for only as they are written. */
export function textFormat(spec: Capacity & { readonly lines: Writer<Iterable<string>> }): AnyFormat {
  const chunks = guarded(spec, (solution, container) => inChunks(spec.lines(solution, container)));
  return { ...dataFormat({ ...spec, contents: (...given) => [...chunks(...given)].join("") }), chunks };
}

function refusalOf(spec: Capacity): AnyFormat["refuse"] {
  const { extension, mostDimensions = Infinity } = spec;
  return (problem, count) => {
    if (problem.dimension > mostDimensions) {
      return `A ${extension} file holds at most ${mostDimensions} dimensions, not ${problem.dimension}; use .json or .csv.`;
    }
    if (spec.oneContainer && problem.goal && objectiveOf(problem).supply > 1) {
      const others = problem.dimension === 2 ? ".json, .csv, .dxf" : ".json, .csv";
      return `A ${extension} file holds one container, and the goal ${problem.goal} uses several; use ${others} or a picture.`;
    }
    return spec.refuse?.(problem, count);
  };
}

function guarded<Contents>(spec: Capacity, write: Writer<Contents>): Writer<Contents> {
  return (solution, container) => {
    const refusal = refusalOf(spec)(solution.problem, solution.spheres.length);
    if (refusal) throw fault("unsupported", refusal, "out");
    return write(solution, container);
  };
}

function* inChunks(lines: Iterable<string>): Generator<string> {
  let [held, length]: [string[], number] = [[], 0];
  for (const line of lines) {
    held.push(line);
    length += line.length;
    if (length < chunkLength) continue;
    yield `${held.join("\n")}\n`;
    [held, length] = [[], 0];
  }
  if (held.length > 0) yield `${held.join("\n")}\n`;
}

/** A line for each item, made when it is asked for. */
export function* each<Item>(items: readonly Item[], line: (item: Item, at: number) => string): Generator<string> {
  for (let at = 0; at < items.length; at++) yield line(items[at], at);
}
