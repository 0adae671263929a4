import type { AnyProblem, GoalName } from "@phipack/core";
import { byId, field } from "../dom.js";
import { impliedGoal } from "../jobs/job.js";
import { currentJob, writeNumber } from "./wording.js";

type GoalKeys = Pick<AnyProblem, "goal" | "size" | "density">;

const questions: Readonly<Record<GoalName | "", string>> = {
  "": "Whatever follows from the rest",
  smallest: "smallest: the least container for them all",
  fit: "fit: all of them in this container",
  fill: "fill: as much as this container holds",
  fewest: "fewest: all of them in the fewest containers",
};

export const chosenGoal = (): GoalName | undefined => (field("goal").value || undefined) as GoalName | undefined;

function showFields(): void {
  field("given-size").disabled = chosenGoal() === "smallest";
  byId("goal-note").hidden = chosenGoal() !== undefined;
  byId("question").hidden = currentJob().fields !== undefined && !currentJob().goals && !chosenGoal();
}

export function setUpGoal(): void {
  field("goal").addEventListener("input", showFields);
}

export function fillGoal(problem: AnyProblem): void {
  const { goals } = currentJob();
  field("goal").replaceChildren(...Object.entries(goals ?? questions).map(([name, words]) => new Option(words, name)));
  field("goal").value = goals ? impliedGoal(problem) : (problem.goal ?? "");
  writeNumber("given-size", problem.size);
  writeNumber("density", problem.density);
  showFields();
}

export function goalFrom(numberIn: (id: string) => number | undefined): GoalKeys {
  const size = field("given-size").disabled ? undefined : numberIn("given-size");
  return { goal: chosenGoal(), size, density: numberIn("density") };
}
