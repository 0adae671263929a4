import type { AnyProblem, GoalName } from "@phipack/core";
import { type Objective, objectives } from "@phipack/core/internal";
import { byId, field } from "../dom.js";
import { impliedGoal } from "../jobs/job.js";
import { currentJob, writeNumber } from "./wording.js";

type GoalKeys = Pick<AnyProblem, "goal" | "size" | "density">;

/** The form has no place for stock, and pins spheres at the radii of its rows. */
const statable = Object.entries(objectives).filter(([, { takesStock, scalesItems }]) => !takesStock && !scalesItems);

const questions: Readonly<Record<string, string>> = {
  "": "Whatever follows from the rest",
  ...Object.fromEntries(statable.map(([name, { summary }]) => [name, `${name}: ${summary}`])),
};

const chosenGoal = (): GoalName | undefined => (field("goal").value || undefined) as GoalName | undefined;

export function chosenObjective(): Objective | undefined {
  const goal = chosenGoal();
  return goal && objectives[goal];
}

function showFields(): void {
  field("given-size").disabled = chosenObjective()?.isSizeFree === true;
  byId("goal-note").hidden = chosenGoal() !== undefined;
  byId("question").hidden = currentJob().fields !== undefined && !currentJob().goals && !chosenGoal();
}

export function setUpGoal(): void {
  field("goal").addEventListener("input", showFields);
}

export function fillGoal(problem: AnyProblem): void {
  const offered = currentJob().goals;
  field("goal").replaceChildren(
    ...Object.entries(offered ?? questions).map(([name, words]) => new Option(words, name)),
  );
  field("goal").value = offered ? impliedGoal(problem) : (problem.goal ?? "");
  writeNumber("given-size", problem.size);
  writeNumber("density", problem.density);
  showFields();
}

export function goalFrom(numberIn: (id: string) => number | undefined): GoalKeys {
  const size = field("given-size").disabled ? undefined : numberIn("given-size");
  return { goal: chosenGoal(), size, density: numberIn("density") };
}
