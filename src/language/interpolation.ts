import { Code, privateName, typeable } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import { Call, Role } from "../input/source.ts";
import type { Faults } from "./faults.ts";
import type { Names } from "./names.ts";
import type { Registers } from "./registers.ts";
import type { State } from "./state.ts";

interface Parts extends Pick<State, "budget" | "host" | "input"> {
  readonly copy: {
    next(defining: boolean, inName: boolean): number;
    name(sequence: string, first?: number, withSpaces?: boolean): string | undefined;
    arguments(closer: number): string[];
  };
  readonly faults: Faults;
  readonly names: Names;
  readonly registers: Registers;
}

const storedQuote = String.fromCharCode(Code.StoredQuote);

/** Carries out `\n`, `\*`, `\$`, `\g` or `\V`, whose letter has been read, by pushing text on the input. */
export function interpolate(roff: Parts, letter: string): void {
  roff.budget.enter();
  if (letter === "n") register(roff);
  else if (letter === "$") argument(roff);
  else if (letter === "*") string(roff);
  else if (letter === "g") format(roff);
  else variable(roff);
  roff.budget.leave();
}

function register(roff: Parts): void {
  const { copy, registers } = roff;
  const { user } = roff.input.top;
  let first = copy.next(false, true);
  const sign = first === 43 ? 1 : first === 45 ? -1 : 0;
  if (sign !== 0) first = copy.next(false, true);
  const name = copy.name("\\n", first);
  if (!name) return;
  let found = registers.find(name);
  if (!found) {
    if (user) roff.faults.undefinedRegister(name);
    found = registers.get(name);
  }
  if (sign !== 0) registers.write(found, (registers.read(found) + sign * found.step) | 0);
  roff.input.push(registers.text(found));
}

/** What follows `\*` when it begins a superscript of the old me, `\*[1\*]`, and no long name. */
const oldSuperscript = /\[(?:[^\]\n]{0,80}|\[[^\]\n]{0,80}\])\\\*\]/y;

/** Reads the `[` if it is the whole name of a string. */
function takesOldBracket({ input: { top }, names }: Parts): boolean {
  if (top.text[top.offset] !== "[" || !names.defined("[")) return false;
  oldSuperscript.lastIndex = top.offset;
  if (!oldSuperscript.test(top.text)) return false;
  top.offset++;
  return true;
}

function string(roff: Parts): void {
  const { copy, input, names } = roff;
  const { user, modern } = input.top;
  let name = user && takesOldBracket(roff) ? "[" : copy.name("\\*", undefined, true);
  if (!name) return;
  let call: Call | undefined;
  if (name.endsWith(" ")) {
    name = name.slice(0, -1);
    call = new Call(name, copy.arguments(93), true, modern, user);
  }
  const definition = names.get(name) ?? laterString(roff, name);
  if (definition instanceof Macro && !definition.placeholder) input.pushMacro(definition, Role.Interpolation, call);
  else {
    if (user) roff.faults.undefinedString(name);
    names.reserve(name);
  }
}

/** A string that a later groff added answers only to `\*[NAME]`, so that an old page's undefined `\*(XX` stays empty. */
function laterString({ input: { top }, names }: Parts, name: string): Macro | undefined {
  return top.text[top.offset - 1] === "]" ? names.macro(privateName(`ts:later-${name}`)) : undefined;
}

function argument(roff: Parts): void {
  const name = roff.copy.name("\\$");
  const { call } = roff.input.top;
  if (name && !call) roff.faults.argumentOutsideMacro(name);
  if (!name || !call) return;
  const text = argumentText(roff, call, name);
  if (!text) return;
  const source = roff.input.push(text);
  source.modern = call.modern;
  source.user = call.user;
}

function argumentText(roff: Parts, call: Call, name: string): string | undefined {
  if (name === "*" || name === "@" || name === "^") {
    const args = call.shifted > 0 ? call.args.slice(call.shifted) : call.args;
    roff.budget.spend(args.length);
    if (name === "*") return args.length === 1 ? args[0] : args.join(" ");
    return args.map((text) => `"${text.replaceAll('"', storedQuote)}"`).join(" ");
  }
  const number = name.length === 1 ? name.charCodeAt(0) - 48 : /^\d+$/.test(name) ? Number(name) : -1;
  if (number === 0) return call.name;
  if (number > 0 && (number < 10 || name.length > 1)) return call.args[call.shifted + number - 1];
  roff.faults.unfinishedEscape("\\$");
  return undefined;
}

function format(roff: Parts): void {
  const name = roff.copy.name("\\g");
  const found = name ? roff.registers.find(name) : undefined;
  if (found) roff.input.push(found.format || "0");
}

function variable(roff: Parts): void {
  const name = roff.copy.name("\\V");
  if (!name) return;
  if (roff.host.unsafe) roff.input.push(typeable(roff.host.unsafe.variable(name) ?? ""));
  else roff.faults.refused("\\V", "reads the environment");
}
