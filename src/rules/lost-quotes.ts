import { excerpt } from "../diagnostics/fault.ts";
import type { Change, Context, Definition, Slip } from "./definition.ts";
import { type Argument, argumentsIn, plain } from "./printed.ts";
import { Reading, type TypedFile, type TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "The quotation marks of a command are taken by the macro that prints it.",
  package: "man",
  example: ['.B sieve \\-n "river sand" pile'],
  cure: "Write `\\(dq` for each mark that is to be printed.",
  fixes: "does that",
  find,
};

/** These put spaces between their arguments, so quotes among plain words group nothing. */
const spacing: Readonly<Record<string, RegExp>> = { man: /^(?:[BI]|S[BM])$/, mdoc: /^(?:D[1l]|Ql|Li|Ic)$/ };

/** mdoc would take such a word for a macro, which ends the plain words. */
const mdocMacro = /^[A-Z][a-z1]{1,2}$/;

function* find(file: TypedFile, context: Context): Iterable<Slip> {
  const macros = spacing[context.package];
  if (!macros) return;
  for (let line: TypedLine | undefined = file.lines[0]; line; line = line.next) {
    if (line.reading !== Reading.Macro || !macros.test(line.name) || !line.text.includes(' "')) continue;
    const args = argumentsIn(line);
    const mdoc = context.package === "mdoc";
    if (args.length < 2 || args[0].quoted || line.continues) continue;
    if (mdoc && args.some(({ text, quoted }) => !quoted && mdocMacro.test(text))) continue;
    const quoted = args.filter((each) => each.quoted && each.end - each.start === each.text.length + 2);
    const lost = quoted.find((each) => isOperand(each, args));
    if (!lost) continue;
    const message = `.${line.name} takes the quotation marks around "${excerpt(plain(lost.text))}" for its own, and does not print them; write \\(dq for each`;
    const apart = quoted.every(({ end }) => /^ ?$/.test(line.text.charAt(end)));
    const fix = apart ? quoted.flatMap((each) => printedMarks(line, each, mdoc)) : undefined;
    yield { line, start: lost.start, end: lost.end, message, fix };
  }
}

/** Whether a quoted argument is one that a shell or a program needs quoted. */
function isOperand({ text, start }: Argument, args: readonly Argument[]): boolean {
  const own = plain(text);
  if (/^\s|\s$|^[.,;:)]+$|\\f/.test(text) || /^[-["']/.test(own)) return false;
  const before = args
    .slice(0, 20)
    .filter((each) => each.start < start)
    .map((each) => plain(each.text));
  if (!/^(?:[$%#]$|[#./~]*[a-z][\w./-]*$)/.test(before[0])) return false;
  if (before.some((each) => /^(?:--?\w|[$%=]$|#include$)/.test(each))) return true;
  return (
    /^(?:echo|printf|e?grep|sed|awk|eval|print)$/.test(before[0]) ||
    (/[ ]|^\*|\$\w/.test(own) && !/[;,]$|\);?$/.test(own))
  );
}

/** The argument stays one where its words could be taken for macros, or its spaces be lost. */
function printedMarks(line: TypedLine, { start, end, text }: Argument, mdoc: boolean): Change[] {
  const kept = mdoc || / {2}|"/.test(text) ? '"' : "";
  return [
    { line, start, end: start + 1, text: `${kept}\\(dq` },
    { line, start: end - 1, end, text: `\\(dq${kept}` },
  ];
}
