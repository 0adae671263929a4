import type { Instance, Packing } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { type Heuristic, packGrowing, packTangent } from "../construct/all-items.js";
import type { Method } from "../methods/method.js";
import type { Incumbent } from "./incumbent.js";

/** About how long it takes to construct and verify a layout, for each sphere. */
const msPerSphere = 0.01;

/** The first of a heuristic's layouts that is feasible, if it costs less than the ceiling. */
export function firstFeasible(method: Method, heuristic: Heuristic, ceiling: number): Layout[] | undefined {
  for (const proposal of method.layOut?.(heuristic) ?? []) {
    if (!proposal) continue;
    if (proposal.cost >= ceiling) break;
    const layouts = proposal.certify();
    if (layouts) return layouts;
  }
  return undefined;
}

/** Shelves, or tangent placement where that is tighter. */
function* packEitherWay(instance: Instance): Generator<Packing> {
  const placed = packTangent(instance);
  for (const shelved of packGrowing(instance)) {
    while (placed.length > 0 && placed[0].size <= shelved.size) yield placed.shift() as Packing;
    yield shelved;
  }
  yield* placed;
}

/** A method's fallback, built as late as it can be, and verified only if the search has nothing as good. */
export class Fallback {
  private readonly method: Method;
  private readonly incumbent: Incumbent;
  private readonly mayPlace: boolean;
  private built: { readonly layouts: Layout[] | undefined } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** It `mayPlace` by tangent placement unless the run has begun with that. */
  constructor(method: Method, incumbent: Incumbent, mayPlace: boolean) {
    this.mayPlace = mayPlace;
    this.method = method;
    this.incumbent = incumbent;
  }

  /** Sees that it is ready by then. */
  prepareBy(deadline: number): void {
    const wait = deadline - msPerSphere * this.method.count - Date.now();
    this.timer = setTimeout(() => this.build(), Math.min(Math.max(wait, 0), 2 ** 31 - 1));
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  build(): Layout[] | undefined {
    const { method, incumbent } = this;
    // Tangent placement would often hide what a simple strategy has found, so it serves only where there is nothing.
    const heuristic = this.mayPlace && !incumbent.best ? packEitherWay : packGrowing;
    this.built ??= { layouts: firstFeasible(method, heuristic, incumbent.cost) };
    return this.built.layouts;
  }
}
