import { offsetOf, type Spot } from "../../page/page.js";
import { type Ball, isPinnedIn } from "../../scene/scene.js";
import type { Vector } from "../../vector.js";
import { spotOf } from "../dom.js";
import type { Snapshot } from "../stage/layers.js";
import { arrows } from "../stage/navigation.js";
import { pick } from "../stage/pick.js";
import type { Details } from "./details.js";

/** Asks to pin circle `index` of the packing on show at `center` or, without one, to free it. */
export type OnPin = (index: number, center: number[] | undefined) => void;

/** A press that moves fewer pixels than this is a click. */
const slack = 4;

/** The copy of the container nearest to a spot, as the shift from bin 0. */
function nearestCopy({ page }: Snapshot, [x, y]: Spot): Spot {
  const away = ([right, down]: Spot): number => Math.hypot(x - page.x - right, y - page.y - down);
  const copies = Array.from({ length: page.grid?.count ?? 1 }, (_, bin) => offsetOf(page, bin));
  return copies.reduce((best, copy) => (away(copy) < away(best) ? copy : best));
}

/** The problem's coordinates of a place in the picture, no finer than a pixel, and within any periodic cell. */
function centerOf({ scene: { frame, periods }, page }: Snapshot, [x, , y]: Vector): number[] {
  const digits = Math.ceil(-Math.log10(frame.scale / page.zoom));
  return [x, y].map((along, k) => {
    const [exact, period] = [frame.middle[k] + along * frame.scale, periods?.[k]];
    const inCell = period ? exact - period * Math.floor(exact / period) : exact;
    const rounded = Number(`${Math.round(inCell / Number(`1e${-digits}`))}e${-digits}`);
    return period && rounded >= period ? 0 : rounded;
  });
}

/** Lets a circle be carried, by pointer or by keys, and pinned where it is dropped. Call the result on each frame. */
export function createPinning(stage: HTMLElement, details: Details, onPin: OnPin): (snapshot: Snapshot) => void {
  let snapshot: Snapshot | undefined;
  let held: { readonly ball: Ball; readonly from?: Spot; moved?: Ball } | undefined;

  const carry = (right: number, up: number, from: Ball): void => {
    if (!held) return;
    held.moved = { ...from, center: [from.center[0] + right, 0, from.center[2] + up] };
    details.carry(held.moved);
  };
  const letGo = (): void => {
    held = undefined;
    details.carry(undefined);
  };
  const drop = (now: Snapshot, { index, center, bin }: Ball): void => {
    const { zoom, x, y } = now.page;
    const [fromX, fromY] = offsetOf(now.page, bin);
    const [toX, toY] = nearestCopy(now, [x + fromX + zoom * center[0], y + fromY - zoom * center[2]]);
    letGo();
    onPin(
      now.scene.spheres[index].number ?? index,
      centerOf(now, [center[0] + (fromX - toX) / zoom, 0, center[2] - (fromY - toY) / zoom]),
    );
  };
  const ballAt = (event: MouseEvent): Ball | undefined =>
    snapshot?.scene.flat ? pick(snapshot.balls, snapshot.page, snapshot.cut, spotOf(event, stage)) : undefined;
  const free = (ball: Ball | undefined): void => {
    if (snapshot && ball && isPinnedIn(snapshot.scene, ball.index))
      onPin(snapshot.scene.spheres[ball.index].number ?? ball.index, undefined);
  };

  // These listen in the capture phase, before the navigation does, so that the view does not move with the circle.
  const capturing = { capture: true };
  const outer = stage.parentElement as HTMLElement;
  const press = (event: PointerEvent): void => {
    const isPlain = event.isPrimary && event.button === 0 && !event.shiftKey && stage.contains(event.target as Node);
    const isMeant = event.pointerType !== "touch" || stage.matches(":focus");
    const ball = isPlain && isMeant ? ballAt(event) : undefined;
    letGo();
    held = ball && { ball, from: spotOf(event, stage) };
    if (held) stage.setPointerCapture(event.pointerId);
  };
  const drag = (event: PointerEvent): void => {
    if (!held?.from || !snapshot) return;
    event.stopPropagation();
    const [x, y] = spotOf(event, stage).map((along, k) => along - (held?.from?.[k] ?? 0));
    if (held.moved || Math.hypot(x, y) > slack) carry(x / snapshot.page.zoom, -y / snapshot.page.zoom, held.ball);
  };
  const steer = (event: KeyboardEvent): void => {
    if (!snapshot?.scene.flat || event.target !== stage || event.ctrlKey || event.metaKey || event.altKey) return;
    const [chosen, arrow] = [details.chosen(), arrows[event.key]];
    const isEnter = event.key === "Enter" || event.key === " ";
    if (held?.moved && isEnter) drop(snapshot, held.moved);
    else if (held?.moved && arrow) {
      const step = (event.shiftKey ? 1 : 10) / snapshot.page.zoom;
      carry(-step * arrow[0], step * arrow[1], held.moved);
    } else if (held && event.key === "Escape") letGo();
    else if (chosen && isEnter) {
      held = { ball: chosen };
      carry(0, 0, chosen);
    } else if (event.key === "Delete" || event.key === "Backspace") free(chosen);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  outer.addEventListener("pointerdown", press, capturing);
  outer.addEventListener("pointermove", drag, capturing);
  outer.addEventListener("keydown", steer, capturing);
  stage.addEventListener("pointerup", () =>
    snapshot && held?.from && held.moved ? drop(snapshot, held.moved) : letGo(),
  );
  stage.addEventListener("pointercancel", letGo);
  stage.addEventListener("blur", letGo);
  stage.addEventListener("dblclick", (event) => free(ballAt(event)));
  return (next) => {
    snapshot = next;
  };
}
