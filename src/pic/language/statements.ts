// Runs the statements of one picture.
import { Attributes, addText, endsStatement, readAttribute } from "./attributes.ts";
import { construct } from "./construct.ts";
import { Expressions } from "./expressions.ts";
import { Lexer, type Passage, PictureError, type Place } from "./lexer.ts";
import { isDirection, origin, type PicObject, placeAt, primitives, Scope, type Type } from "./objects.ts";
import { general, sprintf } from "./sprintf.ts";
import { type Memory, resized, State, styleVariables } from "./state.ts";

/** What a picture may ask of the world. `read` and `run` report it themselves when they are refused or fail. */
export interface Surroundings {
  spend(steps: number, place: Place): void;
  report(message: string, place: Place): void;
  read(name: string, place: Place): Passage | undefined;
  run(command: string, place: Place): void;
}

/** A control line of roff among the statements. */
export interface RoffLine {
  readonly text: string;
  readonly place: Place;
}

const objectCost = 200;
const faultCost = 400;

export class Interpreter {
  readonly state: State;
  readonly lexer: Lexer;
  readonly values: Expressions;
  readonly roff: RoffLine[] = [];
  /** The files that could not be copied. */
  readonly unread: string[] = [];

  constructor(
    memory: Memory,
    private readonly world: Surroundings,
  ) {
    this.state = new State(memory);
    this.lexer = new Lexer(memory.macros, world.spend, world.report);
    this.values = new Expressions(this.lexer, this.state);
  }

  run(passage: Passage): void {
    this.values.nested(() => this.lexer.within(passage, () => this.statements()));
  }

  /** Runs `copy "name"`. */
  copyFile(name: string, place: Place): void {
    this.recovering(() => {
      const file = this.read(name, place);
      if (file) this.run({ ...file, text: file.text.replace(/^\.P[SEF]\b.*/gm, "") });
    });
  }

  private read(name: string, place: Place): Passage | undefined {
    const file = this.world.read(name, place);
    if (!file) this.unread.push(name);
    return file;
  }

  /** Reports a fault in what `read` reads, and says whether there was none. */
  private recovering(read: () => void, quiet = false): boolean {
    try {
      read();
      return true;
    } catch (error) {
      if (!(error instanceof PictureError)) throw error;
      this.world.spend(faultCost, error.place);
      if (!quiet) this.world.report(error.message, error.place);
      return false;
    }
  }

  /** Runs statements up to the bracket that closes `opening`, or to the end of input. */
  private statements(opening?: Place & { readonly text: string }): void {
    const { lexer } = this;
    const closing = opening?.text === "[" ? "]" : "}";
    while (lexer.peek().kind !== "end") {
      if (opening && lexer.take(closing)) return;
      if (!this.recovering(() => this.statement())) this.salvage();
    }
    if (opening) this.world.report(`this ${opening.text} is never closed; add ${closing}`, opening);
  }

  /** Passes over the rest of a faulty statement, but keeps its strings. */
  private salvage(): void {
    const { lexer, state } = this;
    const given = new Attributes("text", state.direction);
    // The body of a faulty `if` or `for` is part of the statement.
    for (let depth = 0; depth > 0 ? lexer.peek().kind !== "end" : !endsStatement(lexer); ) {
      depth += Number(lexer.sees("{")) - Number(lexer.sees("}"));
      const { kind, text } = lexer.next();
      if (kind === "string") addText(given, text, this);
    }
    if (given.texts.length > 0) construct(given, state);
  }

  private statement(): void {
    const { lexer, state } = this;
    const token = lexer.peek();
    if (token.kind === "separator") lexer.next();
    else if (token.kind === "roff") this.pass(lexer.next().text, token);
    else if (token.kind === "name") this.named();
    else if (this.object() !== undefined) return;
    else if (lexer.take("{")) {
      const { here, direction } = state;
      this.values.nested(() => this.statements(token));
      Object.assign(state, { here, direction });
    } else if (token.kind === "word") this.command();
    else throw new PictureError(`a statement cannot start with ${lexer.next().text}`, token);
  }

  private pass(text: string, place: Place): void {
    const { state } = this;
    const size = /^\.\s*ps(?:\s+([-+]?)([\d.]*\d)|\s*$)/.exec(text);
    const [current, previous] = state.sizes;
    if (size) state.sizes = [size[2] ? resized(current, size[1], size[2]) || current : previous, current];
    this.world.spend(objectCost, place);
    state.passage = this.roff.push({ text, place });
  }

  /** `Name: object` or `Name: position`. */
  private named(): void {
    const { lexer, state, values } = this;
    const name = lexer.next();
    // AT&T's pic lets a variable start with a capital.
    if (lexer.take("=")) {
      state.set(name.text, values.condition());
      return;
    }
    if (!lexer.take(":"))
      throw new PictureError(`${name.text} is not a macro; as a name, it needs a colon after it`, name);
    while (lexer.peek().kind === "separator") lexer.next();
    // The name is set whatever follows, so that one fault does not lead to more.
    let object = placeAt(state.here);
    try {
      if (lexer.sees("{") || (lexer.peek().kind === "name" && lexer.followedBy(/[ \t]*:/y))) return;
      object = this.object() ?? this.position();
    } finally {
      state.scope.names.set(name.text, object);
    }
  }

  /** A position that is no more than an object's name stands for the object, with its corners. */
  private position(): PicObject {
    const { values } = this;
    const position = values.position();
    return values.named?.position === position ? values.named.object : placeAt(position);
  }

