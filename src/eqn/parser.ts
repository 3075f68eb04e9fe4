// The grammar of eqn. From the loosest to the tightest: from and to; over; sub, sup and sqrt; fonts, sizes and
// motions; accents. Each rule takes the font that is in force, which is empty for that of the surrounding text.
import type { Device } from "../terminal/glyphs.ts";
import { quotedAtom, wordAtoms } from "./atoms.ts";
import type { Definitions, Lexer, Token } from "./lexer.ts";
import type { Alignment, Atom, Column, Expression, Row } from "./model.ts";
import { isAccent, type Role } from "./symbols.ts";

const deepest = 200;
/** `a over b over c` and `x bar dot` deepen the tree without nesting. Past this many links, the keyword is text. */
const mostLinks = 500;

const fonts: ReadonlyMap<string, string> = new Map([
  ["roman", "R"],
  ["italic", "I"],
  ["bold", "B"],
  ["fat", "B"],
]);

const infixes = new Set(["sub", "sup", "over", "smallover", "from", "to", "accent", "uaccent", "opprime"]);

/** For each word that ends a list, what it belongs to. */
const closers: ReadonlyMap<string, string> = new Map([
  ["}", "'{'"],
  ["right", "'left'"],
  ["above", "pile or column"],
]);

const space: Expression = { kind: "space" };

export class Parser {
  private readonly lexer: Lexer;
  private readonly device: Device;
  private readonly roles: ReadonlyMap<string, Role>;
  private token: Token;
  private depth = 0;
  private links = 0;
  /** The closers that an open construct is waiting for, innermost last. */
  private readonly awaited: string[] = [];

  constructor(lexer: Lexer, definitions: Definitions, device: Device) {
    this.lexer = lexer;
    this.device = device;
    this.roles = definitions.characterRoles;
    this.token = lexer.next();
  }

  equation(): Row {
    return this.list("");
  }

  /** The next token if it is an unquoted word, else "". */
  private get word(): string {
    return this.token.kind === "word" ? this.token.text : "";
  }

  private advance(): Token {
    const { token } = this;
    this.token = this.lexer.next();
    return token;
  }

  private accept(word: string): boolean {
    if (this.word !== word) return false;
    this.advance();
    return true;
  }

  private atEnd(): boolean {
    return this.token.kind === "end" || (closers.has(this.word) && this.awaited.includes(this.word));
  }

  private list(font: string, ...ends: string[]): Row {
    this.awaited.push(...ends);
    const items: Expression[] = [];
    while (!this.atEnd()) items.push(this.limits(font));
    this.awaited.length -= ends.length;
    return { kind: "row", items };
  }

  /** Consumes a keyword and reads its operand by `rule`. */
  private operand(rule: () => Expression): Expression {
    const { text, line } = this.advance();
    if (!this.atEnd()) return this.nested(rule);
    this.lexer.fault(`'${text}' has nothing after it; add its operand, or quote the word to print it`, line);
    return quotedAtom(text);
  }

  /** Every recursion passes through here. Past the deepest level, tokens are taken as plain text. */
  private nested(rule: () => Expression): Expression {
    if (this.depth >= deepest) {
      this.lexer.fault(`the equation nests more than ${deepest} deep; simplify it`, this.token.line);
      return quotedAtom(this.advance().text);
    }
    this.depth++;
    const expression = rule();
    this.depth--;
    return expression;
  }

  /** Whether a chain that has `length` links may have one more. */
  private mayLink(length: number): boolean {
    return length === 0 || ++this.links <= mostLinks;
  }

  private limits(font: string): Expression {
    const grouped = this.word === "{";
    const base = this.fractions(font);
    const limit = (): Expression => this.operand(() => this.fractions(font));
    let lower = this.word === "from" ? limit() : undefined;
    const upper = this.word === "to" ? limit() : undefined;
    if (this.word === "from") lower ??= limit();
    return lower || upper ? { kind: "limits", base, grouped, lower, upper } : base;
  }

  private fractions(font: string): Expression {
    let numerator = this.scripted(font);
    for (let length = 0; (this.word === "over" || this.word === "smallover") && this.mayLink(length); length++) {
      numerator = { kind: "fraction", numerator, denominator: this.operand(() => this.scripted(font)) };
    }
    return numerator;
  }

  /** In `x sub i sup 2` the superscript belongs to x, so a bare subscript leaves it alone. */
  private scripted(font: string, isSubscript = false): Expression {
    const grouped = this.word === "{";
    const base = this.accented(font);
    const script = (isLower: boolean): Expression => this.operand(() => this.scripted(font, isLower));
    const lower = this.word === "sub" ? script(true) : undefined;
    const upper = this.word === "sup" && (lower || !isSubscript) ? script(false) : undefined;
    return lower || upper ? { kind: "scripts", base, grouped, lower, upper } : base;
  }

  private accented(font: string): Expression {
    let base = this.item(font);
    for (let length = 0; ; length++) {
      const word = this.word === "highbar" || this.word === "lowbar" ? "bar" : this.word;
      if (isAccent(word) && this.mayLink(length)) {
        this.advance();
        base = { kind: "accent", base, name: word };
      } else if ((word === "accent" || word === "uaccent") && this.mayLink(length)) {
        base = { kind: "marked", base, mark: this.operand(() => this.item(font)), under: word === "uaccent" };
      } else if (word === "opprime" && this.mayLink(length)) {
        this.advance();
        base = { kind: "primed", base, prime: this.atoms("prime", font)[0] };
      } else {
        return base;
      }
    }
  }

