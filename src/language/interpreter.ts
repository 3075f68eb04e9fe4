import { Code, spell } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import { Call, Role } from "../input/source.ts";
import { Kind, motion } from "../page/material.ts";
import type { Formatter, MainLoop, Request } from "./formatter.ts";
import type { Definition } from "./names.ts";
import { shortSlotAt } from "./slot.ts";
import { Steps } from "./steps.ts";
import { Token } from "./token.ts";

/** The work of a macro written in TypeScript, for its call and for each argument. */
const nativeCost = 40;
/** The work of looking for a known name at the start of an unknown one. */
const unknownNameCost = 20;

/** A device control, or a motion with a character after it, in troff's output language. */
const deviceCommand = /^(?:x X |[hv]\d+c )/;

/** The main loop: tells control lines from text, and calls requests, macros and traps. */
export class Interpreter implements MainLoop {
  atLineStart = true;
  blankLineMacro = "";
  leadingSpaceMacro = "";
  literalLines = 0;
  findPackage: ((name: string) => (() => void) | undefined) | undefined = undefined;
  private openTraps = 0;
  /** The traps that have sprung while a request is still reading its arguments. */
  private readonly postponed: string[] = [];
  private postponing = false;

  private readonly steps: Steps;

  constructor(private readonly roff: Formatter) {
    this.steps = new Steps(roff);
  }

  run(): void {
    const { lexer, output, filler, text } = this.roff;
    for (;;) {
      if (this.atLineStart && !lexer.held) this.steps.run();
      if (lexer.held) lexer.held = false;
      else lexer.next();
      const { token } = lexer;
      if (token === Token.Char && this.atLineStart && this.isControl(lexer.code)) {
        this.controlLine(lexer.code === filler.env.controlCharacter);
      } else if (token <= Token.Event) {
        if (token === Token.End) return;
        if (token === Token.Event) this.roff.input.top.action?.();
        else this.newline();
      } else if (output.awaitsPage) this.beginFirstPage();
      else if (token === Token.Char) {
        this.atLineStart = false;
        text.putWords();
      } else this.otherText(token);
    }
  }

  command(): void {
    const { lexer, names, args, input } = this.roff;
    const { user } = input.top;
    args.glued = false;
    const glued = this.gluedName();
    let name = glued ?? args.name();
    if (name === undefined) {
      if (!lexer.atLineEnd && lexer.token !== Token.RightBrace && user) this.roff.faults.namelessControlLine();
      args.skip();
      return;
    }
    let definition = names.get(name);
    if (!definition && name.length > 2 && user && this.unglue(name)) {
      name = name.slice(0, 2);
      definition = names.get(name);
    }
    if (user) this.roff.faults.observer?.command?.(name);
    args.glued = glued !== undefined;
    if (definition && !(definition instanceof Macro && definition.placeholder)) this.call(name, definition);
    else this.callUndefined(this.readCall(name), user);
    args.glued = false;
  }

  call(name: string, definition: Definition<Request>): void {
    const { lexer, args } = this.roff;
    if (typeof definition === "function") {
      args.request = name;
      definition(this.roff, args);
      if (!lexer.held) args.end();
    } else this.invoke(definition, this.readCall(name));
  }

  postponeTraps(): void {
    this.postponing = true;
  }

  resumeTraps(): void {
    this.postponing = false;
    while (this.postponed.length > 0) this.schedule(this.postponed.pop() as string);
  }

  schedule(macro: string): void {
    if (this.postponing) {
      this.postponed.push(macro);
      return;
    }
    const { input, lexer, output, names, filler } = this.roff;
    let { atLineStart } = this;
    input.pushEvent(() => {
      this.atLineStart = atLineStart;
      lexer.sawInput = false;
      if (--this.openTraps === 0) filler.setter.release(filler.env);
    });
    input.pushEvent(() => {
      atLineStart = this.atLineStart;
      this.atLineStart = true;
      lexer.sawInput = output.traps.sprung = false;
      this.openTraps++;
      const definition = names.get(macro);
      if (definition) this.invoke(definition, new Call(macro, [], true, false, false));
    });
  }

