import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { InputFile } from "../input/file.ts";

/** Why a file was not opened. The reason is a clause such as "no such file in . or lib". */
export interface Unopened {
  readonly problem: "missing" | "refused" | "unreadable";
  readonly reason: string;
}

/** What only `-U` allows. Each throws an Error, whose message is shown, when the system fails it. */
export interface UnsafeHost {
  /** `sy`: runs a command and returns its exit status. */
  run(command: string): number;
  /** `pso`: runs a command and returns its output. */
  capture(command: string): InputFile;
  /** `pi`: sends the formatted output through a command. */
  pipe(command: string): void;
  /** `open` and `opena`. */
  create(path: string, append: boolean): { write(text: string): void; close(): void };
  /** `\V`. */
  variable(name: string): string | undefined;
}

/** Everything outside the formatter. The command and the library each supply one. */
export interface Host {
  /** Takes formatted output: Latin-1 for that device, else UTF-8. The bytes are reused after the call. */
  write(bytes: Uint8Array): void;
  /** Takes what `tm` and its kin print, already free of control codes, newline included. */
  message(text: string): void;
  /** Takes every diagnostic, of any severity. A `harmless` one has cost the reader nothing. */
  report(diagnostic: Diagnostic, harmless?: boolean): void;
  /** Opens a file for `so`, `nx`, `cf`, `trf` or `hpf`; `from` names the file that asks. */
  include(name: string, from: string): InputFile | Unopened;
  /** Opens a macro file, such as `e.tmac`, in the macro directories. */
  macros(name: string): InputFile | Unopened;
  /** Opens the bibliographies that the user has named or, with `usual`, the one that is searched after those. */
  bibliographies?(usual: boolean): InputFile[];
  /** `rd`: the lines of standard input up to a blank one, or undefined at its end. */
  insertion(prompt: string): string | undefined;
  readonly unsafe?: UnsafeHost;
}
