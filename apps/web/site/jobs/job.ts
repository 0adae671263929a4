import { type AnyProblem, findPlugin, type GoalName, goalOf } from "@phipack/core";
import { defaultSizeOf } from "@phipack/core/internal";
import { builtins } from "phipack";

/** What a job calls a field. With a `factor`, the field shows that multiple of the problem's number, as a bore does. */
export interface Term {
  readonly label: string;
  readonly factor?: number;
}

/** One use of the form: the fields that it shows, and its words for them. */
export interface Job {
  /** Names it in a link, and its files in `problems/` and `samples/`. */
  readonly id: string;
  readonly title: string;
  /** For a narrow screen. */
  readonly shortTitle: string;
  readonly question: string;
  /** By the id of each field. A job without any shows them all, in the form's own words. */
  readonly fields?: Readonly<Record<string, Term>>;
  /** The goals on offer. Without them, the goal follows from the rest. */
  readonly goals?: Readonly<Partial<Record<GoalName, string>>>;
  readonly shapes?: readonly string[];
  readonly dimension?: number;
  /** Whether the gap to the wall holds at the lid too, as at the far edge of a sheet. */
  readonly lidIsWall?: boolean;
  /** What is packed, and into what, in the singular. */
  readonly item?: string;
  readonly bin?: string;
  /** The download on offer first. */
  readonly extension: string;
}

/** A rectangle or a drawn container has a size of 1 unless the problem says otherwise. */
export function impliedGoal(problem: AnyProblem): GoalName {
  const plugin = findPlugin(builtins, "container", problem.container.type);
  return goalOf({ ...problem, size: problem.size ?? defaultSizeOf(plugin) });
}

/** Whether the job's fields can state this problem. */
export function suits({ shapes, dimension, goals, lidIsWall }: Job, problem: AnyProblem): boolean {
  const { wall = 0, lid = 0 } = problem.clearance ?? {};
  return (
    (shapes?.includes(problem.container.type) ?? true) &&
    (dimension ?? problem.dimension) === problem.dimension &&
    (!goals || impliedGoal(problem) in goals) &&
    (!lidIsWall || lid === wall)
  );
}
