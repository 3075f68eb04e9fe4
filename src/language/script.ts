// The control lines of our packages, each scanned once in a process. The same few run thousands of times in
// every document. A line that needs more than this file knows is read from its text, as a document's lines are.
import type { Scanned } from "../input/macro.ts";
import type { Request } from "./formatter.ts";
import { type Formula, FormulaScanner, type RegisterName } from "./formula.ts";
import { type Slot, slotOf } from "./slot.ts";
import { argumentsIn, copied, scanTemplate, type Template } from "./template.ts";

export enum Form {
  /** Only the name has been scanned. */
  Name,
  /** Every argument has. */
  Whole,
  /** `nr` with a name and a value, the commonest line of all. */
  Set,
  If,
  IfElse,
  Else,
  While,
  Define,
  /** Nothing but the end of a block. */
  Empty,
}

/** One argument of a request. */
export class Operand {
  constructor(
    readonly text: string,
    readonly formula?: Formula,
    readonly register?: RegisterName,
    /** The value of a string, in place of `text`. */
    readonly template?: Template,
  ) {}
}

/** A scanned control line. */
export class Step {
  form = Form.Name;
  /** Where reading goes on: after the line, or at what a condition governs. */
  next: number;
  /** Where it goes on when a condition fails. */
  skip = 0;
  operands: readonly Operand[] = [];
  /** The arguments, when they are simple enough and the name turns out to be a macro's. */
  words: readonly Template[] | undefined = undefined;
  /** It announces a role and does no more, so it is skipped when no tree is wanted. */
  announces = false;
  condition: Formula | undefined = undefined;
  /** The conditions r and d. */
  exists: { readonly slot: Slot; readonly register: boolean } | undefined = undefined;
  inverted = false;
  /** The form holds only when these arguments of the running macro are integers. */
  integers: readonly number[] = [];
  /** The form and the words hold only when these arguments are inert. */
  inert: readonly number[] = [];
  /** The steps at `next` and `skip`, once they have been looked up. */
  following: Step | null | undefined = undefined;
  skipped: Step | null | undefined = undefined;
  /** The body of a definition or a loop. */
  body: Script | undefined = undefined;

  constructor(
    readonly slot: Slot,
    readonly breaks: boolean,
    /** The form holds only while the name means this request. */
    readonly request: Request | undefined,
    readonly afterName: number,
    readonly afterLine: number,
  ) {
    this.next = afterLine;
  }
}

/**
 * The requests that read their arguments through Arguments alone. Each letter stands for one that may be
 * given: n a name, # a number, * the rest of the line, and = the value of a string.
 */
const signatures: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "": "br fi nf ns rs nh na return break continue fl",
    "#": "in ti ll lt sp vs ls ne ce rj ul hy shift po pn vpt",
    n: "ft di da box ev mk \x1ats:close \x1ats:abandon",
    nn: "als rn ftr",
    nnnn: "rm rr",
    "#n": "it itc",
    "n#": "ch",
    "*": "device \x1ats:role \x1ats:end",
    "n*": "\x1ats:open",
    "n=": "ds as",
  }).flatMap(([signature, names]) => names.split(" ").map((name): [string, string] => [name, signature])),
);

const conditionals: ReadonlyMap<string, Form> = new Map([
  ["if", Form.If],
  ["ie", Form.IfElse],
  ["el", Form.Else],
  ["while", Form.While],
]);

