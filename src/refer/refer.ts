// refer: turns citations into labels in the text, and into references for the macro package to print.
import type { Position } from "../diagnostics/diagnostic.ts";
import { privateName } from "../input/codes.ts";
import { parseCommands, runCommand } from "./commands.ts";
import type { ReferContext, Text } from "./context.ts";
import { Library } from "./library.ts";
import { readAhead, type Sheet } from "./manuscript.ts";
import { type Mark, markText, takesLabel, withLabel } from "./marks.ts";
import type { Record } from "./record.ts";
import { plainLines, referenceLines } from "./reference.ts";
import type { Citation, Item } from "./scan.ts";
import { Style } from "./style.ts";
import { Labeller, sizeOf, type Work } from "./works.ts";

type ItemOf<Kind extends Item["kind"]> = Extract<Item, { kind: Kind }>;

/** Files of commands include one another so deep. */
const deepest = 8;

const listHeading = /^(?:\.\S+ .*|\\f.|[\d. ]*)(?:references|bibliography|literature cited|works cited)\W*(?:\\f.)?$/i;

function identity({ fields }: Record): string {
  return JSON.stringify([...fields]);
}

export class Refer {
  private readonly style = new Style();
  private readonly library: Library;
  private readonly labeller: Labeller;
  /** The document has a place for a list, so references wait for it unless a command says otherwise. */
  private wantsList = false;
  /** The works that have been cited for the next list, and have no label yet. */
  private readonly waiting = new Map<string, { record: Record; marks: Mark[] }>();
  /** Those that have. */
  private readonly listed = new Map<string, Work>();
  /** What puts labels into the text, once they are known. */
  private writers: (() => void)[] = [];
  /** The new text of the files that have been read ahead. */
  private readonly ahead = new Map<string, string>();

  constructor(private readonly context: ReferContext) {
    this.library = new Library(context);
    this.labeller = new Labeller(this.style, context.spend);
  }

  /** The text with its citations resolved, line for line. `following` gives what will be read after it. */
  translate(text: Text, following: () => Text[]): string {
    if (!this.ahead.has(text.name)) this.resolve([text, ...following()]);
    const whole = (this.ahead.get(text.name) as string).split("\n");
    this.ahead.delete(text.name);
    // The formatter may have read the start of the file since.
    return whole.slice(-text.text.split("\n").length).join("\n");
  }

  /** The roff for the references that no list has taken. */
  finish(): string {
    return this.list(false)();
  }

  private resolve(texts: readonly Text[]): void {
    const { sheets, items } = readAhead(texts, new Set(this.ahead.keys()), this.context);
    this.wantsList ||= items.some(([, { kind }]) => kind === "list");
    for (let index = 0; index < items.length; index++) {
      const [sheet, item] = items[index];
      const at = sheet.place(item.at);
      if (item.kind === "citation") {
        const group = [item];
        for (let next = items[index + 1]; next?.[0] === sheet; next = items[++index + 1]) {
          if (next[1].kind !== "citation" || next[1].at !== group[group.length - 1].end) break;
          group.push(next[1]);
        }
        this.citations(sheet, group);
      } else if (item.kind === "inline") this.inline(sheet, item);
      else if (item.kind === "list") sheet.replace(item, [this.listAt(sheet, item)]);
      else if (item.kind === "commands") this.block(sheet, item);
      else {
        this.context.report(".] has nothing to end; remove it, or add .[ before it", at, "unmatched-end");
        sheet.replace(item, []);
      }
    }
    this.settle();
    for (const [index, { source, lines }] of sheets.entries()) {
      const text = lines.join("\n");
      if (index === 0 || text !== source.text) this.ahead.set(source.name, text);
    }
  }

  /** Citations that follow one another. Their labels end the line before, if that is text. */
  private citations(sheet: Sheet, group: readonly ItemOf<"citation">[]): void {
    const { style, context } = this;
    const notes: Work[] = [];
    const marks = group.map((item) => {
      const at = sheet.place(item.at);
      if (!item.closed) context.report("the citation that .[ begins here has no end; add .]", at, "unclosed-block");
      sheet.replace(item, []);
      return this.cite(item.citation, at, (style.accumulate ?? this.wantsList) ? undefined : notes);
    });
    const { lines } = sheet;
    const { at } = group[0];
    if (notes.length > 0) lines[group[group.length - 1].end - 1] = context.later(this.roff(notes), sheet.place(at));
    if (!style.labelInText) return;
    this.writers.push(() => {
      const text = markText(marks, style, context.linked);
      if (at === 0 || !takesLabel(lines[at - 1])) lines[at] = `\\&${text.trimStart()}`;
      else lines[at - 1] = withLabel(lines[at - 1], text, marks[0].work !== undefined, style);
    });
  }

