import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { describeInBrowser, download, eventually } from "./browser.js";
import { button, drop, fill, solveAndStop, usePlayground, verifiedSolution } from "./playground-page.js";

const url = usePlayground();

/** The error's text, once it is shown for the field with this label. */
async function errorAt(page: Page, label: string): Promise<string> {
  const control = page.getByLabel(label, { exact: true });
  await eventually(() => control.getAttribute("aria-invalid")).toBe("true");
  expect(await control.evaluate((element) => element === document.activeElement)).toBe(true);
  return page.locator(".field, .row", { has: control }).getByRole("alert").innerText();
}

describeInBrowser("the playground's form", (open) => {
  it("shows each error beside its field", async () => {
    const page = await open(url());
    await page.getByText("Clearances, name and unit").click();
    await fill(page, { Shape: "box", Sizes: "radius\n1\n2" });
    const faults = [
      ["Dimensions", "33", "3", "from 2 to 32"],
      ["Widths of the base, axis 2", "-1", "8", "a positive number, not -1"],
      ["Widths of the base, axis 1", "", "8", "must be a number"],
      ["Sizes", "radius\n1\nabc", "radius\n1\n2", "line 3"],
      ["Sizes", "radius\n5", "radius\n1\n2", "8"],
      ["To the lid", "-2", "", "not -2"],
      ["Between particular spheres", "0 7 1", "", "from 0 to 1"],
      ["The numbers are", "diameter", "", "header says otherwise"],
      ["Seconds", "0", "1", "positive"],
      ["Threads", "0", "1", "from 1 to"],
    ];
    for (const [label, bad, good, message] of faults) {
      await fill(page, { [label]: bad });
      await button(page, "Solve").click();
      expect(await errorAt(page, label)).toContain(message);
      await fill(page, { [label]: good });
      expect(await page.getByRole("alert").count()).toBe(0);
    }
  });

  it("asks what a dropped table's sizes are, and keeps the form when a file is bad", async () => {
    const page = await open(url());
    const sizes = () => page.getByLabel("Sizes", { exact: true }).inputValue();
    await drop(page, "sizes.txt", "2.5\n4\n");
    expect(await errorAt(page, "The numbers are")).toContain("radii or diameters");
    await fill(page, { "The numbers are": "diameter" });
    await eventually(sizes).toBe("diameter\n2.5\n4");

    await drop(page, "bad.json", '{"dimension": 2, "container": {"type": "bal"}, "spheres": [{"radius": 1}]}');
    expect(await errorAt(page, "Or open a file, or drop one on the page")).toContain("ball");
    expect(await sizes()).toBe("diameter\n2.5\n4");
  });

  it("carries a pasted problem through the form whole, with markup as text, and opens its solution", async () => {
    const page = await open(url());
    const markup = '<img src=x onerror="throw 1">, </script>';
    const problem = {
      name: markup,
      unit: "<b>",
      dimension: 2,
      container: { type: "ellipsoid", semiAxes: [2, 1] },
      clearance: { pair: 0.1, lid: 0, pairs: [[0, 2, 0.5]] },
      spheres: [
        { radius: 1, count: 3, label: markup },
        { radius: 0.5, wallClearance: 0.25 },
      ],
    };
    const sizes = page.getByLabel("Sizes", { exact: true });
    await sizes.fill(JSON.stringify(problem));
    await sizes.blur();
    // An edit makes the page read the table that it wrote.
    await sizes.fill(`${await sizes.inputValue()}\n`);
    await solveAndStop(page);
    expect((await verifiedSolution(page)).problem).toEqual(problem);
    await page.getByRole("application").press("n");
    await eventually(() => page.getByRole("tooltip").innerText()).toContain(markup);
    expect(await page.locator('img[src="x"], b').count()).toBe(0);

    const [size, buffer] = [await page.locator("#size").innerText(), await download(page, ".json")];
    await page.reload();
    await page.getByLabel("open a file").setInputFiles({ name: "earlier.json", mimeType: "application/json", buffer });
    await page.getByText("Opened a packing that is feasible").waitFor();
    expect(await page.locator("#size").innerText()).toBe(size);
    expect(await button(page, "Continue").isEnabled()).toBe(true);
  });
});
