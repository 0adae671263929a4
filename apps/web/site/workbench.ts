import { type AnyProblem, containerParameters, placedRows } from "@phipack/core";
import { readAnyProblem } from "@phipack/io";
import { builtins, verify } from "phipack";
import { field } from "./dom.js";
import type { Opened } from "./files/read.js";
import { containerNamed } from "./form/container.js";
import { clearErrors, showError } from "./form/errors.js";
import { exampleOf, showExample } from "./form/examples.js";
import { type FormState, fillForm, readForm, saveForm } from "./form/problem.js";
import { defaultSettings, fillSettings, peekSettings } from "./form/settings.js";
import { currentJob, setJob } from "./form/wording.js";
import { markChosen } from "./jobs/chooser.js";
import { type Job, suits } from "./jobs/job.js";
import { general, jobNamed, jobs } from "./jobs/list.js";
import { openingOf } from "./jobs/opening.js";
import { Board, verified } from "./result/board.js";
import { showWarning } from "./result/figures.js";
import { decodeLink, encodeLink } from "./share/link.js";
import { type Desk, recall, remember, setFragment } from "./share/memory.js";
import { offerLink, showCommand } from "./share/panel.js";
import { currentRows, fillRows } from "./sizes/editor.js";
import { withoutPin, withPin } from "./sizes/pins.js";
import { currentTable, setTable } from "./sizes/table.js";
import { Controls } from "./solving/controls.js";

const quietMs = 250;

/** The form's problem, if it holds one. A table's faults are shown at once, as they are about what is on show. */
function peekProblem(): AnyProblem | undefined {
  try {
    return readForm();
  } catch (error) {
    if (currentTable()) showError(error, "pasted", false);
    return undefined;
  }
}

/** Keeps the job, the form, the board and the address in step. */
export class Workbench {
  readonly board = new Board({ onPin: (index, center) => void this.pin(index, center) });
  private readonly controls = new Controls(this.board, () => void this.settle());
  private desks: Record<string, Desk> = {};
  /** What each job's link would hold as the job opens. Its id alone then serves. */
  private readonly untouched = new Map<Job, string>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private revision = 0;

  /** Takes up what the tab remembers, or else what its address says. */
  async start(): Promise<void> {
    const [memory, [id, link]] = [recall(), location.hash.slice(1).split("/")];
    clearTimeout(this.timer);
    await this.controls.stop();
    this.desks = { ...memory?.desks };
    if (memory) fillSettings(memory.settings);
    const job = jobNamed(memory?.job ?? id) ?? jobs[0];
    this.enter(job);
    try {
      if (link && !memory) return await this.follow(job, link);
    } catch (error) {
      showError(error, "solve");
    }
    await this.settle();
  }

  /** A job comes back as it was left. The general form takes over the problem at hand. */
  async choose(job: Job): Promise<void> {
    if (job === currentJob()) return;
    await this.controls.stop();
    this.desks[currentJob().id] = this.desk();
    if (job === general) this.desks[general.id] = this.desk();
    for (const id of ["file-notes", "drawing-notes"]) field(id).replaceChildren();
    field("layers").hidden = true;
    this.enter(job);
    await this.settle();
  }

  /** Takes what a file holds, in the job at hand if that suits it, or in that of a drawing, or in the general form. */
  async open({ form, packing }: Opened): Promise<void> {
    await this.controls.stop();
    const drawn = jobs.filter((job) => job.shapes?.every((name) => containerNamed(name).drawn));
    this.moveTo([currentJob(), ...drawn].find((job) => suits(job, form.problem)) ?? general, form);
    const asked = peekProblem();
    if (packing) {
      const { feasible, fault } = verify(packing.arrangement, { literals: packing.literals });
      this.board.show(packing.arrangement, JSON.stringify(asked), feasible ? verified : "Not feasible");
      if (!feasible) showWarning(fault ?? "This packing is not feasible. Continue takes it as a starting point.");
      this.controls.announce(`Opened a packing that is ${feasible ? "feasible" : "not feasible"}.`);
    }
    await this.settle();
  }

  /** Solves a problem in place of the one on show. */
  async solve(problem: AnyProblem): Promise<void> {
    await this.controls.stop();
    fillForm({ problem });
    this.controls.start(false);
    await this.settle();
  }

  /** Call it after each edit. */
  touch(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), quietMs);
  }

  keep(): void {
    remember({
      job: currentJob().id,
      desks: { ...this.desks, [currentJob().id]: this.desk() },
      settings: peekSettings(),
    });
  }

  /** Brings the command, the memory and the address up to date with the form. */
  async settle(): Promise<void> {
    clearTimeout(this.timer);
    const [job, problem, revision] = [currentJob(), peekProblem(), ++this.revision];
    document.body.classList.toggle(
      "stale",
      this.board.result !== undefined && JSON.stringify(problem) !== this.board.asked,
    );
    showExample(exampleOf(problem));
    showCommand(problem);
    this.keep();
    if (!problem) return;
    const shared = { problem, settings: peekSettings() };
    const link = JSON.stringify(shared) === this.untouched.get(job) ? "" : await encodeLink(shared);
    if (revision !== this.revision) return;
    offerLink(link !== undefined);
    setFragment(link ? `${job.id}/${link}` : job.id);
  }

  private desk(): Desk {
    return { form: saveForm(), board: this.board.save() };
  }

  private dress(job: Job): void {
    setJob(job);
    markChosen(job);
    clearErrors();
    field("format").value = job.extension;
  }

  private enter(job: Job): void {
    const desk = this.desks[job.id];
    this.dress(job);
    if (desk) {
      fillForm(desk.form);
      this.board.restore(desk.board);
    } else {
      const { problem, sample } = openingOf(job === general ? jobs[0] : job);
      fillForm({ problem });
      this.untouched.set(job, JSON.stringify({ problem: readForm(), settings: defaultSettings }));
      this.board.clear();
      this.board.show(sample, JSON.stringify(readForm()));
    }
    this.controls.announce("");
  }

  private moveTo(job: Job, form: FormState): void {
    if (job !== currentJob()) {
      this.desks[currentJob().id] = this.desk();
      this.dress(job);
    }
    fillForm(form);
    this.board.clear();
    this.controls.announce("");
  }

  private async follow(job: Job, link: string): Promise<void> {
    const { problem, settings } = await decodeLink(link);
    const valid = readAnyProblem(JSON.stringify(problem ?? {}), { plugins: builtins });
    containerParameters(containerNamed(valid.container.type), valid);
    fillSettings(settings);
    this.dress(suits(job, valid) ? job : general);
    this.board.clear();
    await this.solve(problem);
  }

  /** Pins a circle of the packing on show, or frees it, and packs the rest again. */
  private async pin(index: number, center: number[] | undefined): Promise<void> {
    const { result, asked } = this.board;
    if (!result) return;
    if (JSON.stringify(peekProblem()) !== asked)
      return this.controls.announce("Solve the changed form before pinning.");
    const placed = placedRows(result);
    const row = placed[index];
    // A table or a distribution must become plain rows first.
    const isPlain = !currentTable() && currentRows().length === result.problem.spheres.length;
    const rows =
      isPlain && typeof (currentRows()[row].radius ?? currentRows()[row].diameter) === "number"
        ? currentRows()
        : result.problem.spheres;
    const before = result.problem.clearance?.pairs ? index - placed.indexOf(row) : undefined;
    await this.controls.stop();
    field("unit").value = result.problem.unit ?? "";
    setTable(undefined);
    fillRows(center ? withPin(rows, row, center, before) : withoutPin(rows, row));
    this.controls.start(false);
    await this.settle();
  }
}
