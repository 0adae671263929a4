import type { Extent } from "../page/extent.js";
import { fitGrid } from "../page/grid.js";
import { captionHeight } from "../page/labels.js";
import { type Ball, ballsOf, type Scene } from "../scene/scene.js";
import { createCutControl } from "./controls/cut.js";
import { createDetails } from "./controls/details.js";
import { legendItems } from "./controls/legend.js";
import { createPager } from "./controls/pager.js";
import { createPinning, type OnPin } from "./controls/pinning.js";
import { create } from "./dom.js";
import { cellOf } from "./stage/cell.js";
import { createLayers } from "./stage/layers.js";
import { createNavigation } from "./stage/navigation.js";
import { style } from "./style.js";

export interface SceneViewer {
  show(scene: Scene): void;
  dispose(): void;
}

/** Fills the element with a viewer. It draws only when something has changed. */
export function mountViewer(parent: HTMLElement, onPin?: OnPin): SceneViewer {
  let shown: { readonly scene: Scene; readonly balls: readonly Ball[]; readonly cell: Extent } | undefined;
  /** The balls of the container on show, or of them all. */
  let balls: readonly Ball[] = [];
  let isDue = false;
  const redraw = (): void => {
    if (!isDue) requestAnimationFrame(draw);
    isDue = true;
  };

  const stage = create("div", { className: "stage", tabIndex: 0, role: "application" });
  stage.setAttribute("aria-describedby", "keys");
  const cutControl = createCutControl(redraw);
  const showPage = (): void => {
    const bin = pager.read();
    balls = (bin === undefined ? shown?.balls : shown?.balls.filter((ball) => ball.bin === bin)) ?? [];
    redraw();
  };
  const pager = createPager(showPage);
  const contacts = create("input", { type: "checkbox", checked: true });
  const contactsLabel = create("label", {}, contacts, " Contacts");
  const reset = create("button", { type: "button" }, "Reset view");
  const legend = create("div", { className: "legend" });
  const note = create("p");
  const keys = create("p", { id: "keys", className: "keys" });
  const leftOver = create("p", { className: "left-over", tabIndex: 0 });
  const tools = create("div", { className: "tools" }, pager.element, cutControl.element, contactsLabel, reset);
  const host = create("div");
  host.style.height = "100%";
  const body = create("div", { className: "viewer" }, stage, legend, leftOver, tools, note, keys);
  host.attachShadow({ mode: "open" }).append(create("style", {}, style), body);
  parent.append(host);

  const navigation = createNavigation(stage, redraw);
  const layers = createLayers(stage);
  const details = createDetails(stage);
  const updatePinning = onPin && createPinning(stage, details, onPin);
  const resizing = new ResizeObserver(redraw);
  resizing.observe(stage);
  stage.addEventListener("keydown", (event) => {
    if (pager.element.hidden || !/^Page(Up|Down)$/.test(event.key)) return;
    pager.turn(event.key === "PageUp" ? -1 : 1);
    event.preventDefault();
  });
  contacts.addEventListener("input", redraw);
  reset.addEventListener("click", () => shown && navigation.reset(shown.scene));

  function draw(): void {
    isDue = false;
    if (!shown || stage.clientWidth === 0) return;
    const { scene, cell } = shown;
    const bin = pager.read();
    const copies = bin === undefined ? scene.panels.length : 0;
    const grid = copies > 0 ? fitGrid(copies, cell, stage.clientWidth, stage.clientHeight, captionHeight) : undefined;
    const page = { ...navigation.page(grid?.extent ?? cell), grid };
    const withContacts = contacts.checked && scene.contacts.length > 0;
    const [{ camera }, cut] = [navigation, cutControl.read(scene)];
    const snapshot = { scene, cell, balls, page, bin: bin ?? 0, camera, cut, withContacts };
    layers.draw(snapshot);
    details.update(snapshot);
    updatePinning?.(snapshot);
  }

  return {
    show(scene) {
      const { flat, captions } = scene;
      if (shown?.scene.flat !== flat || shown.scene.captions.subject !== captions.subject) navigation.reset(scene);
      const all = ballsOf(scene);
      shown = { scene, balls: all, cell: cellOf(scene, all) };
      pager.offer(scene);
      stage.ariaLabel = [captions.title, ...captions.facts].join("; ");
      cutControl.element.hidden = flat;
      contactsLabel.hidden = scene.contacts.length === 0;
      legend.replaceChildren(...legendItems(scene));
      leftOver.textContent = captions.leftOver.length > 0 ? `Left over: ${captions.leftOver.join(" · ")}` : "";
      note.textContent = captions.projection ?? "";
      keys.textContent =
        flat && onPin
          ? "Drag a circle to pin it; double-click frees it · Keys: N picks, Enter lifts and drops, arrows carry, Delete frees"
          : `Drag or arrows: ${flat ? "move" : "turn"} · Wheel, + or −: zoom · Hover, N or P: details`;
      showPage();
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
