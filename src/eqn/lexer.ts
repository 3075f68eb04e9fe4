// Splits an equation into tokens, expanding macros and obeying the statements that print nothing.
import type { RegionContext } from "../language/preprocessor.ts";
import { escapeEnd } from "./escapes.ts";
import { namedSymbol, type Role, types } from "./symbols.ts";

export interface EquationContext extends RegionContext {
  /** The text of a file; undefined, after a message, when it cannot be read. */
  include(name: string, line: number): string | undefined;
}

export interface Token {
  /** A brace, `~`, `^` and a tab are words of their own. */
  kind: "word" | "quoted" | "end";
  text: string;
  line: number;
}

/** What one equation leaves in force for those after it. */
export class Definitions {
  readonly macros = new Map<string, { body: string; takesArguments: boolean }>();
  readonly characterRoles = new Map<string, Role>();
  /** The left and right delimiter, which `delim off` keeps for `delim on`. */
  delimiters: readonly string[] = [];
  delimited = false;
}

interface Source {
  text: string;
  at: number;
  macro?: string;
}

const deepestMacro = 100;
/** Characters that macros may add to one equation, over and above a multiple of its own length. */
const expansionAllowance = 100_000;
const stepsPerCharacter = 8;

export class Lexer {
  /** The equation, then the macros that are being read. */
  private readonly sources: Source[];
  private readonly definitions: Definitions;
  private readonly context: EquationContext;
  private line: number;
  private allowance: number;
  private faulty = false;

  constructor(text: string, line: number, definitions: Definitions, context: EquationContext) {
    this.sources = [{ text, at: 0 }];
    this.line = line;
    this.definitions = definitions;
    this.context = context;
    this.allowance = expansionAllowance + 20 * text.length;
  }

  /** Reports the first fault of the equation; later ones are mostly its echoes. */
  fault(message: string, line = this.line): void {
    if (!this.faulty) this.context.report("bad-equation", message, line);
    this.faulty = true;
  }

  next(): Token {
    for (;;) {
      const token = this.scan(true);
      if (token.kind !== "word" || !(this.expand(token.text) || this.obey(token.text))) return token;
    }
  }

  /** The next token as it is written, or after any call of a macro with arguments if `calls` is set. */
  private scan(calls = false): Token {
    for (;;) {
      const source = this.skipSpace();
      const { text, at: start } = source;
      const line = this.line;
      if (start >= text.length) return { kind: "end", text: "", line };
      if (text[start] === '"') return { kind: "quoted", text: this.quoted(source), line };
      if ("{}~^\t".includes(text[start])) return { kind: "word", text: text[source.at++], line };
      let end = start;
      let parenthesis = -1;
      for (; end < text.length && !' \n\t{}~^"'.includes(text[end]) && !text.startsWith('\\"', end); ) {
        if (text[end] === "(" && parenthesis < 0) {
          parenthesis = end;
          if (calls && this.definitions.macros.get(text.slice(start, end))?.takesArguments) break;
        }
        end = text[end] === "\\" ? escapeEnd(text, end) : end + 1;
      }
      source.at = end;
      const word = text.slice(start, end);
      if (end !== parenthesis || !this.call(word, source)) return { kind: "word", text: word, line };
    }
  }

  /** Passes blanks, comments and finished macros, and returns the source that has the next character. */
  private skipSpace(): Source {
    for (;;) {
      const source = this.sources[this.sources.length - 1];
      const { text, at } = source;
      if (at >= text.length) {
        if (this.sources.length === 1) return source;
        this.sources.pop();
      } else if (text[at] === " " || text[at] === "\n") {
        this.take(source, at + 1);
      } else if (text.startsWith("\\\n", at)) {
        this.take(source, at + 2);
      } else if (text.startsWith('\\"', at)) {
        const end = text.indexOf("\n", at);
        source.at = end < 0 ? text.length : end;
      } else {
        return source;
      }
    }
  }

  /** Consumes the source up to `end`. */
  private take(source: Source, end: number): string {
    const taken = source.text.slice(source.at, end);
    if (source === this.sources[0]) for (const character of taken) if (character === "\n") this.line++;
    source.at = end;
    return taken;
  }

  private quoted(source: Source): string {
    const { text } = source;
    let end = ++source.at;
    while (end < text.length && text[end] !== '"' && text[end] !== "\n") {
      end = text[end] === "\\" ? escapeEnd(text, end) : end + 1;
    }
    const content = this.take(source, end);
    if (text[end] === '"') source.at++;
    else this.fault('quoted text in the equation has no closing "; add one on this line');
    return content;
  }

  private expand(name: string): boolean {
    const macro = this.definitions.macros.get(name);
    if (!macro) return false;
    if (!this.sources.some((source) => source.macro === name)) return this.push(name, macro.body);
    // A definition may dress up the built-in symbol of the same name.
    if (!namedSymbol(name)) this.fault(`'${name}' is defined in terms of itself; quote the name in its definition`);
    return false;
  }

