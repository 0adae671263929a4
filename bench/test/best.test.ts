import { readdirSync, readFileSync } from "node:fs";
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

test.each(readdirSync(new URL("../best", import.meta.url)).filter((name) => !name.startsWith("stoyan")))(
  "%s is exactly feasible, and is the one documented",
  (name) => {
    const { arrangement, literals } = readSolution(readFileSync(new URL(`../best/${name}`, import.meta.url)));
    expect(verify(arrangement, { literals })).toMatchObject({ feasible: true, verification: "exact" });
    expect(table).toContain(`[${arrangement.size.toFixed(9)}](../bench/best/${name})`);
  },
);
