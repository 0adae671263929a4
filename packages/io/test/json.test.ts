import { Rational } from "@phipack/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { losesDigits } from "../src/decimal.js";
import { readProblem, readSolution } from "../src/index.js";
import { parseJson } from "../src/json/parse.js";
import { arrange, refusal } from "./support.js";

const seeded = { seed: 17, numRuns: 500 };
const outcome = (read) => {
  try {
    return read();
  } catch (error) {
    return error;
  }
};
const documents = fc.tuple(fc.jsonValue(), fc.constantFrom(0, 2, "\t")).map(([value, indent]) => {
  return JSON.stringify({ value }, (key, member) => (key === "__proto__" ? undefined : member), indent);
});
const damaged = fc
  .tuple(documents, fc.nat(), fc.nat(2), fc.constantFrom("", ...'",:[]{}\\-+.e0 \n\tu'))
  .map(([text, place, cut, put]) => text.slice(0, place % text.length) + put + text.slice((place % text.length) + cut));

test("the parser gives what JSON.parse gives, and refuses what it refuses", () => {
  const agrees = (text) => {
    const [ours, theirs] = [outcome(() => parseJson(text).value), outcome(() => JSON.parse(text))];
    if (theirs instanceof Error) expect(ours).toMatchObject({ name: "InputError" });
    else if (ours instanceof Error) expect(ours.message).toMatch(/Duplicate key|too many digits|must be an object/);
    else expect(ours).toEqual(theirs);
  };
  fc.assert(fc.property(fc.oneof(documents, damaged, damaged), agrees), { ...seeded, numRuns: 2000 });
});

test("where the text is cut into pieces changes neither the value nor the place of a fault", () => {
  const filler = `"filler": [\n${'0.1234567890123456789, true, "é\\n",\n'.repeat(200)}"${"\\\\ ".repeat(2000)}"],`;
  const agrees = (document, length) => {
    const text = document.replace("{", `{${filler}`);
    const pieces = text.match(new RegExp(`[^]{1,${length}}`, "g")) ?? [];
    expect(outcome(() => parseJson(pieces))).toEqual(outcome(() => parseJson(text)));
  };
  fc.assert(fc.property(damaged, fc.integer({ min: 1, max: 6000 }), agrees), { ...seeded, numRuns: 100 });
});

test("a number loses digits exactly when its double is written as another number", () => {
  const decimals = fc.oneof(
    fc.stringMatching(/^[+-]?[0159]{1,20}(\.[0159]{0,20})?(e-?[0-3]?[02][0-4])?$/),
    fc.tuple(fc.double({ noNaN: true }), fc.integer({ min: 1, max: 25 })).map(([x, digits]) => x.toPrecision(digits)),
  );
  const agrees = (text) => {
    fc.pre(Number.isFinite(Number(text)));
    expect(losesDigits(text)).toBe(Rational.of(text).compare(Rational.of(Number(text))) !== 0);
  };
  fc.assert(fc.property(decimals, agrees), { ...seeded, numRuns: 3000 });
});

test("a key may come twice only with the same value, to the last digit", () => {
  expect(parseJson('{"a": [1, 2.0], "a": [1e0, 2]}').value).toEqual({ a: [1, 2] });
  for (const [first, second] of [
    ["1", "1.00000000000000000001"],
    ["[1.00000000000000000001]", "[1]"],
    ["[1]", '{"0": 1}'],
  ]) {
    expect(() => parseJson(`{"a": ${first}, "\\u0061": ${second}}`)).toThrow("Duplicate key 'a'");
  }
});

test("a large file is read in pieces, whole, with its characters and its line numbers", () => {
  const solution = arrange({ type: "ball" }, 2, [[1, 1, 0]]);
  const name = "€".repeat(6e6);
  const text = `\ufeff${JSON.stringify({ ...solution, problem: { ...solution.problem, name } }, null, 1)}`;
  const bytes = (from, to) => Buffer.from(text.replace(from, to).replaceAll("\n", "\r\n"));
  const { arrangement, literals } = readSolution(bytes('"size": 2', '"size": 2.00000000000000000001'));
  expect(arrangement.problem.name === name).toBe(true);
  expect([...literals]).toEqual([["size", "2.00000000000000000001"]]);
  const line = text.slice(0, text.indexOf('"size"')).split("\n").length;
  expect(refusal(() => readProblem(bytes('"size":', '"size"='))).message).toContain(`line ${line}, column 8`);
  expect(refusal(() => readProblem(bytes("", "").fill(0xff, 2000, 2001))).message).toMatch(/not UTF-8/);
});