  defer(action: () => void): void {
    this.roff.input.pushEvent(action);
  }

  invoke(definition: Definition<Request>, call: Call): void {
    const { input, faults, structure } = this.roff;
    faults.observer?.macro(call);
    if (structure.wanted && definition instanceof Macro && definition.origins) structure.standIn(call.name);
    if (definition instanceof Macro) input.pushMacro(definition, Role.Macro, call);
    else if (typeof definition === "object") {
      this.roff.budget.spend(nativeCost * (call.args.length + 1));
      definition.run(call);
    }
  }

  dropInput(): void {
    this.roff.input.clear();
    this.openTraps = this.postponed.length = 0;
    this.postponing = false;
    this.atLineStart = true;
    this.roff.lexer.held = this.roff.output.traps.sprung = false;
  }

  private isControl(code: number): boolean {
    const { env } = this.roff.filler;
    if (code !== env.controlCharacter && code !== env.noBreakCharacter) return false;
    return !this.roff.lexer.sawInput && (this.literalLines === 0 || !this.roff.input.top.user);
  }

  private controlLine(breaks: boolean): void {
    const { lexer, args, input } = this.roff;
    args.breaks = breaks;
    if (!this.shortCommand()) {
      do lexer.next();
      while (lexer.token === Token.Space || lexer.token === Token.Tab);
      this.command();
    }
    // An event that ended the line has yet to happen.
    if (lexer.token === Token.Event && !lexer.held) {
      let source = input.top;
      while (source.parent && !(source.role === Role.Event && source.offset > 0)) source = source.parent;
      source.offset = 0;
    }
  }

  /** Does what `command` would for most lines: those with a short name that is defined. False for any other. */
  private shortCommand(): boolean {
    const { roff } = this;
    const source = roff.input.top;
    if (!roff.setup.scans || roff.compatibleMode || roff.escape !== Code.Backslash) return false;
    const slot = shortSlotAt(source.text, source.offset);
    const definition = slot && roff.names.at(slot);
    if (!slot || !definition || (definition instanceof Macro && definition.placeholder)) return false;
    source.offset += slot.name.length;
    roff.lexer.next();
    if (source.user) roff.faults.observer?.command?.(slot.name);
    roff.args.glued = false;
    this.call(slot.name, definition);
    return true;
  }

  private readCall(name: string): Call {
    const { lexer, copy, args, input } = this.roff;
    const { modern, user } = input.top;
    if (lexer.atLineEnd) return new Call(name, [], args.breaks, modern, user);
    const call = new Call(name, copy.arguments(), args.breaks, modern, user);
    lexer.assume(Token.Newline);
    return call;
  }

  private callUndefined(call: Call, user: boolean): void {
    const { names, faults } = this.roff;
    const load = this.findPackage?.(call.name);
    if (!load) {
      if (user) faults.undefinedMacro(call);
      names.reserve(call.name);
      return;
    }
    this.defer(() => {
      const definition = names.get(call.name);
      if (definition) this.invoke(definition, call);
    });
    load();
  }

  /**
   * Takes two characters as the name when the user's line glues an argument to them. The line is
   * looked at as typed, since reading on would carry out the argument's escapes.
   */
  private gluedName(): string | undefined {
    const { input, lexer, names, dialect } = this.roff;
    const source = input.top;
    const { text, offset } = source;
    if (!source.user || offset + 1 >= text.length || text.charCodeAt(offset + 1) <= Code.Space) return undefined;
    if (text.charCodeAt(offset) <= Code.Space || text.charCodeAt(offset - 1) !== lexer.code) return undefined;
    let end = offset + 2;
    while (end < text.length && text.charCodeAt(end) > Code.Space) end++;
    if (names.defined(text.slice(offset - 1, end))) return undefined;
    this.roff.budget.spend(unknownNameCost);
    const line = spell(text.slice(offset - 1, offset + 80).split("\n", 1)[0]);
    const [whole, interpolation] = (/^([^\s\\]*)(\\[n*$])?/.exec(line) as RegExpExecArray).slice(1);
    if (whole.length < 2 || (interpolation ? !dialect.old : names.defined(whole))) return undefined;
    if (!this.isGlued(whole, line.slice(2))) return undefined;
    source.offset++;
    lexer.assume(Token.Space);
    return whole.slice(0, 2);
  }

