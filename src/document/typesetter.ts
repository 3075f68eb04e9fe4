import { Code, privateName } from "../input/codes.ts";
import { Passages } from "../input/passages.ts";
import { Call, Role } from "../input/source.ts";
import type { Formatter } from "../language/formatter.ts";
import { Token } from "../language/token.ts";
import type { Formatted, Phrase, Typesetter } from "../language/typesetter.ts";
import type { Environment } from "../line/environment.ts";
import type { ReadSetter } from "../line/reading/read-setter.ts";
import type { Diversion } from "../page/diversion.ts";
import { Kind, type Node, run, wordSpace } from "../page/material.ts";
import { Unit, wholeLines } from "../page/units.ts";
import { beginDiversion, endDiversion, toMacro } from "../requests/diversions.ts";

const diversionName = privateName("ts:table");
/** The work of an operation, beside that of its nodes. */
const operationCost = 8;

/** Takes the passages that come next in the input, and lets `layout` set them. */
export function typeset(roff: Formatter, lines: readonly number[], layout: (setter: Typesetter) => void): void {
  const setter = new Operations(roff, new Passages(roff.input, lines));
  setter.resume(() => layout(setter));
  setter.discardAll();
}

/** The operations run above an empty source that ends the input, so that the main loop returns when their work is done. */
class Operations implements Typesetter {
  private readonly held = new Set<Diversion>();

  constructor(
    private readonly roff: Formatter,
    private readonly passages: Passages,
  ) {}

  get env(): Environment {
    return this.roff.filler.env;
  }

  get diverted(): boolean {
    return this.roff.output.diversions.length > 0;
  }

  get position(): number {
    return this.roff.output.current.position;
  }

  get distanceToTrap(): number {
    return this.roff.output.current.distanceToTrap();
  }

  get pageNumber(): number {
    return this.roff.output.page.number;
  }

  format(phrase: Phrase, at = 0): Formatted {
    const words = typeof phrase === "string" ? this.ordinaryWords(phrase) : undefined;
    if (words) return words;
    const { input, lexer, text, filler } = this.roff;
    return this.inGroffSyntax(() => {
      const source = typeof phrase === "string" ? input.push(phrase) : this.passages.push(phrase, false);
      source.modern = true;
      return text.apart(() => {
        filler.line.inputStart = 0 - at;
        while (lexer.next() !== Token.End) {
          if (lexer.token === Token.Char) text.putWords();
          else if (lexer.token !== Token.Newline || input.top !== source) text.put();
        }
      }, true);
    });
  }

  evaluate(passage: number): number | undefined {
    const { lexer, expression } = this.roff;
    return this.inGroffSyntax(() => {
      this.passages.push(passage, false);
      lexer.next();
      const value = expression.read("u");
      lexer.skipSpaces();
      const whole = lexer.atLineEnd;
      while (lexer.token !== Token.End) lexer.next();
      return whole ? value : undefined;
    });
  }

  read(passage: number, asTyped: boolean): void {
    const { roff } = this;
    const mode = roff.compatibleMode;
    roff.compatibleMode &&= asTyped;
    roff.lexer.assume(Token.Newline);
    this.passages.push(passage, true);
    this.runInput();
    roff.compatibleMode = mode;
  }

  resume(operations: () => void): void {
    const { input, lexer } = this.roff;
    const restore = lexer.remember();
    input.isolate("", operations);
    restore();
  }

  advance(characters: number): void {
    if (this.passages.fresh) this.roff.input.credit(characters);
  }

  selectFont(name: string): void {
    this.roff.fonts.select(name, this.env);
  }

  break(): void {
    this.roff.filler.breakLine();
    this.runInput();
  }

  indent(length?: number): void {
    const { env, filler } = this.roff;
    const indent = length && Math.max(this.columns(length), 0);
    filler.breakLine();
    env.temporaryIndent = undefined;
    env.indent.set(indent);
    this.runInput();
  }

  space(distance: number): void {
    const { interpreter, filler, output } = this.roff;
    interpreter.postponeTraps();
    filler.breakLine();
    interpreter.resumeTraps();
    output.spaceAfterBreak(this.roff.lines(distance));
    this.runInput();
  }

  need(distance: number): void {
    const { names, interpreter, output } = this.roff;
    const definition = names.get("ne");
    if (typeof definition === "function") output.need(wholeLines(distance));
    else if (definition) interpreter.invoke(definition, new Call("ne", [`${distance}u`], true, true, false));
    this.runInput();
  }

  numberLines(on: boolean): void {
    const { numbering } = this.env;
    numbering.on = on;
    if (on) numbering.emphasis = this.roff.text.emphasis;
  }