  /** Reads an object, if one comes next. A faulty attribute is left out, and the others still count. */
  private object(): PicObject | undefined {
    const { lexer, state, values } = this;
    const token = lexer.peek();
    const type: Type | undefined =
      values.startsString() || lexer.sees("plot")
        ? "text"
        : lexer.take("[")
          ? "block"
          : primitives.find((name) => lexer.take(name));
    if (!type) return undefined;
    const scope = type === "block" ? this.block(token) : undefined;
    const given = new Attributes(type, state.direction);
    if (lexer.take("plot")) {
      const value = values.number();
      addText(given, sprintf(values.startsString() ? values.string() : "%g", [value]), this);
    }
    for (let sound = true; !endsStatement(lexer) && !lexer.sees("{"); ) {
      const first = lexer.peek();
      if (this.recovering(() => readAttribute(given, this), !sound)) continue;
      sound = false;
      if (lexer.peek() === first) lexer.next();
    }
    this.world.spend(objectCost * (1 + given.texts.length) + 16 * given.segments.length, token);
    return construct(given, state, scope);
  }

  private block(opening: Place & { readonly text: string }): Scope {
    const { state } = this;
    const { scope, here, direction } = state;
    const inner = new Scope(scope);
    Object.assign(state, { scope: inner, here: origin });
    try {
      this.values.nested(() => this.statements(opening));
    } finally {
      Object.assign(state, { scope, here, direction });
    }
    return inner;
  }

  private command(): void {
    const { lexer, state, values } = this;
    const token = lexer.next();
    const { text } = token;
    if (isDirection(text)) state.direction = text;
    else if (text === "define" || text === "undef") {
      const name = lexer.rawName();
      if (name === undefined) throw lexer.unexpected("the name of a macro");
      if (text === "define") state.memory.macros.set(name, lexer.body().text);
      else state.memory.macros.delete(name);
    } else if (text === "for") this.loop();
    else if (text === "if") this.choice();
    else if (text === "copy") this.copy(token);
    else if (text === "sh") this.world.run(lexer.body().text, token);
    else if (text === "print") this.pass(`.tm ${this.message()}`, token);
    else if (text === "command") this.pass(this.message(), token);
    else if (text === "reset") this.reset();
    else if (text === "figname") while (!endsStatement(lexer)) lexer.next();
    else if (lexer.take("=")) state.set(text, values.condition());
    else if (lexer.take(":=")) {
      const holder = state.scope.holder(text);
      if (!holder) throw new PictureError(`:= changes a variable, and there is none named ${text}; use =`, token);
      state.set(text, values.condition(), holder);
    } else throw new PictureError(`${text} is not a statement of pic, and no macro of that name is defined`, token);
  }

  private message(): string {
    const { lexer, values } = this;
    let text = "";
    while (!endsStatement(lexer)) {
      const value = values.startsString() ? values.string() : values.numberOrPosition();
      if (typeof value === "object") text += `${general(value.x)}, ${general(value.y)}`;
      else text += typeof value === "number" ? general(value) : value;
    }
    return text;
  }

  private reset(): void {
    const { lexer, state } = this;
    if (endsStatement(lexer)) for (const [name, value] of styleVariables) state.set(name, value);
    while (!endsStatement(lexer)) {
      if (!styleVariables.has(lexer.peek().text)) throw lexer.unexpected("a style variable, such as boxwid");
      state.reset(lexer.next().text);
      lexer.take(",");
    }
  }

  private loop(): void {
    const { lexer, state, values } = this;
    if (lexer.peek().kind !== "word") throw lexer.unexpected("a variable");
    const name = lexer.next().text;
    if (!lexer.take("from")) lexer.expect("=");
    const first = values.number();
    lexer.expect("to");
    const last = values.number();
    const stepped = lexer.take("by");
    const times = stepped && lexer.take("*");
    const step = stepped ? values.number() : 1;
    lexer.expect("do");
    const body = lexer.body();
    if (times && step <= 0) throw new PictureError("a loop can only multiply by a number above zero", body);
    const rising = times ? step >= 1 : step >= 0;
    state.set(name, first);
    while (rising ? state.style(name) <= last : state.style(name) >= last) {
      this.run(body);
      const next = times ? state.style(name) * step : state.style(name) + step;
      if (!Number.isFinite(next)) break;
      state.set(name, next);
    }
  }

  private choice(): void {
    const { lexer } = this;
    const holds = this.values.condition() !== 0;
    lexer.expect("then");
    const first = lexer.body();
    const second = lexer.followedBy(/(?:[ \t]|\\\n)*else\b/y) && lexer.rawName() ? lexer.body() : undefined;
    const chosen = holds ? first : second;
    if (chosen) this.run(chosen);
  }

  private copy(place: Place): void {
    const { lexer, values, state } = this;
    const name = values.startsString() ? values.string() : undefined;
    let until = lexer.take("until") ? values.string() : undefined;
    if (!lexer.take("thru") && !lexer.take("through")) {
      if (name === undefined) throw lexer.unexpected("a file's name in quotes, or thru");
      this.copyFile(name, place);
      return;
    }
    const macro = lexer.macroName();
    const body = macro === undefined ? lexer.body().text : (state.memory.macros.get(macro) ?? "");
    if (lexer.take("until")) until = values.string();
    if (name !== undefined) {
      const file = this.read(name, place);
      if (file) values.nested(() => lexer.within(file, () => this.copyLines(body, until)));
      return;
    }
    if (lexer.next().text !== "\n") lexer.rawLine();
    this.copyLines(body, until);
  }

  private copyLines(body: string, until: string | undefined): void {
    const { lexer } = this;
    for (let line = lexer.rawLine(); line; line = lexer.rawLine()) {
      const words: string[] = line.text.match(/"[^"]*"|\S+/g) ?? [];
      if (until !== undefined && words[0] === until) return;
      if (words.length > 0) this.run({ ...line, text: lexer.substitute(body, words, line) });
    }
  }
}
