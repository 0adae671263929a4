import { type AnyProblem, type GoalName, goalNames } from "@phipack/core";
import { byId, field } from "../dom.js";
import { readNumber } from "./errors.js";

type GoalKeys = Pick<AnyProblem, "goal" | "size" | "density">;

const questions: Readonly<Record<GoalName, string>> = {
  smallest: "the smallest container for them all",
  fit: "all of them in this container",
  fill: "as much as this container holds",
  fewest: "all of them in the fewest containers",
};

const chosen = (): GoalName | undefined => (field("goal").value || undefined) as GoalName | undefined;

function showFields(): void {
  field("given-size").disabled = chosen() === "smallest";
  byId("goal-note").hidden = chosen() !== undefined;
}

export function setUpGoal(): void {
  field("goal").append(...goalNames.map((name) => new Option(`${name}: ${questions[name]}`, name)));
  field("goal").addEventListener("change", showFields);
}

export function fillGoal({ goal, size, density }: GoalKeys): void {
  field("goal").value = goal ?? "";
  field("given-size").value = String(size ?? "");
  field("density").value = String(density ?? "");
  showFields();
}

export function readGoal(): GoalKeys {
  const size = field("given-size").disabled ? undefined : readNumber("given-size");
  return { goal: chosen(), size, density: readNumber("density") };
}
