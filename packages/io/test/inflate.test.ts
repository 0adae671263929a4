import { deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { inflate as inNode } from "../src/node/inflate.js";
import { inflate as inBrowser } from "../src/workbook/inflate.js";

const bytes = Uint8Array.from({ length: 200_000 }, (_, at) => (at * at) >> 7);
const packed = deflateRawSync(bytes);

describe.each([
  ["Node", inNode],
  ["a browser", inBrowser],
])("in %s, a member of a workbook", (_, inflate) => {
  test("inflates to its bytes, if it has any", () => {
    expect(Buffer.compare(inflate(packed, bytes.length), bytes)).toBe(0);
    expect(inflate(deflateRawSync(""), 0)).toHaveLength(0);
  });

  test("may neither outgrow the size that it claims, nor be cut short", () => {
    expect(() => inflate(packed, 1000)).toThrow();
    expect(() => inflate(packed.subarray(0, -20), bytes.length)).toThrow();
  });
});
