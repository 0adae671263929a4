import type { AnyProblem } from "@phipack/core";
import { byId, create, field } from "../dom.js";
import { fileOf } from "../files/drawing.js";
import { exampleOf } from "../form/examples.js";
import { peekSettings } from "../form/settings.js";
import { fileNameFor, save } from "../result/downloads.js";
import { currentTable, wasConverted } from "../sizes/table.js";
import { commandFor, problemFile } from "./command.js";

let shown: AnyProblem | undefined;

/** Shows the command for the form's problem, if the form holds one. */
export function showCommand(problem: AnyProblem | undefined): void {
  shown = problem;
  const sources = problem && {
    bundled: exampleOf(problem)?.problem.name,
    table: wasConverted() ? undefined : currentTable(),
    drawing: fileOf(problem.container),
  };
  const command = problem && sources && commandFor(problem, sources, peekSettings(), fileNameFor(problem));
  const words = (command?.line ?? "The form is not complete.").split(" ");
  byId("command").replaceChildren(...words.flatMap((word) => [" ", create("span", {}, word)]).slice(1));
  field("copy-command").disabled = !command;
  byId("save-problem").hidden = !command?.needsFile;
}

export function offerLink(isPossible: boolean): void {
  field("copy-link").disabled = !isPossible;
  byId("link-note").textContent = isPossible ? "" : "This problem is too large for a link; download its .json instead.";
}

/** `refresh` resolves once the address and the command are those of the form as it is now. */
export function setUpSharing(refresh: () => Promise<void>): void {
  const offer = (id: string, text: () => string): void => {
    const [button, label] = [byId(id), byId(id).textContent];
    button.addEventListener("click", async () => {
      await refresh();
      // A page that is not served securely has no clipboard.
      const isCopied = await navigator.clipboard?.writeText(text()).then(
        () => true,
        () => false,
      );
      if (!isCopied) return void prompt("Copy this:", text());
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren(label), 1500);
    });
  };
  offer("copy-link", () => location.href);
  offer("copy-command", () => byId("command").textContent);
  byId("save-problem").addEventListener("click", () => save(JSON.stringify(shown), problemFile));
}
