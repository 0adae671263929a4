import type { StatedSolution } from "@phipack/core/internal";
import { App } from "./app.js";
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

const app = new App();

setUpContainer();
setUpGoal();
setUpBed();
setUpEditor();
setUpTable();
setUpSettings();
setUpDownloads(() => app.resultView.result);
setUpExamples((problem) => app.solve(problem));
setUpFiles((opened) => app.open(opened));
setUpChooser((job) => app.choose(job));
setUpSharing(() => app.refresh());

byId("form").addEventListener("input", () => {
  clearErrors();
  app.refreshSoon();
});
byId("format").addEventListener("input", () => app.refreshSoon());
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
  app.refreshSoon();
});
byId("print").addEventListener("click", () =>
  prepareReport(app.resultView.result as StatedSolution).then(print, (error) => showError(error, "download")),
);
addEventListener("hashchange", () => app.start());
addEventListener("beforeunload", () => app.saveToHistory());
addEventListener("pagehide", () => app.saveToHistory());
void app.start();
