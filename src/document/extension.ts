import { spell } from "../input/codes.ts";
import { locate } from "../input/locate.ts";
import { Macro } from "../input/macro.ts";
import type { Extension } from "../language/extension.ts";
import type { Roff } from "../language/roff.ts";

/** The value of a numeric expression; undefined when the text is anything else. */
export function evaluate({ lexer, input, expression }: Roff, text: string, unit: string): number | undefined {
  const restore = lexer.remember();
  const value = input.isolate(text, (source) => {
    source.modern = true;
    lexer.next();
    const result = expression.read(unit, true);
    return lexer.atLineEnd ? result : undefined;
  });
  restore();
  return value;
}

/** What a package written in TypeScript sees of the formatter. */
export function extensionOf(roff: Roff): Extension {
  const { names, registers } = roff;
  return {
    device: roff.setup.device,
    define: (name, run) => names.bind(name, { run }),
    register(name) {
      const register = registers.find(name);
      return register && registers.read(register);
    },
    setRegister: (name, value) => registers.set(name, value),
    string(name) {
      const macro = names.macro(name);
      return macro && !macro.placeholder ? spell(macro.text) : undefined;
    },
    setString: (name, text) => names.store(name, new Macro(text, undefined, true)),
    width: (text) => roff.text.format(new Macro(text)).width,
    evaluate: (text, unit) => evaluate(roff, text, unit),
    position: () => locate(roff.input),
    report: (rule, message, at) => roff.faults.report(rule, message, at),
  };
}
