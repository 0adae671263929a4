import type { Open } from "./algebra/conditions.js";
import { type Measures, measureRegion } from "./region/measure.js";
import { everywhere, tileOf } from "./region/paving.js";
import { type Constants, type Formula, readFormula } from "./text/read.js";
import { formulaField } from "./text/tokens.js";

/** A formula whose region is neither empty nor unbounded. */
export interface KnownFormula extends Formula {
  readonly condition: Open;
  readonly measures: Measures;
}

/** Returns a function that keeps the last few values that it has made, by their keys. */
export function createMemory<Value>(): (key: string, make: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key, make) => {
    const value = kept.get(key) ?? make();
    kept.delete(key);
    kept.set(key, value);
    if (kept.size > 32) kept.delete(kept.keys().next().value as string);
    return value;
  };
}

let memory: ReturnType<typeof createMemory<KnownFormula>> | undefined;

/** Every restart, verification and picture asks for the same formula. Throws an `InputError` for one that is no container. */
export function recallFormula(text: string, dimension: number, constants: Constants = {}): KnownFormula {
  const values = Object.entries(constants).map(([name, x]) => `${name}=${x.numerator}/${x.denominator}`);
  memory ??= createMemory();
  return memory(`${dimension} ${values} ${text}`, () => {
    const formula = readFormula(text, dimension, constants);
    const { condition } = formula;
    const box = everywhere(dimension);
    const whole = typeof condition === "boolean" ? (condition ? { box } : undefined) : tileOf(condition, box);
    return {
      ...formula,
      condition: condition as Open,
      measures: measureRegion(whole, "The formula's region", formulaField),
    };
  });
}
