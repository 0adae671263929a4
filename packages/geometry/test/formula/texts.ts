// Random formulas, each as a text with no more brackets than it needs, and as what that text means.
import fc from "fast-check";

export interface Expression {
  text: string;
  /** Higher binds tighter. */
  level: number;
  /** NaN where it is not defined. */
  at(point: number[]): number;
}

const within = ({ text, level }: { text: string; level: number }, least: number) =>
  level >= least ? text : `(${text})`;

const binary = {
  "+": [1, (a: number, b: number) => a + b],
  "-": [1, (a: number, b: number) => a - b],
  "*": [2, (a: number, b: number) => a * b],
  "/": [2, (a: number, b: number) => a / b],
} as const;

const leaves = fc.oneof(
  { weight: 3, arbitrary: fc.nat(2).map((k) => ({ text: "xyz"[k], level: 5, at: (p: number[]) => p[k] })) },
  fc.constantFrom("0.5", "2", "3", "1e-1", ".7").map((text) => ({ text, level: 5, at: () => Number(text) })),
  fc.constantFrom(
    { text: "pi", level: 5, at: () => Math.PI },
    { text: "x^2 + y^2", level: 1, at: ([x, y]: number[]) => x * x + y * y },
    { text: "(x1 - 0.5)^2 + x3^2", level: 1, at: ([x, , z]: number[]) => (x - 0.5) ** 2 + z * z },
  ),
);

export const expressions = (depth: number): fc.Arbitrary<Expression> => {
  if (depth === 0) return leaves;
  const inner = expressions(depth - 1);
  const operation = fc.tuple(fc.constantFrom(...(["+", "-", "*", "/"] as const)), inner, inner).map(([sign, a, b]) => {
    const [level, apply] = binary[sign];
    return {
      text: `${within(a, level)} ${sign} ${within(b, level + 1)}`,
      level,
      at: (p: number[]) => apply(a.at(p), b.at(p)),
    };
  });
  return fc.oneof(
    leaves,
    { weight: 4, arbitrary: operation },
    inner.map((a) => ({ text: `-${within(a, 3)}`, level: 3, at: (p: number[]) => -a.at(p) })),
    fc.tuple(inner, fc.constantFrom(2, 3, 4, -1, -2, 1.5, 0.3)).map(([a, power]) => ({
      text: `${within(a, 5)}^${power}`,
      level: 4,
      at: (p: number[]) => a.at(p) ** power,
    })),
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(...(["abs", "sqrt", "exp", "log", "sin", "cos"] as const)), inner)
        .map(([name, a]) => ({ text: `${name}(${a.text})`, level: 5, at: (p: number[]) => Math[name](a.at(p)) })),
    },
    fc.tuple(fc.constantFrom(...(["min", "max"] as const)), inner, inner).map(([name, a, b]) => ({
      text: `${name}(${a.text}, ${b.text})`,
      level: 5,
      at: (p: number[]) => Math[name](a.at(p), b.at(p)),
    })),
  );
};

export interface Text {
  text: string;
  level: number;
  /** Whether it holds, or its negation does. Nothing if a comparison is too close to call. */
  holds(point: number[], isNegated?: boolean): boolean | undefined;
}

const comparison = fc.tuple(expressions(3), fc.constantFrom("<", "<=", ">", ">="), expressions(1)).map(
  ([a, sign, b]): Text => ({
    text: `${a.text} ${sign} ${b.text}`,
    level: 4,
    holds(point, isNegated = false) {
      const [left, right] = [a.at(point), b.at(point)];
      if (Number.isNaN(left - right)) return Number.isNaN(left) || Number.isNaN(right) ? false : undefined;
      if (Math.abs(left - right) < 1e-9 || Math.abs(left - right) > 1e9) return undefined;
      return (left < right === sign.startsWith("<")) !== isNegated;
    },
  }),
);

export const conditions = (depth: number): fc.Arbitrary<Text> => {
  if (depth === 0) return comparison;
  const inner = conditions(depth - 1);
  return fc.oneof(
    comparison,
    inner.map((a): Text => ({ text: `not ${within(a, 3)}`, level: 3, holds: (p, no = false) => a.holds(p, !no) })),
    fc.tuple(inner, fc.constantFrom("and", "or"), inner).map(([a, word, b]): Text => {
      const level = word === "or" ? 1 : 2;
      const holds = (point: number[], isNegated = false) => {
        const both = [a, b].map((part) => part.holds(point, isNegated));
        if (both.includes(undefined)) return undefined;
        return (word === "and") !== isNegated ? both.every(Boolean) : both.some(Boolean);
      };
      return { text: `${within(a, level)} ${word} ${within(b, level)}`, level, holds };
    }),
  );
};

/** For a random text, which may divide by zero or take the root of a negative number. */
export function unlessRefused<Value>(make: () => Value): Value | undefined {
  try {
    return make();
  } catch (error) {
    if ((error as Error).name === "InputError") return undefined;
    throw error;
  }
}
