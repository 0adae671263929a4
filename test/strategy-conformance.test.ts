import { highs } from "@phipack/lp-highs";
import { fdm } from "@phipack/strategy-fdm";
import { search } from "@phipack/strategy-search";
import { strategyConformance } from "@phipack/testkit";
import { expect, test } from "vitest";
import { grid } from "./fixtures/released/4b32ea2/programs/grid.js";

test.each(strategyConformance(search))("search $name", ({ run }) => run());
test.each(strategyConformance(fdm, { lp: highs }))("fdm $name", ({ run }) => run());

test("a strategy that refuses unequal spheres is tried on equal ones", async () => {
  await expect(strategyConformance(grid)[0].run()).resolves.toBeUndefined();
});

test("a strategy that yields for ever fails", async () => {
  function* run() {
    for (;;) yield;
  }
  const [first] = strategyConformance({ ...search, run }, { seconds: 0.01 });
  await expect(first.run()).rejects.toThrow(/must end after a fixed amount of work/);
});
