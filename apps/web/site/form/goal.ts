import { type AnyProblem, type GoalName, goals } from "@phipack/core";
import type { Aim } from "@phipack/core/internal";
import { byId, field } from "../dom.js";
import { impliedGoal } from "../jobs/job.js";
import { currentJob, writeNumber } from "./wording.js";

type GoalKeys = Pick<AnyProblem, "goal" | "size" | "density">;

const phrases: Readonly<Record<Aim, string>> = {
  size: "the least container for them all",
  layout: "all of them in this container",
  value: "as much as this container holds",
  bins: "all of them in the fewest containers",
};

const questions: Readonly<Record<string, string>> = {
  "": "Whatever follows from the rest",
  ...Object.fromEntries(Object.entries(goals).map(([name, { aim }]) => [name, `${name}: ${phrases[aim]}`])),
};

const chosenGoal = (): GoalName | undefined => (field("goal").value || undefined) as GoalName | undefined;

export function chosenAim(): Aim | undefined {
  const goal = chosenGoal();
  return goal && goals[goal].aim;
}

function showFields(): void {
  field("given-size").disabled = chosenAim() === "size";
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
