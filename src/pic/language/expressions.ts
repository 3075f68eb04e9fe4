// Reads and evaluates numbers, positions and strings. One grammar reads the first two, since either may start the other.
import { between, type Point } from "../../tree/drawing.ts";
import { type Lexer, PictureError } from "./lexer.ts";
import { cornerOf, type PicObject, plus } from "./objects.ts";
import { dottedCorner, leadingCorner, readObject } from "./places.ts";
import { sprintf } from "./sprintf.ts";
import type { State } from "./state.ts";

type Value = number | Point;
type Operation = (a: number, b: number) => number | boolean;

const functions = new Map<string, (a: number, b: number) => number>([
  ["sin", Math.sin],
  ["cos", Math.cos],
  ["atan2", Math.atan2],
  ["log", Math.log10],
  ["exp", (power) => 10 ** power],
  ["sqrt", Math.sqrt],
  ["int", Math.trunc],
  ["abs", Math.abs],
  ["max", Math.max],
  ["min", Math.min],
]);

/** Each operator, and how tightly it binds. */
const operators = new Map<string, readonly [number, Operation]>([
  ["||", [1, (a, b) => a !== 0 || b !== 0]],
  ["&&", [2, (a, b) => a !== 0 && b !== 0]],
  ["==", [3, (a, b) => a === b]],
  ["!=", [3, (a, b) => a !== b]],
  ["<", [4, (a, b) => a < b]],
  ["<=", [4, (a, b) => a <= b]],
  [">", [4, (a, b) => a > b]],
  [">=", [4, (a, b) => a >= b]],
  ["+", [5, (a, b) => a + b]],
  ["-", [5, (a, b) => a - b]],
  ["*", [6, (a, b) => a * b]],
  ["/", [6, (a, b) => a / b]],
  ["%", [6, (a, b) => a % b]],
  ["^", [8, (a, b) => a ** b]],
]);
const additive = 5;
const unary = 7;

const measures = new Map<string, "width" | "height" | "radius">([
  [".wid", "width"],
  [".width", "width"],
  [".ht", "height"],
  [".height", "height"],
  [".rad", "radius"],
  [".radius", "radius"],
]);

/** Brackets, blocks and bodies inside one another. */
const deepest = 200;

