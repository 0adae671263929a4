import type { Extent } from "../page/extent.js";
import { type Ball, ballsOf, type Scene } from "../scene/scene.js";
import { createCutControl } from "./controls/cut.js";
import { createDetails } from "./controls/details.js";
import { legendItems } from "./controls/legend.js";
import { make } from "./dom.js";
import { arrange, cellOf } from "./stage/arrange.js";
import { createLayers } from "./stage/layers.js";
import { createNavigation } from "./stage/navigation.js";
import { style } from "./style.js";

export interface SceneViewer {
  show(scene: Scene): void;
  dispose(): void;
}

/** Fills the element with a viewer. It draws only when something has changed. */
export function mountViewer(parent: HTMLElement): SceneViewer {
  let shown: { readonly scene: Scene; readonly balls: readonly Ball[]; readonly cell: Extent } | undefined;
  let isDue = false;
  const redraw = (): void => {
    if (!isDue) requestAnimationFrame(draw);
    isDue = true;
  };

  const stage = make("div", { class: "stage", tabindex: "0", role: "application", "aria-describedby": "keys" });
  const cutControl = createCutControl(redraw);
  const contacts = make("input", { type: "checkbox", checked: "" });
  const contactsLabel = make("label", {}, contacts, " Contacts");
  const reset = make("button", { type: "button" }, "Reset view");
  const [legend, note, keys] = [make("div", { class: "legend" }), make("p"), make("p", { id: "keys", class: "keys" })];
  const leftOver = make("p", { class: "left-over", tabindex: "0" });
  const tools = make("div", { class: "tools" }, cutControl.element, contactsLabel, reset);
  const host = make("div");
  host.style.height = "100%";
  const body = make("div", { class: "viewer" }, stage, legend, leftOver, tools, note, keys);
  host.attachShadow({ mode: "open" }).append(make("style", {}, style), body);
  parent.append(host);

  const navigation = createNavigation(stage, redraw);
  const layers = createLayers(stage);
  const updateDetails = createDetails(stage);
  const resizing = new ResizeObserver(redraw);
  resizing.observe(stage);
  contacts.addEventListener("input", redraw);
  reset.addEventListener("click", () => shown && navigation.reset(shown.scene));

  function draw(): void {
    isDue = false;
    if (!shown || stage.clientWidth === 0) return;
    const { scene, cell } = shown;
    const { grid, extent } = arrange(scene, cell, stage);
    const page = { ...navigation.page(extent), grid };
    const withContacts = contacts.checked && scene.contacts.length > 0;
    const sight = { ...shown, page, camera: navigation.camera, cut: cutControl.read(scene), withContacts };
    layers.draw(sight);
    updateDetails(sight);
  }

  return {
    show(scene) {
      const { flat, captions } = scene;
      if (shown?.scene.flat !== flat || shown.scene.captions.subject !== captions.subject) navigation.reset(scene);
      const balls = ballsOf(scene);
      shown = { scene, balls, cell: cellOf(scene, balls) };
      stage.ariaLabel = [captions.title, ...captions.facts].join("; ");
      cutControl.element.hidden = flat;
      contactsLabel.hidden = scene.contacts.length === 0;
      legend.replaceChildren(...legendItems(scene));
      leftOver.textContent = captions.leftOver.length > 0 ? `Left over: ${captions.leftOver.join(" · ")}` : "";
      note.textContent = captions.projection ?? "";
      keys.textContent = `Drag or arrows: ${flat ? "move" : "turn"} · Wheel, + or −: zoom · Hover, N or P: details`;
      redraw();
    },
    dispose() {
      shown = undefined;
      resizing.disconnect();
      navigation.dispose();
      layers.dispose();
      host.remove();
    },
  };
}
