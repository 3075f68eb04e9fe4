// Finds the work that a citation means, among the user's bibliographies and the document's.
import type { Position } from "../diagnostics/diagnostic.ts";
import { excerpt } from "../diagnostics/fault.ts";
import type { ReferContext } from "./context.ts";
import { Database } from "./database.ts";
import { amended, type Record, valuesOf } from "./record.ts";
import type { Citation } from "./scan.ts";
import type { Style } from "./style.ts";

export class Library {
  private toldAbsent = false;
  private readonly named: Database;
  private usual: Database | undefined = undefined;
  /** A bibliography could not be read, which explains every citation that is not found. */
  private incomplete = false;

  constructor(private readonly context: ReferContext) {
    this.named = this.database(context.given());
  }

  /** Adds the bibliography that a command names, and returns its records. */
  add(file: string, at: Position): Record[] {
    const text = this.context.read(file, at);
    this.incomplete ||= text === undefined;
    const records = this.named.add(text ?? "");
    if (text?.trim() && records.length === 0) {
      this.context.report(`${file} has no records; begin each field with % and a letter, as in %T Title`, at);
    }
    return records;
  }

  /** Undefined when the citation can only show its keys. */
  find({ keys, own }: Citation, style: Style, at: Position): Record | undefined {
    const described = own.fields.has("T") || own.fields.has("A") ? own : undefined;
    if (keys === "") {
      if (own.fields.size > 0) return own;
      this.context.report("this citation is empty; give it keywords, or fields such as %A and %T", at);
      return undefined;
    }
    let found = this.named.find(keys, style.search);
    if (found.length === 0 && style.defaultDatabase) {
      this.usual ??= this.database(this.context.usual());
      found = this.usual.find(keys, style.search);
    }
    if (found.length === 1) return amended(found[0], own);
    const message = this.explain(`"${excerpt(keys)}"`, found);
    const absent = found.length === 0 && this.isAbsent;
    if (absent && this.toldAbsent) this.context.repeat(message, at);
    else this.context.report(message, at);
    this.toldAbsent ||= absent;
    return described;
  }

  private get isAbsent(): boolean {
    return this.incomplete || (this.named.isEmpty && (this.usual?.isEmpty ?? true));
  }

  private explain(keys: string, found: readonly Record[]): string {
    if (found.length > 1) {
      const titles = found.map((record) => `"${excerpt(valuesOf(record, "T")[0] ?? "untitled")}"`);
      return `several works match ${keys}, among them ${titles.join(" and ")}; add a word that only one has`;
    }
    return this.isAbsent
      ? `there is no bibliography in which to find ${keys}; name one with --bibliography FILE`
      : `no work in the bibliography matches ${keys}; correct the keywords, or add the work`;
  }

  private database(texts: Iterable<string>): Database {
    const database = new Database(this.context.spend);
    for (const text of texts) database.add(text);
    return database;
  }
}
