import { expect, it } from "vitest";
import { withoutPin, withPin } from "../../apps/web/site/sizes/pins.js";
import { flangePlan } from "../cli/plans.js";
import { describeInBrowser, eventually } from "./browser.js";
import {
  button,
  drop,
  fill,
  firstPacking,
  headline,
  labelled,
  solveAndStop,
  usePlayground,
  verifiedSolution,
} from "./playground-page.js";

const url = usePlayground();

it("a pin comes out of its row and goes back in, and may keep the spheres' numbers", () => {
  const [three, any, pin] = [{ count: 3 }, { count: "any" }, { center: [1, 2] }].map((row) => ({ radius: 1, ...row }));
  expect(withPin([three], 0, [1, 2])).toEqual([{ radius: 1, count: 2 }, pin]);
  expect(withPin([three], 0, [1, 2], 0)).toEqual([pin, { radius: 1, count: 2 }]);
  expect(withPin([pin], 0, [3, 4])).toEqual([{ radius: 1, center: [3, 4] }]);
  for (const row of [three, any]) expect(withoutPin(withPin([row], 0, [1, 2]), 1)).toEqual([row]);
  expect(withoutPin([{ radius: 2 }, pin], 1)).toEqual([{ radius: 2 }, { radius: 1 }]);
});

const square = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
];
const pinsOf = ({ problem }) => problem.spheres.flatMap(({ center }) => (center ? [center] : []));

