import { formatNumber } from "@phipack/core/internal";
import { discOf, type Spot } from "../../page/page.js";
import { type Ball, isPinnedIn } from "../../scene/scene.js";
import { formatMeasure } from "../../words/captions.js";
import { create, spotOf } from "../dom.js";
import type { Snapshot } from "../stage/layers.js";
import { pick } from "../stage/pick.js";

function describe({ scene }: Snapshot, { index, bin, isImage }: Ball): HTMLElement[] {
  const { captions, frame } = scene;
  const { label, radius, center, hole, number = index } = scene.spheres[index];
  const coordinates = center.map((value) =>
    formatNumber(Math.abs(value) < 1e-10 * frame.scale ? 0 : value, "nearest", 5),
  );
  const place = [
    ...(isImage ? ["an image of it"] : []),
    ...(isPinnedIn(scene, index) ? ["pinned"] : []),
    ...(scene.panels.length > 0 ? [`in layout ${bin + 1}`] : []),
  ];
  return [
    create("strong", {}, `${hole ? "Ring" : scene.flat ? "Circle" : "Sphere"} ${number}${label ? `: ${label}` : ""}`),
    create("div", {}, `${captions.measure} ${formatMeasure(captions, radius)}${captions.unit}`),
    ...(hole ? [create("div", {}, `bore ${formatNumber(2 * hole)}${captions.unit}`)] : []),
    create("div", {}, `centre (${coordinates.join(", ")})`),
    ...(place.length > 0 ? [create("div", {}, place.join(", ").replace(", in", " in"))] : []),
  ];
}

export interface Details {
  /** Call it on each frame. */
  update(snapshot: Snapshot): void;
  chosen(): Ball | undefined;
  /** Marks a circle that is on its way to be pinned, until it is called without one. */
  carry(ball: Ball | undefined): void;
}

/** Describes the sphere under the pointer, or the one reached with N and P. */
export function createDetails(stage: HTMLElement): Details {
  const ring = create("div", { className: "ring", hidden: true });
  const tip = create("div", { className: "tip", role: "tooltip", ariaLive: "polite", hidden: true });
  stage.append(ring, tip);
  let snapshot: Snapshot | undefined;
  let target: Spot | number | undefined;

  let carried: Ball | undefined;

  const chosen = (): Ball | undefined => {
    if (!snapshot || target === undefined) return undefined;
    const { balls, page, cut } = snapshot;
    return typeof target === "number" ? balls.at(target % balls.length) : pick(balls, page, cut, target);
  };
  const update = (): void => {
    if (!snapshot) return;
    const { page } = snapshot;
    const ball = carried ?? chosen();
    ring.classList.toggle("carried", carried !== undefined);
    ring.hidden = tip.hidden = !ball;
    if (!ball) return;
    const { x, y } = discOf(ball, page);
    const r = Math.max(3, ball.radius * page.zoom);
    ring.style.cssText = `left: ${x - r}px; top: ${y - r}px; width: ${2 * r}px; height: ${2 * r}px`;
    tip.replaceChildren(...(carried ? ["Drop it, or press Enter, to pin it here"] : describe(snapshot, ball)));
    const [atX, atY] = typeof target === "object" && !carried ? target : [x, carried ? y + r : y];
    const left = Math.min(atX + 14, stage.clientWidth - tip.offsetWidth - 4);
    const top = atY + 18 + tip.offsetHeight < stage.clientHeight ? atY + 18 : atY - 12 - tip.offsetHeight;
    tip.style.translate = `${Math.max(4, left)}px ${Math.max(4, top)}px`;
  };
  const aim = (next: typeof target): void => {
    target = next;
    update();
  };
  stage.addEventListener("pointermove", (event) => aim(event.buttons === 0 ? spotOf(event, stage) : undefined));
  stage.addEventListener("pointerdown", (event) => aim(spotOf(event, stage)));
  // A finger leaves whenever it is lifted, and its sphere should stay described.
  stage.addEventListener("pointerleave", (event) => aim(event.pointerType === "touch" ? target : undefined));
  stage.addEventListener("keydown", ({ key }) => {
    if (key === "n") aim(typeof target === "number" ? target + 1 : 0);
    if (key === "p") aim(typeof target === "number" ? target - 1 : -1);
    if (key === "Escape") aim(undefined);
  });
  return {
    update(next) {
      snapshot = next;
      update();
    },
    chosen,
    carry(ball) {
      carried = ball;
      update();
    },
  };
}
