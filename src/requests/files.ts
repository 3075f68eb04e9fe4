import { typeable } from "../input/codes.ts";
import type { InputFile } from "../input/file.ts";
import { lineSource, locate } from "../input/locate.ts";
import { Call, OpenFile, Role } from "../input/source.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { Exit } from "../language/state.ts";
import { Token } from "../language/token.ts";

type Parts = View<"budget" | "copy" | "faults" | "filler" | "host" | "input" | "lexer" | "output" | "setup">;

/** The work of asking the system for a file. */
const openCost = 2000;
/** The work of decoding and preprocessing a character, which a file that is read in a loop must pay for each time. */
const decodeCost = 4;
/** Each insertion earns as much as so many characters, since a form letter is read again for it. */
const insertionBonus = 1000;

function metered(file: InputFile, { budget }: Parts): InputFile {
  return {
    name: file.name,
    read() {
      const piece = file.read();
      budget.spend(decodeCost * (piece?.length ?? 0));
      return piece;
    },
  };
}

/** Loads ours for a package that a system keeps among its own files, such as /usr/lib/tmac/tmac.s. */
function loadsPackage({ setup }: Parts, path: string): boolean {
  const name = /(?:^|\/)(?:tmac\.(\w+)|([\w-]+)\.tmac|macros\/(an|ms|mm)[nt]?)$/.exec(path)?.slice(1).join("");
  return name !== undefined && setup.loadBuiltIn(`${name}.tmac`);
}

/** Opens the file that the argument names; with `inPackages`, the macro directories are tried too. */
function open(roff: Parts, args: Arguments, inPackages: boolean, quiet = false): InputFile | undefined {
  const { host, input, faults } = roff;
  const name = args.word();
  args.end();
  if (!name) return undefined;
  roff.budget.spend(openCost);
  const sourced = args.request.startsWith("so");
  if (sourced && /^\/(?:usr|sys|lib|opt)\/(?:.*\/)?(?:tmac|macros)\//.test(name) && loadsPackage(roff, name))
    return undefined;
  const packaged = inPackages ? host.macros(name) : undefined;
  if (packaged && !("problem" in packaged)) return metered(packaged, roff);
  const file = host.include(name, input.innermost(Role.File)?.file?.reader.name ?? locate(input).file);
  if (!("problem" in file)) return metered(file, roff);
  if (sourced && file.problem === "missing" && loadsPackage(roff, name)) return undefined;
  if (!quiet || file.problem !== "missing") faults.unopened(args.request, name, file);
  return undefined;
}

/** The whole text of the file that the argument names. */
export function readWhole(roff: Parts, args: Arguments, inPackages: boolean): string | undefined {
  const file = open(roff, args, inPackages);
  if (!file) return undefined;
  let text = "";
  for (let piece = file.read(); piece !== undefined; piece = file.read()) {
    text += typeable(piece);
    roff.budget.spend(piece.length);
    roff.budget.fit(text.length);
  }
  return text;
}

/** The file goes into the diversion unread. Outside one it would go to the device, for which it is not meant. */
const copyThrough: Request<Parts> = (roff, args) => {
  const text = readWhole(roff, args, false);
  if (text === undefined) return;
  if (args.breaks) roff.filler.breakLine();
  const diversion = roff.output.diversions.at(-1);
  if (diversion) diversion.transparent(text);
  else roff.faults.report("usage", `.${args.request} sends a file to the device, so it is not shown; use .so`);
};

/** `.so file`. A quiet request passes over a file that does not exist, though not over one that it may not read. */
function source(quiet: boolean): Request<Parts> {
  return (roff, args) => {
    const author = roff.input.top.user ? "user" : "foreign";
    const file = open(roff, args, false, quiet);
    if (file) roff.input.pushFile(roff.setup.open(file, author));
  };
}

/** `.mso file`: read a macro file, ours or one from the macro directories. */
function macroSource(quiet: boolean): Request<Parts> {
  return (roff, args) => {
    const { setup, host, input, faults } = roff;
    const name = args.word();
    args.end();
    if (!name || setup.loadBuiltIn(name)) return;
    roff.budget.spend(openCost);
    let file = host.macros(name);
    const other = name.replace(/^tmac\.(.*)|(.*)\.tmac$/, (_, a, b) => (a ? `${a}.tmac` : `tmac.${b}`));
    if ("problem" in file && file.problem === "missing" && other !== name) {
      const second = host.macros(other);
      if (!("problem" in second)) file = second;
    }
    if (!("problem" in file)) input.pushFile(setup.open(metered(file, roff), "foreign"));
    else if (!quiet || file.problem !== "missing") faults.unopened(quiet ? "msoquiet" : "mso", name, file);
  };
}

/** Reading files and standard input. */
export const files: Requests<Parts> = {
  so: source(false),
  soquiet: source(true),
  mso: macroSource(false),
  msoquiet: macroSource(true),

  /** `.nx file`: read this file in place of the rest of the current one. */
  nx(roff, args) {
    const current = roff.input.innermost(Role.File);
    const named = args.more();
    const file = open(roff, args, false);
    if (!current?.file || (named && !file)) return;
    current.offset = current.text.length;
    const { name, author } = current.file.reader;
    current.file = new OpenFile(
      file
        ? roff.setup.open(file, current.user ? "user" : "foreign")
        : { name, author, fresh: false, next: () => undefined },
    );
  },

  cf: copyThrough,
  trf: copyThrough,

  /** `.rd prompt args`: read standard input up to a blank line, as the body of a macro. */
  rd({ lexer, copy, host, input, budget }) {
    const { modern, user } = input.top;
    const [prompt = "", ...rest] = lexer.atLineEnd ? [] : copy.arguments();
    lexer.assume(Token.Newline);
    const text = typeable(host.insertion(typeable(prompt)) ?? "");
    if (text !== "") budget.earn(text.length + insertionBonus);
    input.push(text, Role.Macro).call = new Call("rd", rest, true, modern, user);
  },

  /** End the document here. */
  ex() {
    throw new Exit(false);
  },

  /** `.lf N file`: the next line is line N, of this file. */
  lf({ input }, args) {
    const line = args.number();
    const name = args.word();
    args.skip();
    const { file, offset } = lineSource(input);
    if (!file || line === undefined) return;
    file.lineShift += Math.max(line, 1) - 1 - file.lineAt(offset - 1);
    file.name = name ?? file.name;
  },
};
