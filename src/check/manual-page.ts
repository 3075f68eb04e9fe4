// What every manual page needs: a title, and a NAME section that whatis can read.
import type { Position } from "../diagnostics/diagnostic.ts";
import { excerpt, type Fault } from "../diagnostics/fault.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { packageOfMacro } from "../document/detect.ts";
import type { Document } from "../document/format.ts";
import { locate } from "../input/locate.ts";
import type { Call } from "../input/source.ts";
import { isLikeNameHeading, isNameHeading, splitNameLine } from "../outline/headings.ts";
import { wordsOf } from "../outline/plain-text.ts";
import { type Part, partsOf } from "../outline/sections.ts";
import type { TreeBuilder } from "../tree/builder.ts";
import type { TypedText } from "./typed-text.ts";

const isComment = (text: string): boolean => /^(?:[.']?\s*(?:\\["#].*)?|\.lf .*)$/.test(text);

export class ManualPage {
  private parts: Part[] = [];
  private title: { at: Position; args: readonly string[] } | undefined;
  private dated = false;
  /** A macro has been called that only a paper would have. */
  private paper = false;

  constructor(
    private readonly document: Document,
    private readonly typed: TypedText,
  ) {}

  macro(call: Call): void {
    const { packages, roff } = this.document;
    const { name, args } = call;
    if (name === (this.isMdoc ? "Dt" : "TH")) this.title ??= { at: locate(roff.input), args };
    this.dated ||= name === "Dd";
    this.paper ||= packages.current === "ms" && packageOfMacro(name, "ms") === "ms" && !packageOfMacro(name, "man");
  }

  /** `asked` says that the user has named a package: true for one of manual pages. `lost` has the lines already found faulty. */
  faults(
    file: string,
    asked: boolean | undefined,
    lost: readonly Position[],
    opening: TreeBuilder,
  ): [Position, Fault][] {
    const first = this.typed.files.get(file)?.lines.find(({ text }) => !isComment(text));
    const { current } = this.document.packages;
    const known = current === "man" || current === "mdoc";
    if (!first || !(known || (asked ?? (!this.paper && /\.[1-9][a-z]*(?:\.gz)?$/.test(file))))) return [];
    this.parts = partsOf(opening.finish().blocks);
    const start = { file: first.file, line: first.line, column: 1 };
    const lostAs = (pattern: RegExp): boolean => lost.some((at) => pattern.test(this.typed.at(at.file, at.line) ?? ""));
    const faults: [Position, Fault | undefined][] = [];
    if (!lostAs(/^\.\s*(?:TH|Dd|Dt)/i)) faults.push([this.title?.at ?? start, this.titleFault()]);
    if (known && !lostAs(/\bNAME\b/) && !lost.some((at) => this.isInName(at)))
      faults.push(this.nameFault(this.title?.at ?? start));
    return faults.filter((entry): entry is [Position, Fault] => entry[1] !== undefined);
  }

  private get isMdoc(): boolean {
    return this.document.packages.current === "mdoc";
  }

  private isInName({ file, line }: Position): boolean {
    const part = this.parts.findLast(({ at }) => at.file === file && at.line <= line);
    return isNameHeading(part?.title ?? "");
  }

  private titleFault(): Fault | undefined {
    const undated = this.isMdoc && !this.dated;
    const macro = undated ? ".Dd" : this.isMdoc ? ".Dt" : ".TH";
    const args = undated ? undefined : this.title?.args;
    if (args?.[0] && args[1]) return undefined;
    const cause = args ? `${macro} lacks the page's ${args[0] ? "section" : "name"}` : `the page has no ${macro} line`;
    const example = this.isMdoc ? ".Dd, .Dt NAME 1 and .Os" : ".TH NAME 1";
    return { rule: "missing-title", message: `${cause}, so its header is wrong; begin the page with ${example}` };
  }

  private nameFault(start: Position): [Position, Fault | undefined] {
    const rule = "missing-name";
    const { parts } = this;
    const heading = this.isMdoc ? ".Sh NAME" : ".SH NAME";
    const form = this.isMdoc ? ".Nm name and .Nd summary" : "name \\- summary";
    const part = parts.find(({ level, title }) => level === 1 && isNameHeading(title));
    if (part) {
      const at = this.isMdoc ? part.at : this.textOf(part);
      const typedDash = /^(?:[^\\ ]|\\f.|, )* ?[–—]/.test(this.typed.at(at.file, at.line) ?? "");
      const cause = this.unreadable(part) ?? (typedDash ? "the dash in the NAME section is not \\-" : undefined);
      const message = `${cause}, so whatis cannot index the page; write ${form}`;
      return [at, cause ? { rule, message } : this.spacedName(part)];
    }
    const near = parts.find(({ title }) => nearest(title, ["NAME"]) !== undefined || isLikeNameHeading(title));
    if (near) {
      const message = `whatis does not take "${excerpt(near.title)}" here for the NAME section; write ${heading}`;
      return [near.at, { rule, message }];
    }
    // A language that is not listed has its own word for the heading.
    if (parts[0] && /[^ -~]/.test(parts[0].title) && !this.unreadable(parts[0])) return [start, undefined];
    const message = `there is no NAME section, so whatis cannot index the page; begin with ${heading}, then ${form}`;
    return [start, { rule, message }];
  }

  private unreadable({ blocks }: Part): string | undefined {
    const text = wordsOf(blocks);
    if (text === "") return "the NAME section is empty";
    const split = splitNameLine(text);
    if (!split)
      return this.isMdoc ? "the NAME section has no .Nd" : "the NAME section has no \\- with a space on each side";
    if (split.names.length === 0) return "the NAME section has no name before its dash";
    if (split.summary === "") return "the NAME section has no summary after its dash";
    return undefined;
  }

  /** The page of a subcommand has the command's words for its name, and its author cannot change them. */
  private spacedName({ blocks }: Part): Fault | undefined {
    const names = splitNameLine(wordsOf(blocks))?.names ?? [];
    if (!names.every((name) => name.includes(" "))) return undefined;
    const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
    const rule = letters(names[0]) === letters(this.title?.args[0] ?? "") ? "usage" : "missing-name";
    return {
      rule,
      message: "whatis passes over a name that has a space in it; join its words with \\-, or part names with commas",
    };
  }

  /** The first line under a heading, if it has any. */
  private textOf({ at, blocks }: Part): Position {
    const { file } = at;
    let line = at.line + (/^\.\s*SH\s*$/.test(this.typed.at(file, at.line) ?? "") ? 2 : 1);
    for (
      let text = this.typed.at(file, line);
      text !== undefined && blocks.length > 0;
      text = this.typed.at(file, ++line)
    ) {
      if (!isComment(text) && !/^\.[LP]?P\s*$/.test(text)) return { file, line, column: 1 };
    }
    return at;
  }
}
