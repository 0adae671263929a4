import { describe, expect, it } from "vitest";
import { fault, fromFailure, InputError, isInputError, toFailure } from "../src/errors.js";
import { notice, option, phrase, sentence } from "../src/notice.js";

const sent = (error) => fromFailure(JSON.parse(JSON.stringify(toFailure(error))));

describe("errors and notes", () => {
  it("gives a general code to an error that has only a message and a field", () => {
    expect(new InputError("No.", "size")).toMatchObject({
      code: "bad-input",
      field: "size",
      values: {},
      parts: ["No."],
    });
  });

  it("lets whoever shows a message word the options in it", () => {
    const advice = phrase`use ${option("sizes", "radius")}`;
    const { message, parts } = notice("ambiguous", phrase`Line ${0} is unclear; ${advice} or ${option("columns")}.`);
    expect(message).toBe('Line 0 is unclear; use `sizes: "radius"` or `columns`.');
    expect(sentence(parts, ({ option }) => option.toUpperCase())).toBe("Line 0 is unclear; use SIZES or COLUMNS.");
  });

  it("keeps the code, field, values and options through JSON", () => {
    const error = fault("over-limit", phrase`Lower ${option("count", 9)}.`, "count", { limit: 5 });
    expect(isInputError(sent(error))).toBe(true);
    expect(sent(error)).toEqual(error);
  });

  it("sends any other error as one that is not the user's", () => {
    expect(sent(new RangeError("Oops"))).toEqual(new Error("Oops"));
    expect(toFailure("text")).toMatchObject({ code: "failed", message: "text", isBadInput: false });
  });

  it("completes an error from an older copy of the package", () => {
    const old = Object.assign(new Error("No."), { name: "InputError", field: "size" });
    expect(sent(old)).toEqual(new InputError("No.", "size"));
  });
});
