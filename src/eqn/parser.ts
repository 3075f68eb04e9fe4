// The grammar of eqn. From the loosest to the tightest: from and to; over; sub, sup and sqrt; fonts, sizes and
// motions; accents. Each rule returns its boxes as a row, so that an operator at the edge of a word or a group
// is still spaced against what stands next to it.
import type { Device } from "../terminal/glyphs.ts";
import { quotedBox, wordBoxes } from "./atoms.ts";
import type { Definitions, Lexer, Token } from "./lexer.ts";
import { accented, fenced, fraction, grid, marked, mergePiles, root, scripts } from "./linear.ts";
import { atom, type Box, emptyBox, group, join, Shape } from "./row.ts";
import { accents, brackets, type Role } from "./symbols.ts";

/** What a part of an equation inherits from the parts around it. */
interface Style {
  /** Empty for the font of the surrounding text. */
  readonly font: string;
  /** Inside a script or a limit. */
  readonly tight: boolean;
}

const deepest = 200;
/** A longer row is joined at once, so that it is not copied again at each level around it. */
const longestRow = 100;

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

export class Parser {
  private readonly lexer: Lexer;
  private readonly device: Device;
  private readonly unicode: boolean;
  private readonly roles: ReadonlyMap<string, Role>;
  private token: Token;
  private depth = 0;
  /** The closers that an open construct is waiting for, innermost last. */
  private readonly awaited: string[] = [];

  constructor(lexer: Lexer, definitions: Definitions, device: Device) {
    this.lexer = lexer;
    this.device = device;
    this.unicode = device === "utf8";
    this.roles = definitions.characterRoles;
    this.token = lexer.next();
  }

