import { expect, test } from "vitest";
import { InputStore } from "../src/coordinator/input-store.js";

test("an input is stored once, and deleted when a new one comes and it is not in use", async () => {
  const keys = new Map();
  const redis = {
    exists: async (key) => keys.has(key),
    set: async (key, text) => keys.set(key, text),
    unlink: async (key) => keys.delete(key),
  };
  const inputs = new InputStore(redis, "run");
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ problem: { name } }));
  const numbers = [a, b, { ...a }].map((input) => inputs.numberOf(input, () => true));
  expect(numbers).toEqual([0, 1, 0]);
  await Promise.all(numbers.map((number) => inputs.store(number)));
  await inputs.store(inputs.numberOf(c, (number) => number === 1));
  expect(Object.fromEntries(keys)).toEqual({
    "phipack:run:cargo:1": JSON.stringify(b),
    "phipack:run:cargo:2": JSON.stringify(c),
  });
});