  /** The same for a name that an interpolation completed: puts back all but two of its characters. */
  private unglue(name: string): boolean {
    const { lexer, input } = this.roff;
    const after = lexer.token === Token.Space ? " " : lexer.token === Token.Newline ? "\n" : "";
    if (after === "" || !/^..[-+]?\d/.test(name) || !this.isGlued(name, name.slice(2))) return false;
    input.push(name.slice(2) + after);
    lexer.assume(Token.Space);
    return true;
  }

  private isGlued(name: string, rest: string): boolean {
    const { names, dialect } = this.roff;
    const short = name.slice(0, 2);
    return names.defined(short) && dialect.isGlued(short, typeof names.get(short) === "function", rest);
  }

  private newline(): void {
    const { lexer, filler, input } = this.roff;
    if (input.top.user) {
      if (this.literalLines > 0) this.literalLines--;
      this.roff.faults.observer?.textLine?.();
    }
    if (this.atLineStart && !lexer.lineHadInput && !filler.line.continued) this.blankLine();
    else {
      this.atLineStart = true;
      filler.newline();
    }
  }

  private blankLine(): void {
    if (this.blankLineMacro === "") this.roff.filler.blankLine();
    else this.roff.output.traps.spring(this.blankLineMacro);
  }

  /** The first text waits while the trap at the top of the first page runs. */
  private beginFirstPage(): void {
    this.postponeToken();
    this.roff.output.page.begin(0);
  }

  private postponeToken(): void {
    const { lexer } = this.roff;
    if (lexer.token === Token.Event) {
      this.roff.input.unget();
      return;
    }
    const restore = lexer.remember();
    this.defer(() => {
      restore();
      lexer.held = true;
    });
  }

  private otherText(token: Token): void {
    const { lexer, filler, text, output } = this.roff;
    const { atLineStart } = this;
    if (token === Token.Transparent) {
      if (atLineStart) this.transparentLine();
    } else if (token === Token.Material && lexer.node.kind === Kind.Role) this.roff.structure.put(lexer.node);
    else if (token === Token.Material && lexer.node.kind === Kind.DivertedSpace) {
      this.atLineStart = true;
      if (filler.env.fill) this.blankLine();
      else if (!output.current.noSpace) output.current.space(lexer.node.detail.height);
    } else if (token === Token.Space && atLineStart && !filler.line.continued) this.leadingSpaces();
    else {
      this.atLineStart = false;
      if (token === Token.Material) text.putMaterial(lexer.node);
      else text.put();
    }
  }

  /** Spaces that start a line break it and are kept; a line of nothing else is blank. */
  private leadingSpaces(): void {
    const { lexer, filler, registers, output } = this.roff;
    const { spaceWidth } = filler.env;
    let count = 1;
    while (lexer.next() === Token.Space) count++;
    if (lexer.token === Token.Newline) {
      this.blankLine();
      return;
    }
    this.roff.faults.observer?.indentedText?.();
    this.postponeToken();
    this.atLineStart = false;
    if (this.leadingSpaceMacro === "") {
      filler.breakLine();
      filler.add(motion(count * spaceWidth));
    } else {
      registers.set("lsn", count);
      registers.set("lss", count * spaceWidth);
      output.traps.spring(this.leadingSpaceMacro);
    }
  }

  /** `\!`: the line goes into the diversion unread. Outside one it would go to the device, and is dropped. */
  private transparentLine(): void {
    const { copy, output } = this.roff;
    const parts = `${copy.line()}\n`.split("\0");
    const nodes = copy.takeNodes() ?? [];
    // A typesetter's command is no text, though a keep has come between it and the device.
    const diversion = deviceCommand.test(parts[0]) ? undefined : output.diversions.at(-1);
    for (const [index, part] of parts.entries()) {
      diversion?.transparent(part);
      if (index < nodes.length) diversion?.transparent(nodes[index]);
    }
  }
}
