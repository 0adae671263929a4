import type { AnyArrangement, ContainerPlugin } from "@phipack/core";
import { createScene } from "../scene/create-scene.js";
import { mountViewer } from "./mount.js";

export interface Viewer {
  /** Replaces the packing on show. A new packing of the same problem keeps the point of view. */
  show(arrangement: AnyArrangement, container: ContainerPlugin): void;
  dispose(): void;
}

/** Fills an element, which needs a height, with the viewer that `.html` files hold. */
export function createViewer(parent: HTMLElement): Viewer {
  const { show, dispose } = mountViewer(parent);
  return { show: (arrangement, container) => show(createScene(arrangement, container, "screen")), dispose };
}
