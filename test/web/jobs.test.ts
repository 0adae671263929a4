import { readFileSync } from "node:fs";
import { formatNumber } from "@phipack/core/internal";
import { readAnyProblem, readSolution } from "@phipack/io";
import { builtins, paperExamples, verify } from "phipack";
import { expect, it } from "vitest";
import { jobs } from "../../apps/web/site/jobs/list.js";
import { describeInBrowser, download, eventually } from "./browser.js";
import {
  drop,
  fill,
  headline,
  seriousFindings,
  solveAndStop,
  usePlayground,
  verifiedSolution,
} from "./playground-page.js";

const url = usePlayground();
const fileOf = (folder, id) => readFileSync(new URL(`../../apps/web/site/jobs/${folder}/${id}.json`, import.meta.url));

it.for(jobs.map(({ id }) => id))("the job %s opens on a feasible packing of its own problem", (id) => {
  const { arrangement, literals } = readSolution(fileOf("samples", id));
  expect(verify(arrangement, { literals }).feasible).toBe(true);
  const stated =
    id === "bowl" ? paperExamples[4].problem : readAnyProblem(fileOf("problems", id), { plugins: builtins });
  const { density = arrangement.density, ...problem } = stated;
  expect(arrangement).toMatchObject({ problem, density: expect.closeTo(density, 8) });
});

const tray =
  '<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="90mm" viewBox="0 0 200 90"><rect width="200" height="90" rx="20"/></svg>';

/** What a user types into each job, the problem that this must give, and a sign of the job's own download. */
const uses = {
  sheets: {
    typed: { "Sheet width": "300", "Sheet length": "200", "Size, row 1": "45", "Margin at the edge": "5" },
    problem: { goal: "fill", size: 200, container: { base: [300] }, clearance: { pair: 2, wall: 5, lid: 5 } },
    answer: ({ spheres }) => `${spheres.length} discs`,
    sign: "CIRCLES",
  },
  cables: {
    typed: { Question: "fit", Bore: "17" },
    problem: { goal: "fit", size: 8.5, unit: "mm" },
    answer: () => "22 cables",
    sign: ">coax<",
  },
  drawing: {
    file: ["tray.svg", tray],
    typed: { "Margin at the edge": "1" },
    problem: { goal: "fill", container: { type: "outline" }, clearance: { wall: 1 } },
    answer: ({ spheres }) => `${spheres.length} parts`,
    sign: "CONTAINER",
  },
  bed: {
    typed: { "Count, row 1": "60", "Solid fraction": "0.5" },
    problem: { periodic: [true, true, true], structure: "random" },
    answer: () => "60 grains",
    sign: "boundary p p p",
  },
  bowl: {
    typed: { "Width of the bowl, p": "3" },
    problem: { container: { type: "paraboloid", p: 3 } },
    answer: ({ size }) => formatNumber(size, "up"),
    sign: "phipack-solution/1",
  },
};

describeInBrowser("the playground's jobs", (open) => {
  it.for([
    ["a desktop", { viewport: { width: 1180, height: 700 } }],
    ["a phone", { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true }],
  ])("each lead to a verified download on %s", { timeout: 400_000 }, async ([, device]) => {
    const page = await open(url(), device);
    const isOnScreen = async (selector) => {
      const { y, height } = await page.locator(selector).boundingBox();
      return y >= 0 && y + height <= device.viewport.height;
    };
    await eventually(() => headline(page)).toMatch(/^\d+ discs$/);
    expect([await isOnScreen("#result"), await isOnScreen("#solve")]).toEqual([true, true]);

    for (const { id, extension } of jobs) {
      const { file, typed, problem, answer, sign } = uses[id];
      await page.locator(`#job-${id}`).click();
      if (file) {
        await drop(page, ...file);
        await page.getByText(`Read ${file[0]}.`).waitFor();
      }
      await fill(page, typed);
      await solveAndStop(page);
      expect(await isOnScreen("#size"), id).toBe(true);
      expect(await page.locator("#format").inputValue()).toBe(extension);
      expect(String(await download(page, extension))).toContain(sign);
      const solution = await verifiedSolution(page);
      expect(solution.problem).toMatchObject(problem);
      expect(await headline(page)).toBe(answer(solution));
      expect(await seriousFindings(page), id).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(device.viewport.width);
    }
    await page.locator("#job-general").click();
    expect(await seriousFindings(page)).toEqual([]);
  });
});