  clearFields(): void {
    this.roff.text.fieldDelimiter = this.roff.text.padding = undefined;
  }

  columns(length: number): number {
    return this.roff.columns(length);
  }

  margins(): [start: number, end: number] {
    return (this.roff.filler.setter as ReadSetter).margins(this.env);
  }

  breakLines(paragraph: readonly Node[], firstRoom: number, room: number): Node[][] {
    return (this.roff.filler.setter as ReadSetter).breakLines(paragraph, firstRoom, room);
  }

  putLine(nodes: readonly Node[]): void {
    this.putNodes(nodes, 0, nodes.length);
  }

  divert(): Diversion {
    return beginDiversion(this.roff, diversionName, { append: false, modern: true, line: undefined, at: undefined });
  }

  undivert(diversion: Diversion): void {
    const { roff } = this;
    const { diversions } = roff.output;
    if (diversions.includes(diversion)) {
      for (let inner = diversions[diversions.length - 1]; inner !== diversion; ) {
        const { material } = inner;
        endDiversion(roff);
        this.replay(material);
        inner = diversions.includes(diversion) ? diversions[diversions.length - 1] : diversion;
      }
      if (diversions.at(-1) === diversion) endDiversion(roff, false);
    }
    roff.budget.hold(diversion.size);
    this.held.add(diversion);
  }

  replay(material: readonly (Node | string)[], from = 0, to = material.length): void {
    const { input, output } = this.roff;
    input.nodesRead += to - from;
    for (let start = from; start < to; ) {
      let end = start;
      while (end < to && isPrinted(material[end])) end++;
      const [last, next] = [material[end - 1] as Node, material[end]];
      // Only unfilled lines and the space between them are simple enough to be set without being read.
      const direct = !this.env.fill && !output.awaitsPage && end < to;
      if (direct && end > start && next === "\n" && last.kind === Kind.LineSpacing) {
        this.putNodes(material as readonly Node[], start, end);
      } else if (direct && end === start && typeof next !== "string" && next.kind === Kind.DivertedSpace) {
        if (!output.current.noSpace) output.current.space(next.detail.height);
        this.runInput();
      } else {
        this.roff.lexer.assume(Token.Newline);
        input.pushMacro(toMacro(material.slice(start, to), true), Role.Macro, undefined);
        this.runInput();
        return;
      }
      start = end + 1;
    }
  }

  discard(diversion: Diversion): void {
    if (this.held.delete(diversion)) this.roff.budget.hold(-diversion.size);
  }

  discardAll(): void {
    for (const diversion of this.held) this.discard(diversion);
  }

  private putNodes(nodes: readonly Node[], from: number, to: number): void {
    const { filler, output, text, budget } = this.roff;
    budget.spend(operationCost + to - from);
    if (output.awaitsPage) this.break();
    const { fill } = filler.env;
    for (let index = from; index < to; index++) {
      if (fill) text.putMaterial(nodes[index]);
      else filler.add(nodes[index]);
    }
    filler.newline();
    this.runInput();
  }

  /** Runs whatever has been put first in the input. */
  private runInput(): void {
    const { input, interpreter, lexer } = this.roff;
    if (input.atFloor) return;
    lexer.sawInput = false;
    interpreter.run();
    interpreter.atLineStart = true;
  }

  private inGroffSyntax<Result>(read: () => Result): Result {
    const { roff } = this;
    const { compatibleMode } = roff;
    roff.compatibleMode = false;
    const result = read();
    roff.compatibleMode = compatibleMode;
    return result;
  }

  /** Most cells are words of ordinary characters, which need not be read one by one. */
  private ordinaryWords(text: string): Formatted | undefined {
    const { characters, budget, env } = this.roff;
    const { emphasis } = this.roff.text;
    budget.spend(operationCost + text.length);
    const nodes: Node[] = [];
    for (let start = 0, end = 0; start < text.length; end++) {
      const code = end < text.length ? text.charCodeAt(end) : Code.Space;
      if (code !== Code.Space) {
        if (characters.ordinary[code] !== 1) return undefined;
        continue;
      }
      if (end === start || env.spaceSize !== 12) return undefined;
      nodes.push(run(text.slice(start, end), emphasis));
      if (end < text.length) nodes.push(wordSpace);
      start = end + 1;
    }
    return { nodes, width: text.length * Unit.Column };
  }
}

/** Whether an item of a diversion is simply added to the line when it is read back. */
function isPrinted(item: Node | string): boolean {
  return typeof item !== "string" && item.kind !== Kind.DivertedSpace && item.kind !== Kind.Role;
}
