import {
  findPlugin,
  type LinearProgram,
  type LpBackend,
  type LpResult,
  type LpSolver,
  type Plugin,
  type Strategy,
} from "@phipack/core";
import { fault, isRecord } from "@phipack/core/internal";

const statuses: readonly LpResult["status"][] = [
  "optimal",
  "infeasible",
  "unbounded",
  "numerical-failure",
  "too-large",
  "time-limit",
];

export const defaultLp = "highs";

type LpUser = Pick<Strategy, "usesLp">;

/** The backend that a restart opens. A method does without the default one, if that is not among the plugins. */
export function backendFor(
  plugins: readonly Plugin[],
  name: string,
  strategy: LpUser,
  method: LpUser,
): LpBackend | undefined {
  const isAtHand = name !== defaultLp || plugins.some((plugin) => plugin.kind === "lp" && plugin.name === name);
  return strategy.usesLp || (method.usesLp && isAtHand) ? findPlugin(plugins, "lp", name) : undefined;
}

/** How a backend's answer breaks the interface, if it does. */
function flawIn(result: unknown, { objective, rowLower }: LinearProgram): string | undefined {
  if (result instanceof Promise) {
    // Nobody waits for it, so its failure must not end the process.
    result.catch(() => {});
    return "a promise; `solve` must be synchronous, and only `open` may wait";
  }
  if (!isRecord(result)) return `${String(result)}, where an object with a \`status\` is needed`;
  const { status, x, duals } = result as { status: LpResult["status"]; x?: unknown; duals?: unknown };
  if (!statuses.includes(status))
    return `the status ${JSON.stringify(status)}, which is none of ${statuses.join(", ")}`;
  if (status !== "optimal") return undefined;
  if (!Array.isArray(x) && !ArrayBuffer.isView(x)) return "`optimal` with no list `x`";
  return (
    flawInList(x, "an `x`", objective.length, "columns") ??
    (duals ? flawInList(duals, "`duals`", rowLower.length, "rows") : undefined)
  );
}

function flawInList(list: unknown, name: string, length: number, what: string): string | undefined {
  const values = Array.from(list as ArrayLike<number>);
  if (values.length !== length) return `${name} of ${values.length} numbers for ${length} ${what}`;
  return values.every(Number.isFinite) ? undefined : `${name} with an entry that is not a finite number`;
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
    solveWhole(program, options) {
      const x = solver?.solveWhole?.(program, options);
      const flaw = x && flawIn(x instanceof Promise ? x : { status: "optimal", x }, program);
      return flaw ? refuse(`returned ${flaw}, from \`solveWhole\``) : x;
    },
    dispose: () => solver?.dispose?.(),
  };
}

/** The same for a method that can do without. A backend that throws is reported once, and then fails every program. */
export async function openOptional(backend: LpBackend, warn: (message: string) => void): Promise<LpSolver | undefined> {
  let failure: string | undefined;
  const giveUp = (error: unknown): undefined => {
    failure = error instanceof Error ? error.message : String(error);
    warn(`The run goes on without the LP backend ${backend.name}, which failed: ${failure}`);
    return undefined;
  };
  const attempt = <Value>(step: () => Value): Value | undefined => {
    try {
      return failure === undefined ? step() : undefined;
    } catch (error) {
      return giveUp(error);
    }
  };
  const solver = await openGuarded(backend).catch(giveUp);
  return (
    solver && {
      solve: (...given) =>
        attempt(() => solver.solve(...given)) ?? { status: "numerical-failure", message: `${failure}` },
      solveWhole: (...given) => attempt(() => solver.solveWhole?.(...given)),
      dispose: solver.dispose,
    }
  );
}
