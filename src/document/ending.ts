// What happens after the last line of input.
import { Call, type Source } from "../input/source.ts";
import type { View } from "../language/formatter.ts";
import { Exit } from "../language/state.ts";
import { Kind, transparentDummy } from "../page/material.ts";
import { endDiversion } from "../requests/diversions.ts";

type Parts = View<
  | "budget"
  | "diverting"
  | "endMacro"
  | "env"
  | "faults"
  | "filler"
  | "input"
  | "interpreter"
  | "names"
  | "output"
  | "registers"
>;

/** Ends the diversions that are still open, and prints the text that they have swallowed. */
function releaseDiversions(roff: Parts): void {
  const { output, interpreter, names, faults } = roff;
  for (let left = output.diversions.length; left > 0 && output.diversions.length > 0; left--) {
    const { name, material } = output.diversions[output.diversions.length - 1];
    const at = roff.diverting.at(-1)?.at;
    // Only what this diversion has swallowed is printed, not what it would have been appended to.
    names.remove(name);
    endDiversion(roff);
    const macro = names.macro(name);
    if (!macro || !material.some((item) => typeof item !== "string" && item.kind <= Kind.Glyph)) continue;
    if (at) faults.unclosedDiversion(name, at);
    roff.env.fill = false;
    roff.env.indent.set(0);
    interpreter.invoke(macro, new Call(name, [], true, false, false));
    interpreter.run();
  }
  while (output.diversions.length > 0) endDiversion(roff);
}

/** `ex` leaves the end macro, and the document then ends as it would have. */
function runEndMacro({ interpreter }: Parts): void {
  try {
    interpreter.run();
  } catch (error) {
    if (!(error instanceof Exit) || error.aborted) throw error;
    interpreter.dropInput();
  }
}

/** Whether the trap at the top of the page has yet to return. */
function inHeader({ input, output }: Parts): boolean {
  const header = output.page.header;
  for (let source: Source | undefined = input.top; source; source = source.parent) {
    if (source.call?.name === header) return true;
  }
  return false;
}

/**
 * Runs the end macro, outputs the last line and ejects the page. A page that begins after that is
 * the last, unless text is waiting for it. Ends by throwing EndOfOutput, or by returning.
 */
export function endDocument(roff: Parts): void {
  const { input, output, interpreter, filler } = roff;
  const { page } = output;
  let lastPage = page.count;
  let endMacroDone = false;
  let ejected = false;
  let nodesRead = -1;
  const allPrinted = (): boolean => !filler.line.started && filler.env.waiting.length === 0;
  function isLast(): boolean {
    // A header that runs into the footer, with no diverted text to place, would start pages for ever.
    if (input.nodesRead === nodesRead && inHeader(roff)) return true;
    nodesRead = input.nodesRead;
    if (page.count === lastPage ? allPrinted() : endMacroDone && ejected) return true;
    if (!endMacroDone) ejected = true;
    return false;
  }
  page.isLast = isLast;

  filler.line.continued = false;
  if (roff.endMacro !== "") {
    output.traps.spring(roff.endMacro);
    runEndMacro(roff);
  }
  // An end macro asks for one more page by ending with `\c`.
  const { continued } = filler.line;
  filler.breakLine();
  if (continued) filler.add(transparentDummy);
  interpreter.run();
  if (output.diversions.length > 0) {
    // The text that is released may need pages of its own.
    page.isLast = undefined;
    releaseDiversions(roff);
    page.isLast = isLast;
    lastPage = page.count;
  }

  endMacroDone = true;
  // A page with no traps, as a manual's is, needs no ejecting, which ends in a slow throw.
  if (page.planted.list.length === 0 && page.count === lastPage && allPrinted()) return;
  for (let round = 0; round < 2 && page.length > 0; round++) {
    page.ejecting = true;
    interpreter.defer(() => {
      ejected = true;
      output.continueEjection();
    });
    page.space(page.length);
    interpreter.run();
  }
}

/** After a limit or `ab`: outputs the line that was being filled, and runs nothing more. */
export function cutDocumentShort(roff: Parts): void {
  const { output, filler, interpreter, budget } = roff;
  budget.reprieve();
  interpreter.dropInput();
  filler.switchTo(filler.env);
  output.traps.enabled = false;
  while (output.diversions.length > 0) output.undivert();
  // The page ends with its text.
  output.page.length = 0;
  if (filler.line.started) filler.breakLine();
}
