import { readSolution } from "@phipack/io";
import { verify } from "phipack";
import { expect, it } from "vitest";
import { describeInBrowser, download, eventually } from "./browser.js";
import { button, drop, fill, solveAndStop, usePlayground } from "./playground-page.js";

const url = usePlayground();

async function downloaded(page) {
  const { arrangement, literals } = readSolution(await download(page, ".json"));
  expect(verify(arrangement, { literals }).feasible).toBe(true);
  return arrangement;
}

const sizes = (page) => page.getByLabel("Sizes", { exact: true });

/** An edit makes the page read the text that it wrote. */
async function touchSizes(page) {
  await sizes(page).fill(`${await sizes(page).inputValue()}\n`);
}

describeInBrowser("goals in the playground", (open) => {
  it("asks for the size that a goal needs, and says how many fit", async () => {
    const page = await open(url());
    await fill(page, { Shape: "ball", Dimensions: "2", Sizes: "diameter, count\n2, any", Goal: "fill" });
    await button(page, "Solve").click();
    await eventually(() => page.getByLabel("Container size").getAttribute("aria-invalid")).toBe("true");
    await fill(page, { "Container size": "1.05", Seconds: "80", Threads: "1" });
    await button(page, "Solve").click();
    await page.getByText("proved best").waitFor();
    expect(await page.locator("#size").innerText()).toBe("1");
    expect(await downloaded(page)).toMatchObject({ problem: { goal: "fill", size: 1.05 }, spheres: [{ row: 0 }] });
  });

  it("carries pins and a drawn container through the form, and opens their solution", async () => {
    const page = await open(url());
    const square = (low, high) => [
      [low, low],
      [high, low],
      [high, high],
      [low, high],
    ];
    const problem = {
      dimension: 2,
      container: { type: "outline", points: square(0, 10), holes: [square(0.5, 1)] },
      goal: "fewest",
      size: 1,
      spheres: [
        { radius: 1, center: [10, 0], label: "clamp" },
        { radius: 4.5, count: 3 },
      ],
    };
    await drop(page, "sheets.json", JSON.stringify(problem));
    await eventually(() => sizes(page).inputValue()).toContain("clamp");
    await touchSizes(page);
    await fill(page, { Seconds: "80", Threads: "1" });
    await button(page, "Solve").click();
    await page.getByText("proved best").waitFor();
    expect((await downloaded(page)).problem).toMatchObject(problem);
    expect(await page.locator('#format option[value=".xyz"]').isDisabled()).toBe(true);

    const solution = String(await download(page, ".json"));
    await page.reload();
    await drop(page, "solution.json", solution);
    await page.getByText("Opened a packing that is feasible").waitFor();
    expect(await page.locator("#size").innerText()).toBe("3");
    expect(await page.getByLabel("Goal").inputValue()).toBe("fewest");
  });

  it("takes a dropped drawing as the container, and converts sizes to its unit", async () => {
    const page = await open(url());
    await fill(page, { Sizes: "diameter (in), count\n1, 2" });
    const plate =
      '<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="40mm" viewBox="0 0 90 40"><rect width="90" height="40"/></svg>';
    await drop(page, "plate.svg", plate);
    await eventually(() => sizes(page).inputValue()).toBe("diameter, count\n25.4, 2");
    await fill(page, { Sizes: "diameter (cm)\n3", Seconds: "80", Threads: "1" });
    await button(page, "Solve").click();
    await page.getByText("they all fit").waitFor();
    const { problem } = await downloaded(page);
    expect(problem).toMatchObject({ unit: "mm", container: { type: "outline" }, spheres: [{ diameter: 30 }] });
  });

  it("keeps the goal of a problem that has no container, and rows that no table can hold", async () => {
    const page = await open(url());
    const spheres = [{ radius: 1, value: 7, required: true }, ...[0.5, 0.7, 0.6].map((radius) => ({ radius, run: 1 }))];
    await fill(page, { Shape: "cube", Dimensions: "2" });
    await drop(page, "rows.json", JSON.stringify({ goal: "fill", size: 2.9, spheres }));
    await eventually(() => sizes(page).inputValue()).toContain('"run":1');
    await touchSizes(page);
    await solveAndStop(page);
    const { problem } = await downloaded(page);
    expect(problem).toMatchObject({ goal: "fill", size: 2.9, container: { type: "cube" } });
    expect(problem.spheres.slice(0, 2)).toEqual(spheres.slice(0, 2));
  });
});
