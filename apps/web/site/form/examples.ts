import { type AnyProblem, expandSpheres } from "@phipack/core";
import { type PaperExample, paperExamples } from "phipack";
import { byId, create, field } from "../dom.js";

const meaning = ({ name: _, unit: __, ...problem }: AnyProblem): string =>
  JSON.stringify(problem, (_key, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

export const exampleNamed = (name: string | undefined): PaperExample | undefined =>
  paperExamples.find(({ problem }) => problem.name === name);

/** The paper's example, if the problem is still that one. */
export function exampleOf(problem: AnyProblem | undefined): PaperExample | undefined {
  const example = exampleNamed(problem?.name);
  return problem && example && meaning(example.problem) === meaning(problem) ? example : undefined;
}

export function showExample(example: PaperExample | undefined): void {
  const caveat = example?.comparable ? "" : " Its statement is in doubt, so that may be for another problem.";
  field("example").value = example?.problem.name ?? "";
  byId("example-note").textContent = example
    ? `The paper reports a height of ${example.height}, found in ${example.minutes} minutes.${caveat}`
    : "";
}

export function setUpExamples(onChoice: (problem: AnyProblem) => void): void {
  const options = paperExamples.map(({ problem }, at) => {
    const count = `${expandSpheres(problem).length} ${problem.dimension === 2 ? "circles" : "spheres"}`;
    return new Option(`${at + 1}: ${count}, ${problem.dimension}D, p = ${problem.container.p}`, problem.name);
  });
  field("example").append(create("option", { value: "", disabled: true }, "Your own problem"), ...options);
  field("example").addEventListener("input", (event) => {
    event.stopPropagation();
    onChoice((exampleNamed(field("example").value) as PaperExample).problem);
  });
}
