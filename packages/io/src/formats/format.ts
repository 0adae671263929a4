import type { Format as AnyFormat, Arrangement, ContainerPlugin, PlanFormat, Solution } from "@phipack/core";
import { goalOf } from "@phipack/core";
import { fault, hasOneContainer, objectiveOf, type StatedSolution } from "@phipack/core/internal";

/** A format for problems without goals. Core's `Format` takes every problem, and is one of these too. */
export type Format = AnyFormat<ReturnType<AnyFormat["write"]>, Arrangement & Partial<Solution>>;

type PlanWriter<Contents> = (...given: Parameters<PlanFormat["write"]>) => Contents;

interface Capacity {
  readonly extension: string;
  readonly summary: string;
  readonly mostDimensions?: number;
}

/** A format that holds solid spheres in one container. */
interface PlainCapacity extends Capacity {
  readonly refuse?: AnyFormat["refuse"];
}

type Writer<Contents> = (solution: StatedSolution, container: ContainerPlugin) => Contents;

/** Short enough to stay in the young generation of the heap. */
const chunkLength = 2 ** 16;

/** Makes a format of solid spheres in one container. */
export function dataFormat(spec: PlainCapacity & { readonly contents: Writer<string | Uint8Array> }): PlanFormat {
  const [{ extension, summary }, refuse] = [spec, plainRefusal(spec)];
  return { extension, summary, refuse, write: guarded(refuse, inOneContainer(spec.contents)) };
}

/** Makes a text format of solid spheres in one container. */
export function textFormat(spec: PlainCapacity & { readonly lines: Writer<Iterable<string>> }): PlanFormat {
  return planFormat({ ...spec, lines: inOneContainer(spec.lines) }, plainRefusal(spec));
}

/** Makes a format that ends every line. Its lines are asked for only as they are written. */
export function planFormat(
  spec: Capacity & { readonly lines: PlanWriter<Iterable<string>> },
  refuse: PlanFormat["refuse"] = refusalOf(spec),
): PlanFormat {
  const { extension, summary } = spec;
  const chunks = guarded(refuse, (...given) => inChunks(spec.lines(...given)));
  return {
    extension,
    summary,
    refuse,
    chunks,
    write: (...given: Parameters<typeof chunks>) => [...chunks(...given)].join(""),
  };
}

function refusalOf({ extension, mostDimensions = Infinity }: Capacity): PlanFormat["refuse"] {
  return ({ dimension }) =>
    dimension > mostDimensions
      ? `A ${extension} file holds at most ${mostDimensions} dimensions, not ${dimension}; use .json or .csv.`
      : undefined;
}

function plainRefusal(spec: PlainCapacity): PlanFormat["refuse"] {
  return (problem, count) => {
    const refusal = refusalOf(spec)(problem);
    if (refusal) return refusal;
    const advice = `use ${problem.dimension === 2 ? ".json, .csv, .dxf" : ".json, .csv"} or a picture`;
    if (problem.spheres.some(({ innerDiameter }) => innerDiameter))
      return `A ${spec.extension} file holds solid spheres, not rings; ${advice}.`;
    if (hasOneContainer(problem) && objectiveOf(problem).supply === 1) return spec.refuse?.(problem, count);
    return `A ${spec.extension} file holds one container, and the goal ${goalOf(problem)} uses several; ${advice}.`;
  };
}

/** Only for a format that refuses stock. */
function inOneContainer<Contents>(write: Writer<Contents>): PlanWriter<Contents> {
  return (solution, containers) => write(solution as StatedSolution, [containers].flat()[0]);
}

/** A format never writes what it would refuse. */
function guarded<Contents>(refuse: PlanFormat["refuse"], write: PlanWriter<Contents>): PlanWriter<Contents> {
  return (solution, containers, options) => {
    const refusal = refuse(solution.problem, solution.spheres.length);
    if (refusal) throw fault("unsupported", refusal, "out");
    return write(solution, containers, options);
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
