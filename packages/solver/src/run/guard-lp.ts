import type { LinearProgram, LpBackend, LpResult, LpSolver } from "@phipack/core";
import { fault, isRecord } from "@phipack/core/internal";

const statuses: readonly LpResult["status"][] = [
  "optimal",
  "infeasible",
  "unbounded",
  "numerical-failure",
  "too-large",
  "time-limit",
];

/** How a backend's answer breaks the interface, if it does. */
function flawIn(result: unknown, { objective: { length } }: LinearProgram): string | undefined {
  if (result instanceof Promise) {
    // Nobody waits for it, so its failure must not end the process.
    result.catch(() => {});
    return "a promise; `solve` must be synchronous, and only `open` may wait";
  }
  if (!isRecord(result)) return `${String(result)}, where an object with a \`status\` is needed`;
  const { status, x } = result as { status: LpResult["status"]; x?: ArrayLike<number> };
  if (!statuses.includes(status))
    return `the status ${JSON.stringify(status)}, which is none of ${statuses.join(", ")}`;
  if (status !== "optimal") return undefined;
  if (!Array.isArray(x) && !ArrayBuffer.isView(x)) return "`optimal` with no list `x`";
  const values = Array.from(x as ArrayLike<number>);
  if (values.length !== length) return `an \`x\` of ${values.length} numbers for ${length} columns`;
  return values.every(Number.isFinite) ? undefined : "an `x` with an entry that is not a finite number";
}

/** The backend's solver, which throws an `InputError` that names the backend in place of a malformed answer. */
export async function openGuarded(backend: LpBackend): Promise<LpSolver> {
  const refuse = (what: string): never => {
    throw fault("bad-plugin", `The LP backend ${backend.name} ${what}.`, "lp");
  };
  const solver = await backend.open();
  return {
    solve(program, options) {
      if (typeof solver?.solve !== "function") refuse("gave no object with a function `solve` from `open`");
      const result = solver.solve(program, options);
      const flaw = flawIn(result, program);
      return flaw ? refuse(`returned ${flaw}`) : result;
    },
    dispose: () => solver?.dispose?.(),
  };
}
