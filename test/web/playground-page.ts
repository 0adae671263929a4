import { readSolution } from "@phipack/io";
import { type Playground, servePlayground } from "@phipack/web";
import axe from "axe-core";
import { verify } from "phipack";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect } from "vitest";
import { download } from "./browser.js";

/** Serves the playground for the tests of one file, and returns a function that gives the address of a job. */
export function usePlayground(): (job?: string) => string {
  let playground: Playground;
  beforeAll(async () => {
    playground = await servePlayground();
  });
  afterAll(() => playground.close());
  return (job) => playground.url + (job ? `#${job}` : "");
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const labelled = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const headline = (page: Page) => page.locator("#size").innerText();

/** Sets fields by their labels, in order, and unfolds whatever hides them. */
export async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = labelled(page, label);
    const isMenu = await control.evaluate((element) => {
      element.closest("details")?.setAttribute("open", "");
      return element.tagName === "SELECT";
    });
    if (isMenu) await control.selectOption(value);
    else await control.fill(value);
  }
}

/** Waits for the first packing of a long run, and stops there. So no test depends on the machine's speed. */
export async function solveAndStop(page: Page): Promise<void> {
  await fill(page, { Seconds: "80", Seed: "1", Threads: "1" });
  await button(page, "Solve").click();
  await firstPacking(page);
}

/** Waits until the run under way shows a packing of its own, and ends it. */
export async function firstPacking(page: Page): Promise<void> {
  await page.locator("body:not(.awaiting)").waitFor();
  await page.locator("#stop").evaluate((stop: HTMLElement) => stop.click());
  await page.locator("body:not(.searching)").waitFor();
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
}

/** Downloads the solution, which must be feasible as written. */
export async function verifiedSolution(page: Page) {
  const { arrangement, literals } = readSolution(await download(page, ".json"));
  expect(verify(arrangement, { literals }).feasible).toBe(true);
  return arrangement;
}

export function drop(page: Page, name: string, contents: string | Uint8Array): Promise<void> {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, [...Buffer.from(contents)]],
  );
}

/** What axe-core finds serious or critical on the page as it is now. */
export async function seriousFindings(page: Page): Promise<string[]> {
  if (await page.evaluate(() => !("axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join("; ")}`);
}
