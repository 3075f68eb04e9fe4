import { Filler } from "../line/filler.ts";
import { ReadSetter } from "../line/reading/read-setter.ts";
import { Setter } from "../line/setter.ts";
import { TreeSetter } from "../line/tree-setter.ts";
import { Output } from "../page/output.ts";
import { Arguments } from "./arguments.ts";
import { Characters } from "./characters.ts";
import { CopyMode } from "./copy-mode.ts";
import { readEscape } from "./escapes.ts";
import { Expression } from "./expression.ts";
import { Faults } from "./faults.ts";
import type { Formatter, Request } from "./formatter.ts";
import { Interpreter } from "./interpreter.ts";
import { Lexer } from "./lexer.ts";
import { Names } from "./names.ts";
import { Registers } from "./registers.ts";
import { type Setup, State } from "./state.ts";
import { Structure } from "./structure.ts";
import { Text } from "./text.ts";
import type { Token } from "./token.ts";

/** Builds one document's formatter. Each part, and each caller, has a type for just what it uses of this. */
export class Roff extends State implements Formatter {
  readonly lexer: Lexer;
  readonly copy: CopyMode;
  readonly expression: Expression;
  readonly args: Arguments;
  readonly text: Text;
  readonly interpreter: Interpreter;
  readonly faults: Faults;
  readonly names: Names<Request>;
  readonly registers: Registers;
  readonly characters: Characters;
  readonly output: Output;
  readonly filler: Filler;
  readonly structure: Structure;

  constructor(setup: Setup, requests: ReadonlyMap<string, Request>) {
    super(setup);
    const { budget } = setup;
    this.lexer = new Lexer(this);
    this.copy = new CopyMode(this);
    this.expression = new Expression(this);
    this.args = new Arguments(this);
    this.text = new Text(this);
    this.interpreter = new Interpreter(this);
    this.faults = new Faults(this);
    this.names = new Names(requests, budget);
    this.registers = new Registers(this);
    this.characters = new Characters(setup.device, budget, (definition) => this.text.format(definition).nodes);
    this.output = new Output(setup.grid, this.interpreter, setup.page, budget);
    const Chosen = { pages: Setter, read: ReadSetter, tree: TreeSetter }[setup.layout];
    const setter = new Chosen(this.output, this.characters, budget, setup.language("us"), this.faults);
    if (setter instanceof ReadSetter) setter.links = setup.links;
    this.filler = new Filler(setter, this.output, this.characters, budget);
    this.structure = new Structure(this, setup.listener);
    this.environments.set("0", this.filler.env);
  }

  readEscape(letter: number): Token | undefined {
    return readEscape(this, letter);
  }
}
