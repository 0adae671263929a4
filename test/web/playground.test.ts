import { paperExamples } from "phipack";
import { expect, it } from "vitest";
import { describeInBrowser, download, eventually } from "./browser.js";
import { button, fill, solveAndStop, usePlayground, verifiedSolution } from "./playground-page.js";

const url = usePlayground();

describeInBrowser("solving in the playground", (open) => {
  it("solves a 2D problem by keyboard at phone width", async () => {
    const page = await open(url(), { viewport: { width: 320, height: 640 } });
    const { keyboard } = page;
    // The example's menu, the shape, the dimension, the sizes and what they are.
    for (const typed of ["", "ball", "2", "6\n4\n1", "diam"]) {
      await keyboard.press("Tab");
      if (typed.includes("\n")) await keyboard.press("ControlOrMeta+a");
      await keyboard.type(typed);
    }
    await page.getByLabel("Seconds").fill("80");
    await keyboard.press("Enter");
    await page.getByText("no smaller packing exists").waitFor();

    const { size, spheres } = await verifiedSolution(page);
    expect(size).toBeCloseTo(5, 7);
    expect(spheres.map(({ radius }) => radius)).toEqual([3, 2, 0.5]);
    expect(await page.locator("#figures").innerText()).toMatch(/Diameter\s+10\n/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it("stops a run of the paper's 3D problem, and continues from it", async () => {
    const page = await open(url());
    const { problem, height } = paperExamples[4];
    await solveAndStop(page);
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
    const page = await open(url());
    await fill(page, { Shape: "cube", Sizes: "radius,count\n1,2", Strategy: "fdm", "LP backend": lp, Seconds: "80" });
    await button(page, "Solve").click();
    await page.getByText("no smaller packing exists").waitFor();
    expect(await verifiedSolution(page)).toMatchObject({ lp, size: expect.closeTo(2 + 2 / Math.sqrt(3), 7) });
    expect(await page.locator("#figures").innerText()).not.toContain("paper");
  });

  it("draws the cable bundle for download", async () => {
    const page = await open(url());
    await fill(page, { "Start from an example": "cable-bundle" });
    await solveAndStop(page);
    expect(String(await download(page, ".svg"))).toMatch(/diameter [\d.]+ mm.*>coax</s);
    expect((await download(page, ".png")).toString("latin1", 1, 4)).toBe("PNG");
  });
});
