// The script of an .html file. build-viewer.js bundles it with three.js into src/generated/viewer-script.ts.
import { mountViewer } from "./mount.js";

const [parent, data] = ["#viewer", "#scene"].map((selector) => document.querySelector(selector) as HTMLElement);
mountViewer(parent).show(JSON.parse(data.textContent));