  private item(font: string): Expression {
    const { word } = this;
    if (this.token.kind === "quoted") return quotedAtom(this.advance().text, font);
    const named = fonts.get(word);
    // Bold outranks the other fonts, so that `fat roman x` stands out.
    if (named) return this.operand(() => this.accented(font === "B" ? font : named));
    switch (word) {
      case "{":
        return this.nested(() => ({ kind: "group", items: this.braced(() => this.list(font, "}")).items }));
      case "left":
        return this.operand(() => this.fence(font));
      case "pile":
      case "lpile":
      case "cpile":
      case "rpile":
        return this.operand(() => ({ kind: "matrix", columns: [this.column(word, font)] }));
      case "matrix":
        return this.operand(() => this.matrix(font));
      case "sqrt":
        return { kind: "root", body: this.operand(() => this.scripted(font)) };
      case "font":
        return this.withArgument((name) => this.accented(/^\w\w?$/.test(name) ? name : ""));
      case "fwd":
        return this.withArgument(() => ({ kind: "row", items: [space, this.accented(font)] }));
      case "size":
      case "back":
      case "up":
      case "down":
      case "special":
        return this.withArgument(() => this.accented(font));
      case "type":
        return this.withArgument((type) => ({ kind: "typed", role: this.lexer.role(type), body: this.accented(font) }));
      case "vcenter":
      case "big":
        return this.operand(() => this.accented(font));
      case "split":
        return this.operand(() => this.text(this.advance().text, font));
      case "nosplit":
        return this.operand(() => quotedAtom(this.advance().text, font));
      case "mark":
      case "lineup":
        this.advance();
        return { kind: "anchor", name: word };
      case "~":
      case "^":
      case "\t":
        this.advance();
        return space;
      default:
        return this.plain(font);
    }
  }

  /** A word of text, or a keyword that is out of place and so is printed. */
  private plain(font: string): Expression {
    const { text, line } = this.advance();
    if (closers.has(text)) {
      this.lexer.fault(`'${text}' belongs to no ${closers.get(text)}; remove it, or quote it to print it`, line);
    } else if ((infixes.has(text) || isAccent(text)) && this.links <= mostLinks) {
      this.lexer.fault(`'${text}' has nothing before it; put "" there, or quote the word to print it`, line);
    }
    return this.text(text, font);
  }

  private text(word: string, font: string): Expression {
    const items = this.atoms(word, font);
    return items.length === 1 ? items[0] : { kind: "row", items };
  }

  private atoms(word: string, font: string): Atom[] {
    return wordAtoms(word, font, this.device, this.roles);
  }

  /** A keyword such as `size`, which takes a word before its operand. */
  private withArgument(rule: (argument: string) => Expression): Expression {
    const keyword = this.token;
    return this.operand(() => {
      const argument = this.token.text;
      if (/^(?:size|fwd|back|up|down)$/.test(keyword.text) && !/^[-+]?\.?[\d\\]/.test(argument)) {
        this.lexer.fault(`'${keyword.text}' needs a number; add one, or quote the word to print it`, keyword.line);
        return quotedAtom(keyword.text);
      }
      return this.operand(() => rule(argument));
    });
  }

  private braced<T>(rule: () => T): T {
    const { line } = this.token;
    const opened = this.accept("{");
    if (!opened) this.lexer.fault("a pile, column or matrix needs braces; put { } around its content", line);
    const result = rule();
    if (opened && !this.accept("}")) this.lexer.fault("'{' in the equation is never closed; add '}'", line);
    return result;
  }

  /** After `left`. The `right` may be left out. */
  private fence(font: string): Expression {
    const left = this.bracket();
    const body = this.list(font, "right");
    return { kind: "fence", left, body, right: this.accept("right") ? this.bracket() : "" };
  }

  private bracket(): string {
    const { kind, text, line } = this.advance();
    if (kind === "end") this.lexer.fault("'right' has no bracket after it; add one, or \"\" for none", line);
    return text;
  }

  /** After `keyword`, such as `lpile` or `ccol`. */
  private column(keyword: string, font: string): Column {
    const alignment: Alignment = keyword[0] === "l" ? "left" : keyword[0] === "r" ? "right" : "centre";
    // A number before the brace spaces the rows.
    if (/^-?\d+$/.test(this.word)) this.advance();
    return this.braced(() => {
      const cells: Expression[] = [];
      do cells.push(this.list(font, "}", "above"));
      while (this.accept("above"));
      return { alignment, cells };
    });
  }

  private matrix(font: string): Expression {
    return this.braced(() => {
      const columns: Column[] = [];
      while (/^[lcr]?col$/.test(this.word)) columns.push(this.column(this.advance().text, font));
      if (this.word !== "}" && this.token.kind !== "end") {
        this.lexer.fault("a matrix holds only columns; put this in lcol, ccol or rcol { }", this.token.line);
      }
      return { kind: "row", items: [{ kind: "matrix", columns }, this.list(font, "}")] };
    });
  }
}