  equation(): Box[] {
    return this.list({ font: "", tight: false });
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

  private list(style: Style, ...ends: string[]): Box[] {
    this.awaited.push(...ends);
    const row: Box[] = [];
    while (!this.atEnd()) for (const box of this.limits(style)) row.push(box);
    this.awaited.length -= ends.length;
    return mergePiles(row);
  }

  /** Consumes a keyword and reads its operand by `rule`. */
  private operand(rule: () => Box[]): Box[] {
    const { text, line } = this.advance();
    if (!this.atEnd()) return this.nested(rule);
    this.lexer.fault(`'${text}' has nothing after it; add its operand, or quote the word to print it`, line);
    return [quotedBox(text)];
  }

  /** Every recursion passes through here. Past the deepest level, tokens are taken as plain text. */
  private nested(rule: () => Box[]): Box[] {
    if (this.depth >= deepest) {
      this.lexer.fault(`the equation nests more than ${deepest} deep; simplify it`, this.token.line);
      return [quotedBox(this.advance().text)];
    }
    this.depth++;
    const row = rule();
    this.depth--;
    return row.length > longestRow ? [join(row, false)] : row;
  }

  private limits(style: Style): Box[] {
    const isGroup = this.word === "{";
    const base = this.fractions(style);
    const inner = { ...style, tight: true };
    const limit = (): Box =>
      join(
        this.operand(() => this.fractions(inner)),
        true,
      );
    let lower = this.word === "from" ? limit() : undefined;
    const upper = this.word === "to" ? limit() : undefined;
    if (this.word === "from") lower ??= limit();
    return lower || upper ? this.decorate(base, isGroup, style, (box) => scripts(box, lower, upper, false)) : base;
  }

  private fractions(style: Style): Box[] {
    let row = this.scripted(style);
    while (this.word === "over" || this.word === "smallover") {
      const denominator = this.operand(() => this.scripted(style));
      row = [fraction(join(row, style.tight), join(denominator, style.tight))];
    }
    return row;
  }

  /** In `x sub i sup 2` the superscript belongs to x, so a bare subscript leaves it alone. */
  private scripted(style: Style, isSubscript = false): Box[] {
    const isGroup = this.word === "{";
    const base = this.accentedItem(style);
    const inner = { ...style, tight: true };
    const script = (isLower: boolean): Box =>
      join(
        this.operand(() => this.scripted(inner, isLower)),
        true,
      );
    const lower = this.word === "sub" ? script(true) : undefined;
    const upper = this.word === "sup" && (lower || !isSubscript) ? script(false) : undefined;
    if (!lower && !upper) return base;
    return this.decorate(base, isGroup, style, (box) => scripts(box, lower, upper, this.unicode));
  }

  /** Scripts attach to the whole of a group, but only to the last symbol of a word. */
  private decorate(base: Box[], isGroup: boolean, style: Style, attach: (box: Box) => Box): Box[] {
    const box = isGroup || base.length < 2 ? join(base, style.tight) : base[base.length - 1];
    const rest = isGroup ? [] : base.slice(0, -1);
    const loosest = !isGroup || box.right !== "open-ended" ? Shape.power : Shape.name;
    return [...rest, attach(group(box, loosest))];
  }

  private accentedItem(style: Style): Box[] {
    let row = this.item(style);
    for (;;) {
      const { word } = this;
      if (accents.has(word)) {
        this.advance();
        row = [accented(join(row, style.tight), word, this.unicode)];
      } else if (word === "accent" || word === "uaccent") {
        const mark = this.operand(() => this.item(style));
        row = [marked(join(row, style.tight), join(mark, true))];
      } else if (this.accept("opprime")) {
        row = [scripts(group(join(row, style.tight), Shape.power), undefined, this.text("prime", style)[0], false)];
      } else {
        return row;
      }
    }
  }

  private item(style: Style): Box[] {
    const { word } = this;
    if (this.token.kind === "quoted") return [inFont(quotedBox(this.advance().text), style)];
    const font = fonts.get(word);
    // Bold outranks the other fonts, so that `fat roman x` stands out.
    if (font) return this.operand(() => this.accentedItem(style.font === "B" ? style : { ...style, font }));
    switch (word) {
      case "{":
        return this.nested(() => this.braced(() => this.list(style, "}")));
      case "left":
        return this.operand(() => this.fence(style));
      case "pile":
      case "lpile":
      case "cpile":
      case "rpile":
        return this.operand(() => [grid([this.column(style)])]);
      case "matrix":
        return this.operand(() => this.matrix(style));
      case "sqrt":
        return [
          root(
            join(
              this.operand(() => this.scripted(style)),
              style.tight,
            ),
            this.unicode,
          ),
        ];
      case "font":
        return this.withArgument((name) => this.accentedItem({ ...style, font: /^\w\w?$/.test(name) ? name : "" }));
      case "fwd":
        return this.withArgument(() => [atom(" ", "space"), ...this.accentedItem(style)]);
      case "size":
      case "back":
      case "up":
      case "down":
      case "special":
        return this.withArgument(() => this.accentedItem(style));
      case "type":
        return this.withArgument((type) => {
          const role = this.lexer.role(type);
          return [{ ...join(this.accentedItem(style), style.tight), left: role, right: role }];
        });
      case "vcenter":
      case "big":
        return this.operand(() => this.accentedItem(style));
      case "split":
        return this.operand(() => this.text(this.advance().text, style));
      case "nosplit":
        return this.operand(() => [inFont(quotedBox(this.advance().text), style)]);
      case "mark":
      case "lineup":
        this.advance();
        return [{ ...emptyBox, anchor: word }];
      case "~":
      case "^":
      case "\t":
        this.advance();
        return [atom(" ", "space")];
      default:
        return this.plain(style);
    }
  }

  /** A word of text, or a keyword that is out of place and so is printed. */
  private plain(style: Style): Box[] {
    const { text, line } = this.advance();
    if (closers.has(text)) {
      this.lexer.fault(`'${text}' belongs to no ${closers.get(text)}; remove it, or quote it to print it`, line);
    } else if (infixes.has(text) || accents.has(text)) {
      this.lexer.fault(`'${text}' has nothing before it; put "" there, or quote the word to print it`, line);
    }
    return this.text(text, style);
  }

  private text(word: string, style: Style): Box[] {
    return wordBoxes(word, this.device, this.roles).map((box) => inFont(box, style));
  }

  /** A keyword such as `size`, which takes a word before its operand. */
  private withArgument(rule: (argument: string) => Box[]): Box[] {
    const keyword = this.token;
    return this.operand(() => {
      const argument = this.token.text;
      if (/^(?:size|fwd|back|up|down)$/.test(keyword.text) && !/^[-+]?\.?[\d\\]/.test(argument)) {
        this.lexer.fault(`'${keyword.text}' needs a number; add one, or quote the word to print it`, keyword.line);
        return [quotedBox(keyword.text)];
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
  private fence(style: Style): Box[] {
    const left = this.bracket(0);
    const row = this.list(style, "right");
    return [fenced(left, row, this.accept("right") ? this.bracket(1) : "", style.tight)];
  }

  private bracket(side: 0 | 1): string {
    const { kind, text, line } = this.advance();
    if (kind === "end") this.lexer.fault("'right' has no bracket after it; add one, or \"\" for none", line);
    return brackets.get(text)?.[side + (this.unicode ? 0 : 2)] ?? text;
  }

  private column(style: Style): Box[] {
    // A number before the brace spaces the rows.
    if (/^-?\d+$/.test(this.word)) this.advance();
    return this.braced(() => {
      const cells: Box[] = [];
      do cells.push(join(this.list(style, "}", "above"), style.tight));
      while (this.accept("above"));
      return cells;
    });
  }

  private matrix(style: Style): Box[] {
    return this.braced(() => {
      const columns: Box[][] = [];
      while (/^[lcr]?col$/.test(this.word)) {
        this.advance();
        columns.push(this.column(style));
      }
      if (this.word !== "}" && this.token.kind !== "end") {
        this.lexer.fault("a matrix holds only columns; put this in lcol, ccol or rcol { }", this.token.line);
      }
      return [grid(columns), ...this.list(style, "}")];
    });
  }
}

function inFont(box: Box, { font }: Style): Box {
  if (font === "" || box.text === "") return box;
  return { ...box, text: `\\f${font.length > 1 ? "(" : ""}${font}${box.text}\\fP` };
}
