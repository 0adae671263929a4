import { findPlugin, isInputError, type Plugin, parseProblem } from "@phipack/core";
import { type StartJob, version } from "@phipack/solver";
import { fromWire, type Ticket } from "../protocol.js";

/** Why this worker cannot run the ticket, though another might. */
export function refusalOf(ticket: Ticket, plugins: readonly Plugin[]): string | undefined {
  // Only the same release is sure to give the packing that a local run would.
  if (ticket.version !== version) return `it has phipack ${version}, and the run needs ${ticket.version}.`;
  try {
    const { problem, strategy, lp } = ticket.job;
    findPlugin(plugins, "container", parseProblem(problem).container.type);
    if (findPlugin(plugins, "strategy", strategy).usesLp) findPlugin(plugins, "lp", lp);
    return undefined;
  } catch (error) {
    return isInputError(error) ? `it may lack a --plugin. ${error.message}` : "it cannot read the job.";
  }
}

/** The ticket's start, for a worker whose clock is `skewMs` ahead of the coordinator's. */
export function startOf({ job }: Ticket, skewMs: number): StartJob {
  const { deadline, initial } = job;
  return {
    ...job,
    deadline: deadline === undefined ? undefined : deadline + skewMs,
    initial: initial && fromWire(initial),
  };
}