  /** Expands `name(a, b)`; the source stands at the parenthesis. */
  private call(name: string, source: Source): boolean {
    if (this.allowance < 0) return false;
    const { text } = source;
    const values: string[] = [];
    let start = source.at + 1;
    let end = start;
    for (let depth = 1; depth > 0; end++) {
      if (end >= text.length) {
        this.fault(`the arguments of '${name}' have no closing parenthesis; add one`);
        this.allowance -= end - source.at;
        return false;
      }
      if (text[end] === "\\") end = escapeEnd(text, end) - 1;
      else if (text[end] === "(") depth++;
      else if (text[end] === ")" ? --depth === 0 : text[end] === "," && depth === 1) {
        values.push(text.slice(start, end));
        start = end + 1;
      }
    }
    let body = "";
    for (const [i, part] of (this.definitions.macros.get(name)?.body ?? "").split(/\$([1-9])/).entries()) {
      if (body.length <= this.allowance) body += i % 2 === 0 ? part : (values[Number(part) - 1] ?? "");
    }
    this.allowance -= end - source.at;
    if (!this.push(name, body, true)) return false;
    this.take(source, end);
    return true;
  }

  private push(name: string, body: string, hasArguments = false): boolean {
    this.allowance -= body.length + 1;
    if (this.allowance < 0 || this.sources.length > deepestMacro) {
      this.fault(`'${name}' expands without end or to a huge size; check its definition`);
      this.allowance = -1;
      return false;
    }
    this.context.spend(stepsPerCharacter * (body.length + 1), this.line);
    this.sources.push({ text: body, at: 0, macro: hasArguments ? undefined : name });
    return true;
  }

  /** Carries out the statement that `keyword` starts, if it starts one. */
  private obey(keyword: string): boolean {
    switch (keyword) {
      case "define":
      case "ndefine":
      case "sdefine":
      case "tdefine":
      case "ifdef":
        this.define(keyword);
        return true;
      case "undef":
        this.definitions.macros.delete(this.argument(keyword));
        return true;
      case "delim":
        this.setDelimiters();
        return true;
      case "chartype": {
        const role = this.role(this.argument(keyword));
        for (const character of this.argument(keyword)) this.definitions.characterRoles.set(character, role);
        return true;
      }
      case "include":
      case "copy":
        this.include(this.argument(keyword));
        return true;
      case "set":
        this.argument(keyword);
        this.argument(keyword);
        return true;
      case "gsize":
      case "gfont":
      case "grfont":
      case "gbfont":
      case "space":
        this.argument(keyword);
        return true;
      default:
        return false;
    }
  }

  role(type: string): Role {
    const role = types.get(type);
    if (!role) this.fault(`'${type}' is not a type; use one such as ordinary, binary or relation`);
    return role ?? "letter";
  }

  private argument(keyword: string): string {
    const token = this.scan();
    if (token.kind === "end") this.fault(`'${keyword}' lacks an argument; add it, or quote the word to print it`);
    return token.text;
  }

  /** `define name X body X` and its kin; `tdefine` is for typesetters only. */
  private define(keyword: string): void {
    const { macros } = this.definitions;
    const name = this.argument(keyword);
    let source = this.skipSpace();
    while (source.text[source.at] === "\t") {
      source.at++;
      source = this.skipSpace();
    }
    const delimiter = String.fromCodePoint(source.text.codePointAt(source.at) ?? 32);
    const end = source.text.indexOf(delimiter, source.at + delimiter.length);
    if (end < 0) {
      this.context.spend(source.text.length - source.at, this.line);
      this.fault(`the text after '${keyword} ${name}' is not closed; put the same character at both its ends`);
      this.sources.push({ text: `"${name}"`, at: 0 });
      return;
    }
    const body = this.take(source, end + delimiter.length).slice(delimiter.length, -delimiter.length);
    if (keyword === "ifdef") {
      if (macros.has(name) || name === this.context.device) this.push(name, body, true);
    } else if (name === "") {
      this.fault(`the name after '${keyword}' is empty; give the macro a name`);
    } else if (keyword !== "tdefine") {
      macros.set(name, { body, takesArguments: keyword !== "sdefine" });
    }
  }

  private include(name: string): void {
    const text = name === "" || this.allowance < 0 ? undefined : this.context.include(name, this.line);
    if (text !== undefined) this.push(name, text.replace(/^\.(?:E[QN]\b| *\\").*/gm, ""), true);
  }

  private setDelimiters(): void {
    const { definitions } = this;
    const source = this.skipSpace();
    let end = source.at;
    while (end < source.text.length && !" \t\n".includes(source.text[end])) end++;
    const word = this.take(source, end);
    const characters = [...word];
    if (word === "off") {
      definitions.delimited = false;
    } else if (word === "on" && !this.context.compatible) {
      definitions.delimited = definitions.delimiters.length > 0;
    } else if (characters.length === 2) {
      definitions.delimiters = characters;
      definitions.delimited = true;
    } else {
      this.fault("'delim' needs two characters or 'off'; write, for example, delim $$");
    }
  }
}