  /** The Tenth Edition's citations stand within lines, and always go to a list. */
  private inline(sheet: Sheet, item: ItemOf<"inline">): void {
    const { style, context } = this;
    const at = sheet.place(item.at);
    const pieces: (string | Mark[])[] = [];
    for (const part of item.parts) {
      const last = pieces.at(-1);
      if (typeof part === "string") {
        if (part !== "") pieces.push(part);
      } else if ("directive" in part) {
        if (part.directive === "database") this.library.add(part.argument.trim(), at);
      } else if (Array.isArray(last)) last.push(this.cite(part, at));
      else pieces.push([this.cite(part, at)]);
    }
    this.writers.push(() => {
      let text = "";
      for (const piece of pieces) {
        if (typeof piece === "string") text += piece;
        else {
          const gap = piece[0].work || /^$|[\s([]/.test(text.slice(-1)) ? "" : " ";
          text += gap + markText(piece, style, context.linked);
        }
      }
      sheet.replace(item, text.trim() === "" ? [] : text.split("\n"));
    });
  }

  /** With `notes`, the work is labelled at once and added to them. */
  private cite(citation: Citation, at: Position, notes?: Work[]): Mark {
    const mark: Mark = { citation };
    const record = this.library.find(citation, this.style, at);
    if (!record) return mark;
    this.context.spend(sizeOf(record));
    if (notes) {
      [mark.work] = this.labeller.label([record]);
      notes.push(mark.work);
      return mark;
    }
    const key = identity(record);
    mark.work = this.listed.get(key);
    if (mark.work) return mark;
    const entry = this.waiting.get(key) ?? { record, marks: [] };
    this.waiting.set(key, entry);
    entry.marks.push(mark);
    return mark;
  }

  /** Labels the works that wait, and writes every label into the text. */
  private settle(): void {
    const entries = [...this.waiting];
    const works = this.labeller.label(entries.map(([, { record }]) => record));
    for (const [index, [key, { marks }]] of entries.entries()) {
      this.listed.set(key, works[index]);
      for (const mark of marks) mark.work = works[index];
    }
    this.waiting.clear();
    for (const write of this.writers.splice(0)) write();
  }

  /** Takes the works that have been cited since the last list. */
  private list(headed: boolean): () => string {
    this.settle();
    const works = [...this.listed.values()];
    this.listed.clear();
    return this.listOf(works, headed);
  }

  private listAt(sheet: Sheet, { at }: Item): string {
    const headed = sheet.lines
      .slice(Math.max(at - 4, 0), at)
      .some((line) => line.length < 80 && listHeading.test(line));
    return this.context.later(this.list(headed), sheet.place(at));
  }

  /** `headed` tells the package that the author has given the list a heading. */
  private listOf(works: Work[], headed: boolean): () => string {
    if (works.length === 0) return () => "";
    this.labeller.restart();
    const references = this.roff(works.sort((a, b) => a.number - b.number));
    return () => {
      if (!this.context.defines("]<")) return references();
      return `.nr ${privateName("ts:headed")} ${Number(headed)}\n.]<\n${references()}.]>\n`;
    };
  }

  private roff(works: readonly Work[]): () => string {
    const style = { ...this.style };
    return () => {
      const write = this.context.defines("][") ? referenceLines : plainLines;
      return works.map((work) => `${this.context.progress}\n${write(work, style).join("\n")}\n`).join("");
    };
  }

  /** As in refer, a block of commands first prints the references that have gathered. */
  private block(sheet: Sheet, item: ItemOf<"commands">): void {
    const at = sheet.place(item.at);
    if (!item.closed)
      this.context.report("the commands that .R1 begins here have no end; add .R2", at, "unclosed-block");
    const lists = [this.list(false)];
    this.commands(item.text, sheet.place(item.at + 1), lists, 0);
    sheet.replace(item, [this.context.later(() => lists.map((list) => list()).join(""), at)]);
  }

  /** Commands in an included file are reported at the line that includes it. */
  private commands(text: string, start: Position, lists: (() => string)[], depth: number): void {
    const { style, library, context } = this;
    context.spend(8 * text.length);
    for (const command of parseCommands(text)) {
      const at = depth > 0 ? start : { ...start, line: start.line + command.line };
      const fault = runCommand(command, {
        style,
        database: (file) => void library.add(file, at),
        bibliography: (files) => {
          const records = new Set(files.flatMap((file) => library.add(file, at)));
          lists.push(this.listOf(this.labeller.label([...records]), false));
        },
        include: (file) => {
          if (depth < deepest) this.commands(context.read(file, at) ?? "", at, lists, depth + 1);
          else context.report(`files of commands include one another more than ${deepest} deep`, at);
        },
      });
      if (fault) context.report(fault, at);
    }
  }
}
