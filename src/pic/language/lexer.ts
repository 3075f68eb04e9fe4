// The tokens of pic, with its macros expanded.

/** A line of the user's document, or of a file that it copies. */
export interface Place {
  readonly line: number;
  readonly file?: string;
}

export interface Token extends Place {
  /** A "word" starts with a small letter and a "name" with a capital. A "roff" token is a whole control line. */
  readonly kind: "word" | "name" | "number" | "ordinal" | "string" | "symbol" | "separator" | "roff" | "end";
  readonly text: string;
}

/** A fault in one statement. The picture goes on with the next. */
export class PictureError extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** Text to be read later. The lines of a macro's body all count as the line of its call. */
export interface Passage extends Place {
  readonly text: string;
  readonly counted: boolean;
}

interface Source {
  readonly text: string;
  readonly file: string | undefined;
  readonly counted: boolean;
  /** Its end is the end of input. */
  readonly closed: boolean;
  offset: number;
  line: number;
}

const patterns: readonly (readonly [Token["kind"], RegExp])[] = [
  ["ordinal", /\d+(?:st|nd|rd|th)\b/y],
  ["number", /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:[iI](?![a-zA-Z]))?/y],
  ["word", /[a-z_]\w*/y],
  ["name", /[A-Z]\w*/y],
  ["separator", /[;\n]/y],
  ["symbol", /<->|<-|->|[<>=!:]=|&&|\|\||['’]th\b|\.[a-z]+\b|./suy],
];

const tokenCost = 8;
const sourceCost = 32;

export class Lexer {
  private readonly sources: Source[] = [];
  private ahead: Token | undefined = undefined;

  constructor(
    private readonly macros: ReadonlyMap<string, string>,
    private readonly spend: (steps: number, place: Place) => void,
    private readonly report: (message: string, place: Place) => void,
  ) {}

  /** Runs `read` on a passage, whose end is then the end of input. */
  within(passage: Passage, read: () => void): void {
    const { ahead, sources } = this;
    const depth = sources.length;
    this.ahead = undefined;
    this.push(passage, true);
    try {
      read();
    } finally {
      sources.length = depth;
      this.ahead = ahead;
    }
  }

  peek(): Token {
    this.ahead ??= this.scan();
    return this.ahead;
  }

  next(): Token {
    const token = this.peek();
    this.ahead = undefined;
    return token;
  }

  sees(text: string): boolean {
    const token = this.peek();
    return token.text === text && token.kind !== "string";
  }

  /** Takes the next token if it is this word or symbol. */
  take(text: string): boolean {
    return this.sees(text) && this.next() !== undefined;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(`"${text}"`);
  }

  unexpected(wanted: string): PictureError {
    const token = this.peek();
    const ends = token.kind === "end" || token.kind === "separator";
    const found = ends ? "the statement ends" : `it has ${token.kind === "string" ? "a string" : `"${token.text}"`}`;
    return new PictureError(`the picture needs ${wanted} where ${found}`, token);
  }

  /** Whether the text after the last token that was looked at starts so. The pattern is sticky. */
  followedBy(pattern: RegExp): boolean {
    const { text, offset } = this.top();
    pattern.lastIndex = offset;
    return pattern.test(text);
  }

  /** The next word, which is not expanded if it names a macro. */
  rawName(): string | undefined {
    const source = this.skipBlanks();
    return this.match(source, /[A-Za-z_]\w*/y);
  }

  /** The name of a macro, if one comes next. */
  macroName(): string | undefined {
    const source = this.skipBlanks();
    const { offset } = source;
    const name = this.rawName();
    if (name !== undefined && this.macros.has(name)) return name;
    source.offset = offset;
    return undefined;
  }

  /** Text in braces, or between two of any other character. */
  body(): Passage {
    let source = this.skipBlanks();
    while (source.text[source.offset] === "\n") {
      this.advance(source, source.offset + 1);
      source = this.skipBlanks();
    }
    const { text, offset, line, file, counted } = source;
    const opening = text[offset];
    if (opening === undefined) throw new PictureError("this statement has no body; add one in { and }", source);
    const closing = opening === "{" ? "}" : opening;
    let end = offset + 1;
    for (let depth = 0; end < text.length && (text[end] !== closing || depth > 0); end++) {
      if (text[end] === '"') end = Math.max(end, stringEnd(text, end));
      else if (opening === "{") depth += text[end] === "{" ? 1 : text[end] === "}" ? -1 : 0;
    }
    this.spend(end - offset, source);
    if (end >= text.length) {
      source.offset++;
      throw new PictureError(`this ${opening} opens a body that is never closed; add ${closing}`, { line, file });
    }
    this.advance(source, end + 1);
    return { text: text.slice(offset + 1, end), line, file, counted };
  }

  /** The next line as it stands, for `copy thru`; undefined at the end of input. */
  rawLine(): Passage | undefined {
    const source = this.top();
    const { text, offset, line, file } = source;
    if (offset >= text.length) return undefined;
    const newline = text.indexOf("\n", offset);
    const end = newline < 0 ? text.length : newline;
    this.advance(source, end + 1);
    return { text: text.slice(offset, end), line, file, counted: false };
  }

  /** A macro's body with `$1` and so on replaced. */
  substitute(body: string, args: readonly string[], place: Place): string {
    return body.replace(/\$([1-9]\d?)/g, (_, digits: string) => {
      const short = Number(digits) > Math.max(args.length, 9);
      const text = short ? (args[Number(digits[0]) - 1] ?? "") + digits[1] : (args[Number(digits) - 1] ?? "");
      this.spend(2 * text.length, place);
      return text;
    });
  }

  private push({ text, line, file, counted }: Passage, closed: boolean): void {
    this.spend(sourceCost + text.length, { line, file });
    this.sources.push({ text, line, file, counted, closed, offset: 0 });
  }

  private top(): Source {
    const { sources } = this;
    let source = sources[sources.length - 1];
    while (source.offset >= source.text.length && !source.closed) {
      sources.pop();
      source = sources[sources.length - 1];
    }
    return source;
  }

  private advance(source: Source, end: number): void {
    if (source.counted) for (let at = source.offset; at < end; at++) if (source.text[at] === "\n") source.line++;
    source.offset = end;
  }

  private match(source: Source, pattern: RegExp): string | undefined {
    pattern.lastIndex = source.offset;
    const text = pattern.exec(source.text)?.[0];
    if (text !== undefined) this.advance(source, source.offset + text.length);
    return text;
  }

  private skipBlanks(): Source {
    while (this.match(this.top(), /[ \t\f]+|\\[ \t]*\n|#.*/y) !== undefined);
    return this.top();
  }

  private scan(): Token {
    for (;;) {
      const source = this.skipBlanks();
      const { text, offset, line, file } = source;
      this.spend(tokenCost, source);
      if (offset >= text.length) return { kind: "end", text: "", line, file };
      const startsLine = offset === 0 ? source.closed && source.counted : text[offset - 1] === "\n";
      if (startsLine && text[offset - 2] !== "\\") {
        const roff = this.match(source, /\.EQ\b[\s\S]*?\n\.EN.*|[.'](?!\d).*/y);
        if (roff !== undefined) return { kind: "roff", text: roff, line, file };
      }
      if (text[offset] === '"') return { kind: "string", text: this.string(source), line, file };
      for (const [kind, pattern] of patterns) {
        const found = this.match(source, pattern);
        if (found === undefined) continue;
        const body = this.macros.get(found);
        if (body === undefined) return { kind, text: found, line, file };
        const args = text[source.offset] === "(" ? this.arguments(source) : [];
        this.push({ text: this.substitute(body, args, source), line, file, counted: false }, false);
        break;
      }
    }
  }

  private string(source: Source): string {
    const { text, offset } = source;
    const end = stringEnd(text, offset);
    if (end < 0) {
      this.report('this string is never closed; add " at its end', source);
      return (this.match(source, /.*/y) ?? "").slice(1);
    }
    this.advance(source, end + 1);
    return text
      .slice(offset + 1, end)
      .replace(/\\(.)/gs, (whole, next) => ({ '"': '"', "\n": "" })[next as '"'] ?? whole);
  }

  private arguments(source: Source): string[] {
    const { text } = source;
    const args: string[] = [];
    let start = source.offset + 1;
    for (let at = start, depth = 0; at < text.length; at++) {
      const character = text[at];
      if (character === '"') at = Math.max(at, stringEnd(text, at));
      else if (character === "(") depth++;
      else if (character === ")" && depth > 0) depth--;
      else if (depth === 0 && (character === "," || character === ")")) {
        args.push(text.slice(start, at));
        start = at + 1;
        if (character === ",") continue;
        this.advance(source, start);
        return args;
      }
    }
    this.spend(text.length - source.offset, source);
    this.report("the arguments of this macro are never closed; add )", source);
    source.offset++;
    return [];
  }
}

/** The index of the quote that closes the string at `start`, or -1 if its line has none. */
function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === '"') return at;
    if (text[at] === "\\") at++;
  }
  return -1;
}