describeInBrowser("goals in the playground", (open) => {
  it("does not repeat a claim in an opened solution that it cannot prove", async () => {
    const page = await open(url("sheets"));
    const spheres = [{ radius: 1, count: "any", value: 1 }];
    const problem = { dimension: 2, container: { type: "box", base: [4] }, size: 4, goal: "fill", spheres };
    const claims = { format: "phipack-solution/2", value: 1, upperBound: 1, stopReason: "optimal" };
    await drop(
      page,
      "one.json",
      JSON.stringify({ ...claims, problem, size: 4, spheres: [{ radius: 1, center: [1, 1], row: 0 }] }),
    );
    await page.locator("#warnings").getByText("upperBound, 1, cannot be proved; 4 stands").waitFor();
    expect(await page.locator("#figures").innerText()).not.toContain("proved");
    expect(await verifiedSolution(page)).toMatchObject({ upperBound: 4 });
  });

  it("pins a circle that is dragged or carried with the keys, packs the rest round it, and frees it", async () => {
    const page = await open(url("sheets"));
    await fill(page, { "Sheet width": "400", "Sheet length": "400", "Size, row 1": "120" });
    await solveAndStop(page);
    const [stage, ring] = [page.getByRole("application"), page.locator(".ring")];
    await stage.press("n");
    await ring.waitFor();
    const [from, to] = [await ring.boundingBox(), await stage.boundingBox()];
    await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
    await page.mouse.down();
    await page.mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 3 });
    await page.mouse.up();
    await labelled(page, "Pinned at, row 2").waitFor();
    await firstPacking(page);
    const dragged = await verifiedSolution(page);
    expect(pinsOf(dragged)).toEqual([[expect.closeTo(200, -1), expect.closeTo(200, -1)]]);
    expect(dragged.spheres.length).toBeGreaterThan(1);
    expect(await page.locator("#warnings").textContent()).not.toContain("crosses");

    const pickPin = async () => {
      await stage.press("Escape");
      for (let presses = 0; presses <= dragged.spheres.findIndex(({ row }) => row === 1); presses++)
        await stage.press("n");
    };
    await pickPin();
    for (const key of ["Enter", "ArrowLeft", "ArrowLeft", "ArrowUp", "Enter"]) await stage.press(key);
    await eventually(() => labelled(page, "Pinned at, row 2").inputValue()).not.toBe(pinsOf(dragged)[0].join(", "));
    await firstPacking(page);
    const carried = await verifiedSolution(page);
    const [[x, y], step] = [pinsOf(dragged)[0], (10 * 120) / from.width];
    expect(pinsOf(carried)).toEqual([[expect.closeTo(x - 2 * step, -0.5), expect.closeTo(y + step, -0.5)]]);

    await stage.hover();
    await stage.press("Delete");
    await labelled(page, "Pinned at, row 2").waitFor({ state: "detached" });
    await firstPacking(page);
    expect(pinsOf(await verifiedSolution(page))).toEqual([]);
  });

  it("carries pins and a drawn container through the form, and pages through the layouts", async () => {
    const page = await open(url());
    const problem = {
      dimension: 2,
      container: { type: "outline", points: square(0, 10), holes: [square(0.5, 1)] },
      goal: "fewest",
      size: 1,
      spheres: [
        { radius: 1, center: [10, 0], label: "clamp" },
        ...["a", "b", "c"].map((label) => ({ radius: 4.5, label })),
      ],
    };
    await drop(page, "sheets.json", JSON.stringify(problem));
    await eventually(() => labelled(page, "Label, row 1").inputValue()).toBe("clamp");
    await fill(page, { Seconds: "80", Threads: "1" });
    await button(page, "Solve").click();
    await page.getByText("proved best").waitFor();
    expect((await verifiedSolution(page)).problem).toMatchObject(problem);
    expect(await headline(page)).toBe("3 containers");
    expect(await page.locator("#warnings").innerText()).toContain("A pinned circle crosses");
    expect(await page.locator('#format option[value=".xyz"]').isDisabled()).toBe(true);

    const underPointer = () =>
      page
        .getByRole("application")
        .hover()
        .then(() => page.getByRole("tooltip").innerText());
    await button(page, "Previous layout").click();
    await eventually(underPointer).toContain("in layout 3");
    await page.getByRole("application").press("PageUp");
    await eventually(underPointer).toContain("in layout 2");
  });

  it("takes a rectangle at its own sides, and sends an order to the command", async () => {
    const page = await open(url());
    const problem = {
      dimension: 2,
      container: { type: "rectangle", sides: [4.1, 6.1] },
      spheres: [{ radius: 1, count: 4 }],
    };
    await drop(page, "sheet.json", JSON.stringify(problem));
    await eventually(() => labelled(page, "Sides at size 1, axis 2").inputValue()).toBe("6.1");
    expect(await page.locator("#goal").innerText()).not.toContain("cheapest");
    for (const order of [flangePlan(), flangePlan().problem, { ...problem, maxMass: 9 }]) {
      await drop(page, "order.json", JSON.stringify(order));
      await eventually(() => page.getByRole("alert").innerText()).toContain("Use the command");
    }
    await solveAndStop(page);
    expect(await verifiedSolution(page)).toMatchObject({ size: 1, problem });
    expect(await page.locator("#figures").innerText()).toContain("4.1 × 6.1");
  });

  it("converts sizes to the unit of a dropped drawing", async () => {
    const page = await open(url("cables"));
    await fill(page, { Unit: "cm", "Gap between cables": "0.1" });
    const plate =
      '<svg xmlns="http://www.w3.org/2000/svg" width="300mm" height="200mm" viewBox="0 0 3 2"><rect width="3" height="2"/></svg>';
    await drop(page, "plate.svg", plate);
    await eventually(() => labelled(page, "Size, row 1").inputValue()).toBe("49");
    await solveAndStop(page);
    const { problem } = await verifiedSolution(page);
    expect(problem).toMatchObject({ unit: "mm", goal: "fit", container: { type: "outline" }, clearance: { pair: 1 } });
  });

  it("keeps the goal of a problem that has no container, and its values and runs", async () => {
    const page = await open(url("general"));
    const spheres = [{ radius: 1, value: 7, required: true }, ...[0.5, 0.7, 0.6].map((radius) => ({ radius, run: 1 }))];
    await fill(page, { Shape: "cube", "Gap between": "" });
    await drop(page, "rows.json", JSON.stringify({ goal: "fill", size: 2.9, spheres }));
    await eventually(() => labelled(page, "Value, row 1").inputValue()).toBe("7");
    await solveAndStop(page);
    const { problem } = await verifiedSolution(page);
    expect(problem).toMatchObject({ goal: "fill", size: 2.9, container: { type: "cube" } });
    expect(problem.spheres.slice(0, 2)).toEqual(spheres.slice(0, 2));
  });

  it("offers only the axes that a shape can repeat, and settles a bed", async () => {
    const page = await open(url("bed"));
    await fill(page, { Cell: "cylinder", Bore: "4", "Solid fraction": "", Structure: "settled", "Count, row 1": "30" });
    const axes = await page.locator("#axes input").evaluateAll((all) => all.map(({ disabled }) => disabled));
    expect(axes).toEqual([true, true, false]);
    await labelled(page, "z").uncheck();
    await solveAndStop(page);
    const { problem } = await verifiedSolution(page);
    expect([problem.container, problem.structure, problem.periodic]).toEqual([
      { type: "cylinder", radius: 2 },
      "settled",
      undefined,
    ]);
  });
});
