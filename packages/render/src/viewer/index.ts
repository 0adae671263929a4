import type { AnyArrangement, ContainerPlugin } from "@phipack/core";
import { summarize, summarizePlan } from "@phipack/core/internal";
import { createScene } from "../scene/create-scene.js";
import { mountViewer } from "./mount.js";

export interface Viewer {
  /** Replaces the packing on show. A new packing of the same problem keeps the point of view. */
  show(arrangement: AnyArrangement, container: ContainerPlugin): void;
  dispose(): void;
}

export interface ViewerOptions {
  /**
   * Lets circles be dragged in 2D, or carried with the keys. It hears where circle `index` of the arrangement was dropped
   * or, with no `center`, that this pinned circle is to be freed. The viewer itself changes nothing.
   */
  readonly onPin?: (index: number, center: number[] | undefined) => void;
}

/** Fills an element, which needs a height, with the viewer that `.html` files hold. */
export function createViewer(parent: HTMLElement, { onPin }: ViewerOptions = {}): Viewer {
  const { show, dispose } = mountViewer(parent, onPin);
  return {
    show(arrangement, container) {
      const summary = summarize(arrangement, container);
      show(createScene(summary, summarizePlan(summary), "screen"));
    },
    dispose,
  };
}
