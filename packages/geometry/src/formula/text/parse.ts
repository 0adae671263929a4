// From the loosest to the tightest: or, and, not, comparisons, + −, * /, a sign, ^. So -x^2 is -(x^2), and 2^3^2 is 2^9.
import { faultAt, formulaLimits, type Token, tokenize } from "./tokens.js";

/** A number, a name, or an operator or a function with its operands. */
export interface Syntax {
  readonly token: Token;
  /** Where the whole of it begins. */
  readonly column: number;
  /** Absent for a number, and for a name that is not called. */
  readonly operands?: readonly Syntax[];
}

export const comparisons: readonly string[] = ["<", "<=", ">", ">="];

/** Recursive descent. It checks the grammar alone, and not what the names mean. */
class Parser {
  private readonly text: string;
  private readonly tokens: readonly Token[];
  private at = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = tokenize(text);
  }

  whole(): Syntax {
    const tree = this.disjunction();
    if (this.tokens[this.at].kind !== "end") this.refuseNext("this has no place here");
    return tree;
  }

  private take(...signs: readonly string[]): Token | undefined {
    const token = this.tokens[this.at];
    return token.kind === "sign" && signs.includes(token.text) ? this.tokens[this.at++] : undefined;
  }

  /** For a token that follows a complete operand. */
  private refuseNext(reason: string): never {
    const { kind, text, column } = this.tokens[this.at];
    const isOperand = kind === "number" || kind === "name" || text === "(";
    throw faultAt(this.text, column, isOperand ? "an operator is missing before this, such as * or and" : reason);
  }

  private nested({ column }: Token, read: () => Syntax): Syntax {
    const limit = formulaLimits.nesting;
    if (++this.depth > limit)
      throw faultAt(this.text, column, `this is nested past the limit of ${limit} levels`, "over-limit");
    const tree = read();
    this.depth--;
    return tree;
  }

  private leftToRight(signs: readonly string[], operand: () => Syntax): Syntax {
    let left = operand();
    for (let token = this.take(...signs); token; token = this.take(...signs)) {
      left = { token, column: left.column, operands: [left, operand()] };
    }
    return left;
  }

  private prefixed(signs: readonly string[], operand: () => Syntax): Syntax {
    const token = this.take(...signs);
    if (!token) return operand();
    return { token, column: token.column, operands: [this.nested(token, () => this.prefixed(signs, operand))] };
  }

  private disjunction(): Syntax {
    const negation = (): Syntax => this.prefixed(["not"], () => this.comparison());
    return this.leftToRight(["or"], () => this.leftToRight(["and"], negation));
  }

  /** a < b < c is read as a < b and b < c. */
  private comparison(): Syntax {
    const sum = (): Syntax => this.leftToRight(["+", "-"], () => this.leftToRight(["*", "/"], () => this.signed()));
    let left = sum();
    const links: Syntax[] = [];
    for (let token = this.take(...comparisons); token; token = this.take(...comparisons)) {
      const right = sum();
      links.push({ token, column: left.column, operands: [left, right] });
      left = right;
    }
    if (links.length <= 1) return links[0] ?? left;
    return { token: { ...links[0].token, text: "and" }, column: links[0].column, operands: links };
  }

  private signed(): Syntax {
    return this.prefixed(["+", "-"], () => {
      const base = this.operand();
      const token = this.take("^");
      return token ? { token, column: base.column, operands: [base, this.nested(token, () => this.signed())] } : base;
    });
  }

  private operand(): Syntax {
    const token = this.tokens[this.at];
    const { kind, column } = token;
    if (kind === "number" || kind === "name") this.at++;
    const bracket = kind === "number" ? undefined : this.take("(");
    if (!bracket) {
      if (kind === "number" || kind === "name") return { token, column };
      throw faultAt(this.text, column, "a number, a name or a bracket is missing");
    }
    const operands: Syntax[] = [];
    do operands.push(this.nested(bracket, () => this.disjunction()));
    while (kind === "name" && this.take(","));
    if (!this.take(")")) this.refuseNext(`the bracket at column ${bracket.column} is not closed`);
    return kind === "name" ? { token, column, operands } : operands[0];
  }
}

/** Throws an `InputError` that names the column at fault. */
export const parseFormula = (text: string): Syntax => new Parser(text).whole();