export class Expressions {
  /** The last object that was named with no corner, and the position that stood for it. */
  named: { readonly object: PicObject; readonly position: Point } | undefined = undefined;
  private depth = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly state: State,
  ) {}

  nested<Result>(read: () => Result): Result {
    if (this.depth >= deepest) throw new PictureError(`the picture nests more than ${deepest} deep`, this.lexer.peek());
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  startsNumber(): boolean {
    const { kind, text } = this.lexer.peek();
    if (kind === "symbol") return "(-+!`‘".includes(text);
    if (kind !== "word") return kind === "number" || kind === "name" || kind === "ordinal";
    return functions.has(text) || /^(?:last|s?rand)$/.test(text) || this.state.find(text) !== undefined;
  }

  startsString(): boolean {
    return this.lexer.peek().kind === "string" || this.lexer.sees("sprintf");
  }

  number(): number {
    return this.asNumber(this.operation(additive));
  }

  /** A number that may be made by comparisons. */
  condition(): number {
    return this.asNumber(this.operation(1));
  }

  position(): Point {
    const value = this.numberOrPosition();
    if (typeof value === "number") throw this.lexer.unexpected("a comma and the y of this position");
    return value;
  }

  numberOrPosition(): Value {
    return this.completed(this.operation(additive));
  }

  string(): string {
    const { lexer } = this;
    const formatted = lexer.take("sprintf");
    if (formatted) lexer.expect("(");
    if (lexer.peek().kind !== "string") throw lexer.unexpected("a string in quotes");
    const { text } = lexer.next();
    if (!formatted) return text;
    const values: number[] = [];
    while (lexer.take(",")) values.push(this.condition());
    lexer.expect(")");
    return sprintf(text, values);
  }

  private asNumber(value: Value): number {
    if (typeof value === "number") return value;
    throw new PictureError("this is a position where a number is needed; add .x or .y", this.lexer.peek());
  }

  /** Reads the rest of a position that starts with this value. A number that starts none is returned. */
  private completed(first: Value): Value {
    const { lexer } = this;
    let point: Point;
    if (typeof first !== "number") point = first;
    else if (lexer.take(",")) point = { x: first, y: this.number() };
    else if (lexer.take("<")) point = this.bracketed(first, this.operation(additive));
    else if (lexer.sees("of") || lexer.sees("between")) {
      if (lexer.take("of")) for (const word of ["the", "way"]) lexer.expect(word);
      lexer.expect("between");
      const from = this.nested(() => this.position());
      lexer.expect("and");
      point = between(
        from,
        this.nested(() => this.position()),
        first,
      );
    } else return first;
    while (lexer.sees("+") || lexer.sees("-")) {
      const sign = lexer.next().text === "+" ? 1 : -1;
      const step = this.operation(additive);
      if (typeof step === "number") lexer.expect(",");
      point = plus(point, typeof step === "number" ? { x: step, y: this.number() } : step, sign);
    }
    return point;
  }

  /** The rest of `share <A, B>`, where A starts with `first`. */
  private bracketed(share: number, first: Value): Point {
    const { lexer } = this;
    const from = this.nested(() => this.completed(first));
    if (typeof from === "number") throw lexer.unexpected("a position");
    lexer.expect(",");
    const to = this.nested(() => this.position());
    lexer.expect(">");
    return between(from, to, share);
  }

  private operation(weakest: number): Value {
    const { lexer } = this;
    let left = this.nested(() => this.operand());
    while (typeof left === "number") {
      const token = lexer.peek();
      const [strength, apply] = (token.kind === "symbol" && operators.get(token.text)) || [0];
      if (!apply || strength < weakest) break;
      lexer.next();
      const right = this.nested(() => this.operation(token.text === "^" ? unary : strength + 1));
      if (token.text === "<" && typeof right !== "number") return this.bracketed(left, right);
      left = Number(apply(left, this.asNumber(right)));
      if (!Number.isFinite(left)) {
        throw new PictureError(
          right === 0 ? "this divides by zero" : `this ${token.text} gives no usable number`,
          token,
        );
      }
    }
    return left;
  }

  private operand(): Value {
    const { lexer, state } = this;
    const token = lexer.peek();
    if (token.kind === "number") {
      const value = Number.parseFloat(lexer.next().text);
      if (Number.isFinite(value)) return value;
      throw new PictureError("this number is too large", token);
    }
    if (this.startsString()) {
      const text = this.string();
      if (lexer.take("==")) return Number(text === this.string());
      return Number(text !== (lexer.take("!=") ? this.string() : ""));
    }
    if (lexer.take("-")) return -this.asNumber(this.operation(unary));
    if (lexer.take("+")) return this.asNumber(this.operation(unary));
    if (lexer.take("!")) return Number(this.asNumber(this.operation(unary)) === 0);
    if (lexer.take("(")) return this.coordinate(this.parenthesised());
    if (lexer.take("Here")) return this.coordinate(state.here);
    if (token.kind === "word") {
      if (functions.has(token.text) || token.text === "rand" || token.text === "srand") return this.call();
      const value = state.find(token.text);
      if (value !== undefined && lexer.next()) return value;
    }
    return this.place();
  }

  private parenthesised(): Value {
    const { lexer } = this;
    // AT&T's pic lets an assignment stand in parentheses.
    if (lexer.peek().kind === "word" && lexer.followedBy(/[ \t]*=(?!=)/y)) {
      const name = lexer.next().text;
      lexer.next();
      this.state.set(name, this.condition());
      lexer.expect(")");
      return this.state.style(name);
    }
    let value = this.completed(this.operation(1));
    if (typeof value !== "number" && lexer.take(",")) value = { x: value.x, y: this.position().y };
    lexer.expect(")");
    return value;
  }

  private coordinate(value: Value): Value {
    if (typeof value === "number") return value;
    return this.lexer.take(".x") ? value.x : this.lexer.take(".y") ? value.y : value;
  }

  private call(): number {
    const { lexer, state } = this;
    const token = lexer.next();
    const args: number[] = [];
    lexer.expect("(");
    if (!lexer.sees(")"))
      do args.push(this.condition());
      while (lexer.take(","));
    lexer.expect(")");
    if (token.text === "rand") return args.length > 0 ? 1 + Math.floor(state.random() * args[0]) : state.random();
    if (token.text === "srand") {
      state.memory.seed = args[0] >>> 0;
      return 0;
    }
    const value = functions.get(token.text)?.(args[0], args[1]) ?? Number.NaN;
    if (Number.isFinite(value)) return value;
    throw new PictureError(`${token.text} has no value for ${args.join(", ") || "no argument"}`, token);
  }

  private place(): Value {
    const { lexer } = this;
    const leading = leadingCorner(lexer);
    if (leading) lexer.take("of");
    const token = lexer.peek();
    let count: number | undefined;
    if (lexer.take("`") || lexer.take("‘")) {
      count = Math.trunc(this.condition());
      if (!lexer.take("’th")) lexer.expect("'th");
    } else if (token.kind === "word" && token.text !== "last") {
      throw new PictureError(`${token.text} is not a variable, and no keyword that can stand here`, token);
    } else if (token.kind !== "name" && token.kind !== "ordinal" && token.kind !== "word") {
      throw lexer.unexpected("a number or position");
    }
    const object = readObject(lexer, this.state, count);
    const corner = leading ?? dottedCorner(lexer);
    if (corner) return this.coordinate(cornerOf(object, corner));
    const measure = lexer.peek().kind === "symbol" ? measures.get(lexer.peek().text) : undefined;
    if (measure && lexer.next()) return object[measure];
    this.named = { object, position: object.centre };
    return this.coordinate(object.centre);
  }
}
