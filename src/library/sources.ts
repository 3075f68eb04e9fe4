// The files of a library call: the source that was passed, and whatever `readFile` supplies.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { isBuiltInPackage, packageFiles } from "../document/format.ts";
import { bytesSource, type DecodedFile, decode, textFile } from "../input/decode.ts";
import { findEncoding } from "../input/decode-encodings.ts";
import { InputError } from "../input/error.ts";
import type { InputFile } from "../input/file.ts";
import type { Unopened } from "../language/host.ts";
import { type DocumentOptions, isSource, type Source } from "./options.ts";
import { OptionError } from "./values.ts";

/** An error that concerns a whole file. */
export function fileError(file: string, rule: "unreadable-file" | "aborted", message: string): Diagnostic {
  return { file, line: 1, column: 1, severity: "error", rule, message: printable(message) };
}

export class Sources {
  readonly name: string;
  private readonly tagged = new Map<string, string | undefined>();

  /** `report` is told of files that cannot be decoded, or may be decoded wrongly. */
  constructor(
    private readonly options: DocumentOptions,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {
    this.name = options.file ?? "<input>";
  }

  /**
   * Runs `use` on the document, and gives undefined when that cannot be read. Only wrong arguments
   * throw; any other failure is reported.
   */
  with<Result>(source: Source, packages: readonly string[], use: (file: InputFile) => Result): Result | undefined {
    if (!isSource(source)) throw new OptionError("the source must be a string, a Uint8Array or an ArrayBuffer");
    for (const name of packages.filter((each) => !isBuiltInPackage(each))) {
      if (packageFiles(name).some((file) => "read" in this.macros(file))) continue;
      const files = packageFiles(name).join(" or ");
      throw new OptionError(
        `no macro package "${name}": use man, mdoc, ms or none, or supply ${files} through readFile`,
      );
    }
    try {
      return use(this.open(this.name, source, this.name));
    } catch (error) {
      if (error instanceof InputError)
        this.report(fileError(this.name, "unreadable-file", `the file ${error.message}`));
      else this.report(fileError(this.name, "aborted", `internal error (${String(error)}); please report it`));
      return undefined;
    }
  }

  readonly include = (name: string, from: string): InputFile | Unopened => {
    const { readFile } = this.options;
    if (!readFile) return { problem: "missing", reason: "files are read only through the readFile option" };
    try {
      const source = readFile(name, from);
      if (source === undefined || source === null) return { problem: "missing", reason: "no such file" };
      if (isSource(source)) return this.open(name, source, from);
      return { problem: "unreadable", reason: "readFile must return a string or bytes at once" };
    } catch (error) {
      const { code, message } = Object(error) as { code?: unknown; message?: unknown };
      if (code === "ENOENT") return { problem: "missing", reason: "no such file" };
      return {
        problem: "unreadable",
        reason: error instanceof InputError ? `it ${message}` : String(message ?? error),
      };
    }
  };

  readonly macros = (name: string): InputFile | Unopened => this.include(name, this.name);

  readonly bibliographies = (usual: boolean): InputFile[] => {
    const sources = usual ? [] : [this.options.bibliography ?? []].flat();
    return sources.map((source, index) => this.open(`<bibliography ${index + 1}>`, source, ""));
  };

  private open(name: string, source: Source, from: string): DecodedFile {
    if (typeof source === "string") return textFile(name, source);
    const file = decode(name, bytesSource("length" in source ? source : new Uint8Array(source)), {
      encoding: this.options.encoding && findEncoding(this.options.encoding),
      inherited: this.tagged.get(from),
      report: this.report,
    });
    this.tagged.set(name, file.tagged);
    return file;
  }
}
