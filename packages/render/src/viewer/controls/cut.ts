import { formatNumber } from "@phipack/core/internal";
import { shown } from "../../scene/frame.js";
import type { Scene } from "../../scene/scene.js";
import type { Vector } from "../../vector.js";
import { create } from "../dom.js";

/** What lies beyond `normal·x = offset` is cut away. */
export interface Cut {
  readonly normal: Vector;
  readonly offset: number;
  readonly isOn: boolean;
}

export interface CutControl {
  readonly element: HTMLElement;
  /** The cut that the controls describe. Also writes its position beside them. */
  read(scene: Scene): Cut;
}

/** Each cuts from the side that the first view looks at. */
const directions: readonly { name: string; axis: number; normal: Vector }[] = [
  { name: "front", axis: 1, normal: [0, -1, 0] },
  { name: "side", axis: 0, normal: [1, 0, 0] },
  { name: "top", axis: 2, normal: [0, 0, 1] },
];

export function createCutControl(onChange: () => void): CutControl {
  const from = create("select", {}, ...directions.map(({ name }) => create("option", {}, name)));
  const depth = create("input", { type: "range", max: "100", value: "0", ariaLabel: "Depth of the cut" });
  const position = create("output");
  const element = create("div", { className: "cut" }, create("label", {}, "Cut from ", from), depth, position);
  element.addEventListener("input", onChange);
  return {
    element,
    read({ flat, frame }) {
      const { axis, normal } = directions[from.selectedIndex];
      const isOn = !flat && depth.valueAsNumber > 0;
      const offset = isOn ? frame.half[axis] * (1 - depth.valueAsNumber / 50) : 1e6;
      const coordinate = shown(frame.middle)[axis] + normal[axis] * offset * frame.scale;
      position.value = isOn ? `at ${formatNumber(coordinate, "nearest", 4)}` : "";
      return { normal, offset, isOn };
    },
  };
}
