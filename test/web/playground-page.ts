import { readSolution } from "@phipack/io";
import { type Playground, servePlayground } from "@phipack/web";
import { type Solution, verify } from "phipack";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect } from "vitest";
import { download } from "./browser.js";

/** Serves the playground for the tests of one file, and returns a function that gives its address. */
export function usePlayground(): () => string {
  let playground: Playground;
  beforeAll(async () => {
    playground = await servePlayground();
  });
  afterAll(() => playground.close());
  return () => playground.url;
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Sets fields by their labels, in order. */
export async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = page.getByLabel(label, { exact: true });
    if (await control.evaluate((element) => element.tagName === "SELECT")) await control.selectOption(value);
    else await control.fill(value);
  }
}

/** Waits for the first packing of a long run, and stops there. So no test depends on the machine's speed. */
export async function solveAndStop(page: Page): Promise<void> {
  await fill(page, { Seconds: "80", Seed: "1", Threads: "1" });
  await button(page, "Solve").click();
  await page.locator("#plot .best").waitFor({ state: "attached" });
  await button(page, "Stop").click();
  await page.getByText("Stopped. Continue").waitFor();
}

/** Downloads the solution, which must be feasible as written and of the size that the page shows. */
export async function verifiedSolution(page: Page): Promise<Solution> {
  const { arrangement, literals } = readSolution(await download(page, ".json"));
  expect(verify(arrangement, { literals }).feasible).toBe(true);
  expect(Number.parseFloat(await page.locator("#size").innerText()) / arrangement.size).toBeCloseTo(1, 5);
  return arrangement as Solution;
}

export function drop(page: Page, name: string, text: string): Promise<void> {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, text],
  );
}