// \cZ is Code.Private, and \cY Code.Field.
const controlLine = /([.']) *(?:(\cZ?[!-[\]-~]+)(?=[ \n])|(?:\x81|\\\})\n)/y;
/** A plain word, or plain words and arguments in quotes. */
const word = / +(?:([!#-[\]-~\cZ]+)|"((?:[ !#-[\]-~]|\\\$[1-9])*)")(?=[ \n])/y;
const endOfWords = / *\n/y;
const announcing = /^\cZts:(?:role|end|stand-in)$/;
/** The rest of a line that steps no register and is not continued. */
const harmless = /(?:[^\\\n\x82]|\\(?!n[-+])[!$-~])*\n/y;
const spaces = / +/y;
const plainName = /\cZ?[!-[\]-~]+/y;
const plainRest = /[!#-[\]-~][ -[\]-~]*/y;
const value = /"?((?:[ -[\]-~\cY\cZ\x80-\x81\x83-\x9f]|\\[!-~])*)(?=\n)/y;
const existence = /([rd]) +(\cZ?[!-[\]-~]+)/y;
const newline = /\n/y;
const lineEnd = / *\x81*\n/y;
const negation = / +(!?)/y;
/** Spaces, opening braces and concealed newlines, as typed or as stored. */
const bodyStart = /(?=[ \x80]|\\\{)(?:[ \x80\x82]|\\[{\n])+/y;
const definition = / +(\cZ?[!-[\]-~]+)\n/y;

/** A package's file, or the body of one of its macros or loops. */
export class Script implements Scanned {
  /** By offset; null where no step can start. */
  private steps: Map<number, Step | null> | undefined = undefined;
  private first: Step | null | undefined = undefined;

  readonly length: number;

  constructor(readonly text: string) {
    this.length = text.length;
  }

  stepAt(offset: number, requests: ReadonlyMap<string, Request>): Step | null {
    if (offset === 0) {
      if (this.first === undefined) this.first = scanLine(this.text, 0, requests);
      return this.first;
    }
    this.steps ??= new Map();
    let step = this.steps.get(offset);
    if (step === undefined) {
      step = scanLine(this.text, offset, requests);
      this.steps.set(offset, step);
    }
    return step;
  }
}

function scanLine(text: string, offset: number, requests: ReadonlyMap<string, Request>): Step | null {
  const scanner = new FormulaScanner(text, offset);
  const found = scanner.match(controlLine);
  if (!found) return null;
  const name = found[2] ?? "";
  const afterName = scanner.at;
  const step = new Step(slotOf(name), found[1] === ".", requests.get(name), afterName, text.indexOf("\n", offset) + 1);
  if (name === "") {
    step.form = Form.Empty;
    return step;
  }
  if (!step.request) {
    scanWords(step, scanner);
    return step;
  }
  step.announces = announcing.test(name) && new FormulaScanner(text, afterName).match(harmless) !== null;
  const signature = signatures.get(name);
  const conditional = conditionals.get(name);
  if (signature !== undefined) scanOperands(step, scanner, signature);
  else if (conditional !== undefined) scanConditional(step, scanner, conditional, text);
  else if (name === "nr") scanSetting(step, scanner);
  else if (name === "de") scanDefinition(step, scanner, text);
  if (step.form !== Form.Name) step.integers = scanner.arguments;
  return step;
}

function scanWords(step: Step, scanner: FormulaScanner): void {
  const words: Template[] = [];
  for (let found = scanner.match(word); found; found = scanner.match(word)) {
    words.push(found[1] ? [found[1]] : (scanTemplate(found[2]) as Template));
  }
  if (!scanner.match(endOfWords)) return;
  step.words = words;
  step.inert = words.flatMap(argumentsIn);
}

function scanSetting(step: Step, scanner: FormulaScanner): void {
  const register = scanner.match(spaces) ? scanner.registerName() : undefined;
  const formula = register && scanner.match(spaces) ? scanner.formula() : undefined;
  if (!formula || !scanner.match(lineEnd)) return;
  step.form = Form.Set;
  step.operands = [new Operand("", formula, register)];
}

function scanOperands(step: Step, scanner: FormulaScanner, signature: string): void {
  const operands: Operand[] = [];
  for (let index = 0; !scanner.match(signature[index] === "=" ? newline : lineEnd); index++) {
    const kind = signature[index];
    if (!kind || !scanner.match(spaces)) return;
    if (kind === "=") {
      const found = scanner.match(value);
      const template = found && scanTemplate(found[1]);
      // An argument at the start could begin with spaces, which only a quote keeps.
      if (!template || (typeof template[0] === "number" && !found[0].startsWith('"'))) return;
      step.inert = argumentsIn(template);
      operands.push(new Operand("", undefined, undefined, template));
      continue;
    }
    const formula = kind === "#" ? scanner.formula() : undefined;
    const text = kind === "#" ? "" : (scanner.match(kind === "*" ? plainRest : plainName)?.[0] ?? "");
    if (!formula && text === "") return;
    operands.push(new Operand(kind === "n" ? slotOf(text).name : text, formula));
  }
  step.form = Form.Whole;
  step.operands = operands;
}

function scanConditional(step: Step, scanner: FormulaScanner, form: Form, text: string): void {
  if (form !== Form.Else) {
    step.inverted = scanner.match(negation)?.[1] === "!";
    const exists = scanner.match(existence);
    if (exists) step.exists = { slot: slotOf(exists[2]), register: exists[1] === "r" };
    else step.condition = scanner.formula();
    // A loop may shift the arguments that were found to be integers.
    if (!(exists || step.condition) || (form === Form.While && scanner.arguments.length > 0)) return;
  }
  const start = scanner.at;
  if (!scanner.match(bodyStart)) return;
  step.skip = blockEnd(text, start);
  if (form === Form.While) step.body = new Script(text.slice(scanner.at, step.skip));
  step.next = scanner.at;
  step.form = form;
}

/** The offset after the line, and after any `\{ \}` block that starts on it. */
function blockEnd(text: string, start: number): number {
  const marks = /[\n\x80\x81]|\\".*|\\[\s\S]/g;
  let depth = 0;
  marks.lastIndex = start;
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found;
    if (mark === "\x80" || mark === "\\{") depth++;
    else if (mark === "\x81" || mark === "\\}") depth--;
    else if (mark === "\n" && depth <= 0) return marks.lastIndex;
  }
  return text.length;
}

function scanDefinition(step: Step, scanner: FormulaScanner, text: string): void {
  const name = scanner.match(definition)?.[1];
  const end = text.indexOf("\n..\n", scanner.at - 1);
  const body = name && end >= 0 ? copied(text.slice(scanner.at, end + 1)) : undefined;
  if (!name || body === undefined) return;
  step.form = Form.Define;
  step.operands = [new Operand(slotOf(name).name)];
  step.body = new Script(body);
  step.next = end + 4;
}
