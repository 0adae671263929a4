import type { WrittenArrangement } from "@phipack/io";
import { verify } from "phipack";
import { byId } from "./dom.js";
import { setUpContainer } from "./form/container.js";
import { clearErrors } from "./form/errors.js";
import { setUpGoal } from "./form/goal.js";
import { setUpFiles } from "./form/open-file.js";
import { leavePreset, setUpPresets } from "./form/presets.js";
import { setUpSettings } from "./form/settings.js";
import { Board } from "./result/board.js";
import { setUpDownloads } from "./result/downloads.js";
import { showWarning } from "./result/figures.js";
import { Controls } from "./solving/controls.js";

const board = new Board();
const controls = new Controls(board);

/** Shows a packing from a file, ready to be continued. */
async function showOpened({ arrangement, literals }: WrittenArrangement): Promise<void> {
  await controls.stop();
  board.clear();
  board.record(arrangement, 0);
  board.draw();
  const { feasible, fault } = verify(arrangement, { literals });
  if (!feasible) showWarning(fault ?? "This packing is not feasible. Continue takes it as a starting point.");
  controls.announce(`Opened a packing that is ${feasible ? "feasible" : "not feasible"}.`);
}

/** Empties the board, so that a packing of the last problem is not taken for one of the example. */
async function showPreset(): Promise<void> {
  clearErrors();
  await controls.stop();
  board.clear();
  board.draw();
  controls.announce("Ready.");
}

setUpContainer();
setUpGoal();
setUpSettings();
setUpDownloads(() => board.result);
setUpPresets(showPreset);
setUpFiles((packing) => packing && showOpened(packing));
byId("form").addEventListener("input", clearErrors);
byId("problem").addEventListener("input", ({ target }) => {
  if (!["file", "name", "unit"].includes((target as HTMLElement).id)) leavePreset();
});
