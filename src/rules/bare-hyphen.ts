import { excerpt } from "../diagnostics/fault.ts";
import type { Change, Context, Definition, Slip } from "./definition.ts";
import { Printed } from "./printed.ts";
import type { TypedFile } from "./typed-file.ts";

export const rule: Definition = {
  cause: "An option in a manual page is typed with a bare `-`, which some formatters print as a typographic hyphen.",
  package: "man",
  example: [".B --mesh"],
  cure: "Write `\\-` for each hyphen of an option.",
  fixes: "does that",
  optional: true,
  find,
};

const option = /(?<![^\s[({|"'“‘`])--?[A-Za-z][A-Za-z\d]*(?:-[A-Za-z\d]+)*/g;

/** The mdoc macros whose own arguments start with a hyphen. */
const takesFlags = /^(?:B[dfkl]|An|St|Ex|Rv)$/;

function* find(file: TypedFile, { manual }: Context): Iterable<Slip> {
  if (!manual) return;
  for (const line of file.linesWith(/(?<!\\)-[-\\A-Za-z]/g)) {
    if (!line.prints || takesFlags.test(line.name)) continue;
    const printed = new Printed(line);
    const fix: Change[] = [];
    let first: { word: string; span: Change } | undefined;
    for (const { 0: word, index } of printed.text.matchAll(option)) {
      // After a font macro's word, a line may go on with "-like".
      if (index === 0 && /^-[a-z]{3}/.test(word) && !printed.isEmphasised(0) && line.isText && line.filled) continue;
      for (const { index: at } of word.matchAll(/-/g)) {
        if (printed.typed(index + at) !== "-") continue;
        first ??= { word, span: printed.change(index, "", word.length) };
        fix.push(printed.change(index + at, "\\-"));
      }
    }
    if (!first) continue;
    const message = `some formatters print the bare - of ${excerpt(first.word)} as a hyphen that cannot be pasted; write \\-`;
    yield { line, start: first.span.start, end: first.span.end, message, fix };
  }
}
