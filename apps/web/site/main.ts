import type { StatedSolution } from "@phipack/core/internal";
import { byId, field } from "./dom.js";
import { setUpFiles } from "./files/open.js";
import { setUpBed } from "./form/bed.js";
import { setUpContainer } from "./form/container.js";
import { clearErrors, showError } from "./form/errors.js";
import { setUpExamples } from "./form/examples.js";
import { setUpGoal } from "./form/goal.js";
import { readForm } from "./form/problem.js";
import { setUpSettings } from "./form/settings.js";
import { setUpChooser } from "./jobs/chooser.js";
import { setUpDownloads } from "./result/downloads.js";
import { prepareReport } from "./result/report.js";
import { setUpSharing } from "./share/panel.js";
import { fillRows, setUpEditor } from "./sizes/editor.js";
import { setTable, setUpTable } from "./sizes/table.js";
import { Workbench } from "./workbench.js";

const bench = new Workbench();

setUpContainer();
setUpGoal();
setUpBed();
setUpEditor();
setUpTable();
setUpSettings();
setUpDownloads(() => bench.board.result);
setUpExamples((problem) => bench.solve(problem));
setUpFiles((opened) => bench.open(opened));
setUpChooser((job) => bench.choose(job));
setUpSharing(() => bench.settle());

byId("form").addEventListener("input", () => {
  clearErrors();
  bench.touch();
});
byId("format").addEventListener("input", () => bench.touch());
byId("to-rows").addEventListener("click", () => {
  // A table that cannot be read gives way to the rows that were there before it.
  try {
    const { spheres, unit = "" } = readForm();
    fillRows(spheres);
    field("unit").value = unit;
  } catch {}
  clearErrors();
  setTable(undefined);
  byId("add-row").focus();
  bench.touch();
});
byId("print").addEventListener("click", () =>
  prepareReport(bench.board.result as StatedSolution).then(print, (error) => showError(error, "download")),
);
addEventListener("hashchange", () => bench.start());
addEventListener("beforeunload", () => bench.keep());
addEventListener("pagehide", () => bench.keep());
void bench.start();
