import { expandSpheres } from "@phipack/core";
import { type PaperExample, type Problem, paperExamples } from "phipack";
import { byId, create, field } from "../dom.js";
import { fillForm } from "./problem.js";

interface Preset {
  readonly problem: Problem;
  readonly title: string;
  readonly note: string;
  readonly paper?: PaperExample;
}

const cableBundle: Preset = {
  title: "Cable bundle: 22 wires in a round sheath",
  note: "How thin can the cable be? The result gives its diameter.",
  problem: {
    name: "cable-bundle",
    unit: "mm",
    dimension: 2,
    container: { type: "ball" },
    spheres: [
      { diameter: 4.9, count: 2, label: "coax" },
      { diameter: 3.6, count: 4, label: "power" },
      { diameter: 2.4, count: 6, label: "data" },
      { diameter: 1.6, count: 10, label: "signal" },
    ],
  },
};

const fromPaper = paperExamples.map((paper, at): Preset => {
  const { problem, height, minutes, comparable } = paper;
  const count = `${expandSpheres(problem).length} ${problem.dimension === 2 ? "circles" : "spheres"}`;
  const caveat = comparable ? "" : " Its statement is incomplete or inconsistent, so that may be for another problem.";
  return {
    title: `Example ${at + 1}: ${count}, ${problem.dimension}D, p = ${problem.container.p}`,
    note: `Stoyan et al. (2024) report a height of ${height}, found in ${minutes} minutes.${caveat}`,
    problem,
    paper,
  };
});

const first = "stoyan-05";

function chosen(): Preset | undefined {
  return [cableBundle, ...fromPaper].find(({ problem }) => problem.name === field("preset").value);
}

/** The paper's result, while the form holds its problem unchanged. */
export const paperResult = (): PaperExample | undefined => chosen()?.paper;

/** Marks the problem as the user's own, so that it no longer bears the example's name or is compared with it. */
export function leavePreset(): void {
  if (field("name").value === chosen()?.problem.name) field("name").value = "";
  field("preset").value = "";
  byId("preset-note").textContent = "";
}

export function setUpPresets(onChoice: () => void): void {
  const option = ({ title, problem }: Preset): HTMLOptionElement => new Option(title, problem.name);
  const show = (): void => {
    const preset = chosen() as Preset;
    fillForm(preset.problem);
    byId("preset-note").textContent = preset.note;
    onChoice();
  };
  field("preset").append(
    create("option", { value: "", disabled: true }, "Your own problem"),
    option(cableBundle),
    create("optgroup", { label: "Paraboloids from the paper" }, ...fromPaper.map(option)),
  );
  field("preset").value = first;
  field("preset").addEventListener("change", show);
  show();
}
