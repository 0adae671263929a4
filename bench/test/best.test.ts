import { readFileSync } from "node:fs";
import { paperExamples, readSolution, verify } from "phipack";
import { expect, test } from "vitest";

const table = readFileSync(new URL("../../docs/benchmarks.md", import.meta.url), "utf8");

test.each(paperExamples)(
  "the best packing of $problem.name is exactly feasible, and is the one documented",
  ({ problem }) => {
    const { arrangement, literals } = readSolution(
      readFileSync(new URL(`../best/${problem.name}.json`, import.meta.url)),
    );
    expect(arrangement.problem).toEqual(problem);
    expect(verify(arrangement, { literals })).toMatchObject({ feasible: true, verification: "exact" });
    expect(table).toContain(`[${arrangement.size.toFixed(6)}](../bench/best/${problem.name}.json)`);
  },
);
