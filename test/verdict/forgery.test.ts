import { readFileSync } from "node:fs";
import { createRandom, isInputError } from "@phipack/core";
import { readSolution, verify } from "phipack";
import { expect, test } from "vitest";
import { harmful, harmless, type Pick, toText, toTree } from "./mutations.js";
import { isFeasible } from "./plain-check.js";
import { tightSolutions } from "./tight.js";

function verdictOn(text: string): boolean | "refused" {
  try {
    const { arrangement, literals } = readSolution(Buffer.from(text));
    return verify(arrangement, { literals }).feasible;
  } catch (error) {
    if (isInputError(error)) return "refused";
    throw error;
  }
}

test("a key that spells the path of a centre does not stand in for it", () => {
  const text = readFileSync(new URL("../fixtures/dotted-key.json", import.meta.url), "utf8");
  expect([verdictOn(text), isFeasible(text)]).toEqual([false, false]);
});

test.for(tightSolutions.map((solution, seed) => ({ solution, seed, type: solution.problem.container.type })))(
  "however solution $seed, in a $type, is rewritten, the verdict is that of a plain exact check",
  ({ solution, seed }) => {
    expect(verdictOn(JSON.stringify(solution))).toBe(true);
    const random = createRandom(17, seed);
    const pick: Pick = (items) => items[random.integer(items.length)];
    const tally = { true: 0, false: 0, refused: 0 };
    for (let trial = 0; trial < 400; trial++) {
      const tree = toTree(solution);
      const mayBeRefused = trial % 2 === 1;
      for (let more = random.integer(4); more > 0; more--) pick(Object.values(harmless))(tree, pick);
      if (mayBeRefused) pick(Object.values(harmful))(tree, pick);
      const text = toText(tree);
      const verdict = verdictOn(text);
      tally[String(verdict)]++;
      if (verdict !== "refused" || !mayBeRefused) expect(verdict, text).toBe(isFeasible(text));
    }
    for (const count of Object.values(tally)) expect(count).toBeGreaterThan(20);
  },
);
