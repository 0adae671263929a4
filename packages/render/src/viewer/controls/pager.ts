import type { Scene } from "../../scene/scene.js";
import { create } from "../dom.js";

export interface Pager {
  readonly element: HTMLElement;
  /** Offers this scene's layouts, and stays on the chosen one if the scene has it. */
  offer(scene: Scene): void;
  /** The one layout to show, or `undefined` for all. */
  read(): number | undefined;
  /** Goes on or back, through the view of them all. */
  turn(step: number): void;
}

export function createPager(onChange: () => void): Pager {
  const choice = create("select", { ariaLabel: "Layout on show" });
  const turn = (step: number): void => {
    choice.selectedIndex = (choice.selectedIndex + step + choice.length) % choice.length;
    onChange();
  };
  const button = (sign: string, name: string, step: number): HTMLElement => {
    const element = create("button", { type: "button", ariaLabel: `${name} layout` }, sign);
    element.addEventListener("click", () => turn(step));
    return element;
  };
  const element = create("div", { className: "pager" }, button("‹", "Previous", -1), choice, button("›", "Next", 1));
  choice.addEventListener("change", onChange);
  return {
    element,
    offer({ panels }) {
      const chosen = choice.selectedIndex;
      const pages = panels.length > 1 ? panels.map(({ names }) => names[0]) : [];
      element.hidden = pages.length === 0;
      choice.length = 0;
      for (const text of [`All ${pages.length} layouts`, ...pages]) choice.add(new Option(text));
      choice.selectedIndex = chosen > 0 && chosen <= pages.length ? chosen : 0;
    },
    read: () => (choice.selectedIndex > 0 ? choice.selectedIndex - 1 : undefined),
    turn,
  };
}
