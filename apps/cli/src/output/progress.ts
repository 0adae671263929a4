import type { Containers, Order, OrderAnswer } from "@phipack/core";
import { formatNumber, plural, summarize } from "@phipack/core/internal";
import type { Preview } from "@phipack/solver";
import type { ProgressEvent } from "phipack";
import { startedAt } from "../process/clock.js";
import { inFlags } from "../process/notices.js";
import { clearStatus, hasLiveLine, say, showStatus } from "../process/terminal.js";

const refreshMs = 200;
/** With no terminal, a run of this many spheres logs its progress: after a second, and then ever more rarely. */
const leastLogged = 10_000;
const longestSilenceMs = 30_000;

/** Follows a run: it reports warnings, and keeps a live line on a terminal. */
export class Progress {
  best: OrderAnswer | undefined;
  /** The best solution in words. It is worked out only when it is shown, since a large one takes time. */
  private brief: string | undefined;
  private restarts = 0;
  private readonly warnings = new Set<string>();
  private readonly timer: NodeJS.Timeout;

  constructor(containers: Containers, { problem, count }: Preview<Order>) {
    let nextLogMs = count >= leastLogged && !hasLiveLine() ? 1000 : Infinity;
    this.timer = setInterval(() => {
      const elapsedMs = Date.now() - startedAt;
      if (elapsedMs < nextLogMs) return hasLiveLine() ? showStatus(this.line(containers, problem)) : undefined;
      say(this.line(containers, problem));
      nextLogMs = elapsedMs + Math.min(elapsedMs, longestSilenceMs);
    }, refreshMs);
  }

  note(event: ProgressEvent<OrderAnswer>): void {
    if (event.type === "improved") [this.best, this.brief] = [event.solution, undefined];
    else if (event.type === "start-finished") this.restarts++;
    else if (event.isNote) say(`note: ${inFlags(event)}`);
    else this.warn(inFlags(event));
  }

  stop(): void {
    clearInterval(this.timer);
    clearStatus();
  }

  /** Every restart may bring the same warning, so it is not repeated within a minute. */
  private warn(message: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    setTimeout(() => this.warnings.delete(message), 60_000).unref();
    say(`warning: ${message}`);
  }

  private line(containers: Containers, asked: Order): string {
    const { best, restarts } = this;
    if (best) this.brief ??= summarize(best, containers, {}, asked).brief;
    const found = best ? `${this.brief}, density ${formatNumber(best.density, "nearest", 4)}` : "no packing yet";
    return `${((Date.now() - startedAt) / 1000).toFixed(1)} s: ${found}${restarts > 0 ? `, ${plural(restarts, "restart")} done` : ""}`;
  }
}
