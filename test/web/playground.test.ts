import { paperExamples } from "phipack";
import { expect, it } from "vitest";
import { describeInBrowser, download, eventually } from "./browser.js";
import { button, fill, firstPacking, headline, usePlayground, verifiedSolution } from "./playground-page.js";

const url = usePlayground();

describeInBrowser("solving in the playground", (open) => {
  it("answers by keyboard alone on the narrowest phone, and stops when the answer is proved best", async () => {
    const page = await open(url(), { viewport: { width: 320, height: 640 } });
    await fill(page, { Seconds: "80" });
    await page.getByLabel("Question").focus();
    // The sheet's width, its length, the unit, the measure and the size.
    for (const typed of ["10", "10", "in", "", "9"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(typed);
    }
    await page.keyboard.press("Enter");
    await page.getByText("this is proved best").waitFor();
    expect(await headline(page)).toBe("1 disc");
    expect(await page.locator("#figures").innerText()).toMatch(/63\.61725, proved best/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect((await download(page, ".png")).toString("latin1", 1, 4)).toBe("PNG");
  });

  it("stops a run of the paper's 3D problem, and continues from it", async () => {
    const page = await open(url("bowl"));
    const { problem, height } = paperExamples[4];
    await fill(page, { Seconds: "80", Seed: "1", Threads: "1" });
    await button(page, "Solve").click();
    // Playwright may go on listing a worker whose parent was ended while it was still loading.
    const isLoaded = (worker) => worker.evaluate(() => true);
    await eventually(() => Promise.all(page.workers().map(isLoaded))).toEqual([true, true]);
    await firstPacking(page);
    const stopped = await verifiedSolution(page);
    expect(stopped).toMatchObject({ problem, strategy: "search", stopReason: "interrupted" });
    expect(await page.locator("#figures").innerText()).toContain(String(height));
    expect(await page.locator("#plot").textContent()).toContain("the paper");
    await eventually(async () => page.workers().length).toBe(0);

    await fill(page, { Seconds: "0.5", Seed: "2" });
    await button(page, "Continue").click();
    await page.getByText("Finished.").waitFor();
    const continued = await verifiedSolution(page);
    expect(continued).toMatchObject({ seed: 2, stopReason: "time" });
    expect(continued.size).toBeLessThanOrEqual(stopped.size);
  });

  it.each(["highs", "js"])("reaches the optimum of a 3D problem with fdm and %s", async (lp) => {
    const page = await open(url("general"));
    await fill(page, { Question: "smallest", Shape: "cube", Dimensions: "3", "Size, row 1": "2", "Count, row 1": "2" });
    await fill(page, { "Gap between": "", Strategy: "fdm", "LP backend": lp, Seconds: "80" });
    await button(page, "Solve").click();
    await page.getByText("this is proved best").waitFor();
    expect(await verifiedSolution(page)).toMatchObject({ lp, size: expect.closeTo(2 + 2 / Math.sqrt(3), 7) });
    expect(await page.locator("#figures").innerText()).not.toContain("paper");
  });
});
