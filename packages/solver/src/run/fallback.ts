import type { Layout } from "@phipack/core/internal";
import type { Method } from "../methods/method.js";
import type { Incumbent } from "./incumbent.js";

/** About how long it takes to construct and verify a layout, for each sphere. */
const msPerSphere = 0.01;

/** A method's fallback, built as late as it can be, and verified only if the search has nothing as good. */
export class Fallback {
  private readonly method: Method;
  private readonly incumbent: Incumbent;
  private built: { readonly layouts: Layout[] | undefined } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(method: Method, incumbent: Incumbent) {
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
    this.built ??= { layouts: this.firstFeasible() };
    return this.built.layouts;
  }

  private firstFeasible(): Layout[] | undefined {
    for (const proposal of this.method.fallback?.() ?? []) {
      if (!proposal) continue;
      if (proposal.cost >= this.incumbent.cost) break;
      const layouts = proposal.certify();
      if (layouts) return layouts;
    }
    return undefined;
  }
}
