import { MOUSE, OrthographicCamera, TOUCH } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Extent } from "../../page/extent.js";
import type { Page } from "../../page/page.js";
import { firstView, type Scene } from "../../scene/scene.js";
import { dot, times, type Vector } from "../../vector.js";

export interface Navigation {
  readonly camera: OrthographicCamera;
  reset(scene: Scene): void;
  /** Fits the camera to the stage, so that this extent fills it before any zooming, and says where things land. */
  page(extent: Extent): Page;
  dispose(): void;
}

const distance = 10;
const padding = 14;
/** How each arrow key moves the picture: to the right, and down. */
export const arrows: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function steer(controls: OrbitControls, event: KeyboardEvent, reset: () => void): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = arrows[event.key];
  if (arrow && (event.shiftKey || !controls.enableRotate)) controls.pan(30 * arrow[0], 30 * arrow[1]);
  else if (arrow?.[0]) controls.rotateLeft(0.15 * arrow[0]);
  else if (arrow) controls.rotateUp(0.15 * arrow[1]);
  else if (event.key === "+" || event.key === "=") controls.dollyIn(0.8);
  else if (event.key === "-") controls.dollyOut(0.8);
  else if (event.key === "0") reset();
  else return;
  event.preventDefault();
}

/** Orbit, pan and zoom, by pointer and by keyboard. */
export function createNavigation(stage: HTMLElement, onChange: () => void): Navigation {
  const camera = new OrthographicCamera(-1, 1, 1, -1, 0, 2 * distance);
  camera.up.set(0, 0, 1);
  const controls = new OrbitControls(camera, stage);
  Object.assign(controls, { zoomToCursor: true, minZoom: 0.25, maxZoom: 1000 });
  controls.addEventListener("change", onChange);
  stage.addEventListener("keydown", (event) => steer(controls, event, () => controls.reset()));

  return {
    camera,
    reset(scene) {
      controls.enableRotate = !scene.flat;
      controls.mouseButtons.LEFT = scene.flat ? MOUSE.PAN : MOUSE.ROTATE;
      controls.touches.ONE = scene.flat ? TOUCH.PAN : TOUCH.ROTATE;
      controls.position0.set(...times(firstView(scene).toward, distance));
      controls.reset();
    },
    page(extent) {
      const { clientWidth: width, clientHeight: height } = stage;
      const fit = Math.min(
        Math.max(1, width - 2 * padding) / (extent.right - extent.left),
        Math.max(1, height - 2 * padding) / (extent.top - extent.bottom),
      );
      const [x, y] = [(extent.left + extent.right) / 2, (extent.bottom + extent.top) / 2];
      [camera.left, camera.right] = [x - width / 2 / fit, x + width / 2 / fit];
      [camera.bottom, camera.top] = [y - height / 2 / fit, y + height / 2 / fit];
      camera.updateProjectionMatrix();
      camera.updateMatrixWorld();

      const { elements } = camera.matrixWorld;
      const [right, up, toward, eye] = [0, 4, 8, 12].map(
        (k): Vector => [elements[k], elements[k + 1], elements[k + 2]],
      );
      const zoom = fit * camera.zoom;
      return {
        view: { right, up, toward },
        zoom,
        x: width / 2 - zoom * (x + dot(eye, right)),
        y: height / 2 + zoom * (y + dot(eye, up)),
      };
    },
    dispose: () => controls.dispose(),
  };
}
