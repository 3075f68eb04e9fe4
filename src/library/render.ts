import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { byteString } from "../input/decode-encodings.ts";
import { defaultDecoder } from "../input/decode-utf8.ts";
import { type RenderOptions, type Source, settingsFrom } from "./options.ts";
import { Sources } from "./sources.ts";
import { typeset } from "./typeset.ts";

export interface RenderResult {
  /** The formatted text. */
  output: string;
  /** What went wrong, of every severity, in the order in which it was met. */
  diagnostics: Diagnostic[];
  /** What the document printed with `.tm` and its kin. */
  messages: string;
  /** False when the document could not be formatted whole; `output` then holds what was. */
  complete: boolean;
}

/** Formats a roff document. Throws a TypeError for wrong options, and for nothing else. */
export function render(source: Source, options: RenderOptions = {}): RenderResult {
  const settings = settingsFrom(options);
  const result: RenderResult = { output: "", diagnostics: [], messages: "", complete: true };
  const report = (diagnostic: Diagnostic) => result.diagnostics.push(diagnostic);
  const sources = new Sources(options, (diagnostic) => {
    result.complete = false;
    report(diagnostic);
  });
  const text = settings.device === "latin1" ? byteString : defaultDecoder(() => {});
  const whole = sources.with(source, settings.macros, (file) =>
    typeset([file], settings, {
      write(bytes) {
        result.output += text(bytes, false);
      },
      message(message) {
        result.messages += message;
      },
      report,
      include: sources.include,
      macros: sources.macros,
      bibliographies: sources.bibliographies,
      insertion: () => undefined,
    }),
  );
  if (!whole) result.complete = false;
  return result;
}
