import { byId, create } from "../dom.js";
import { pictureUrl } from "../result/downloads.js";
import type { Job } from "./job.js";
import { general, jobs } from "./list.js";
import { sampleOf } from "./sample.js";

/** A button for each job, with a picture of its sample packing. */
export function setUpChooser(onChoice: (job: Job) => void): void {
  for (const job of [...jobs, general]) {
    const picture = create("img", { alt: "", src: byId<HTMLImageElement>("logo").src });
    const words = [
      create("strong", { className: "long" }, job.title),
      create("strong", { className: "short" }, job.shortTitle),
      create("small", {}, job.question),
    ];
    const button = create("button", { id: `job-${job.id}`, type: "button" }, picture, create("span", {}, ...words));
    button.addEventListener("click", () => onChoice(job));
    byId("jobs").append(button);
    if (job === general) continue;
    setTimeout(async () => {
      picture.src = await pictureUrl(sampleOf(job).sample, { bare: true });
    });
  }
}

export function markChosen({ id }: Job): void {
  for (const button of byId("jobs").children) button.ariaPressed = String(button.id === `job-${id}`);
}
