// Translates the regions of pic, and leaves a mark for those of grap and ideal.
import { printable } from "../diagnostics/printable.ts";
import { type Region, type RegionContext, Translation } from "../language/preprocessor.ts";
import { decompile } from "./compiled.ts";
import { Figure, packageCall } from "./figure.ts";
import type { Place } from "./language/lexer.ts";
import { modelOf } from "./language/model.ts";
import { Memory } from "./language/state.ts";
import { Interpreter, type Surroundings } from "./language/statements.ts";
import { printMark } from "./mark.ts";
import { endsPicture, fileOfPicture, isCompiled, mayBeStatement } from "./recognise.ts";

/** What the document's formatter does for a picture. */
export type PictureHost = Omit<Surroundings, "spend">;

const otherLanguages: Readonly<Record<string, { readonly noun: string; readonly end: string }>> = {
  G1: { noun: "graph", end: "G2" },
  IS: { noun: "picture", end: "IE" },
};

export class Pictures {
  private readonly memory = new Memory();

  constructor(
    private readonly context: RegionContext,
    private readonly host: PictureHost,
  ) {}

  /** With no `.PE`, the picture ends before the first macro call or line of prose, and the rest is ordinary input. */
  translate({ lines, firstLine }: Region): Translation {
    const opening = lines[0].slice(1, 3);
    const other = otherLanguages[opening];
    const closed = lines.length > 1 && endsPicture(lines[lines.length - 1]);
    let end = closed ? lines.length - 1 : 1;
    if (!closed && !fileOfPicture(lines[0])) {
      const message = `this .${opening} is never closed; add .${other?.end ?? "PE"} after the ${other?.noun ?? "picture"}`;
      this.context.report("unclosed-picture", message, firstLine);
      while (end < lines.length && mayBeStatement(lines[end])) end++;
    }
    const translation = new Translation();
    const source = lines.slice(0, end);
    const region = { lines: isCompiled(source) ? decompile(source) : source, firstLine };
    if (other) this.mark(other.noun + sourceOf(region.lines), stringsOf(region.lines), firstLine, translation);
    else this.picture(region, translation);
    for (let n = end; !closed && n < lines.length; n++) translation.add(lines[n], firstLine + n);
    return translation;
  }

  private mark(what: string, strings: readonly string[], line: number, translation: Translation): void {
    const texts = strings.map((text) => this.context.inline(text, line, true));
    translation.add(
      this.context.call((engine) => printMark(printable(what).replaceAll("\t", " "), texts, engine)),
      line,
    );
  }

  private picture({ lines, firstLine }: Region, translation: Translation): void {
    const { context, host } = this;
    /** A line of a copied file counts as the picture's first. */
    const lineOf = ({ line, file }: Place): number => (file === undefined ? line : firstLine);
    const interpreter = new Interpreter(this.memory, {
      ...host,
      spend: (steps, place) => context.spend(steps, lineOf(place)),
    });
    const file = fileOfPicture(lines[0]);
    const wanted =
      file === undefined
        ? (lines[0]
            .slice(3)
            .match(/^(?:\s+[\d.]+i?){1,2}/)?.[0]
            .match(/[\d.]+/g) ?? [])
        : [];
    if (file !== undefined) interpreter.copyFile(file, { line: firstLine });
    else interpreter.run({ text: `${lines.slice(1).join("\n")}\n`, line: firstLine + 1, counted: true });
    const model = modelOf(
      interpreter.state,
      wanted.map((size) => Number.parseFloat(size) || 0),
    );

    const figure = new Figure(model, (text, place) => context.inline(text, lineOf(place), true));
    const add = (line: string): void => translation.add(line, firstLine);
    // Each label is set in the font, and with the strings, that the control lines before it leave.
    for (const [passage, { text, place }] of interpreter.roff.entries()) {
      if (figure.hasLabels(passage)) add(context.call((engine) => figure.letter(passage, engine)));
      for (const [n, line] of text.split("\n").entries()) translation.add(guarded(line), lineOf(place) + n);
    }
    add(context.call((engine) => figure.letter(interpreter.roff.length, engine)));
    if (model.items.some(({ shape, texts }) => shape || texts.length > 0)) {
      add(context.call((engine) => figure.layOut(engine)));
      add(context.call((engine) => engine.fence("top")));
      add(`.${packageCall} PS`);
      add(context.call((engine) => figure.print(engine)));
      add(context.call((engine) => engine.fence("foot")));
      add(`.${packageCall} PE`);
    }
    for (const name of new Set(interpreter.unread)) this.mark(`picture in ${name}`, [], firstLine, translation);
  }
}

/** Drawing programs leave notes in a picture, as lines of dots or calls of macros that need not exist. */
function guarded(line: string): string {
  if (line.startsWith("...")) return ".";
  const macro = /^\.(?!E[QN])([A-Z]\w*)(?=\s|$)/.exec(line)?.[1];
  return macro === undefined ? line : `.if d ${macro} ${line}`;
}

/** Names the first file that is copied, which may hold all of the picture. */
function sourceOf(lines: readonly string[]): string {
  const name = lines.map((line) => /^\s*copy\s*"([^"]+)"\s*$/.exec(line)?.[1]).find(Boolean);
  return name ? ` of ${name}` : "";
}

/** The labels in a language that is not drawn: its strings, less those that name a file. */
function stringsOf(lines: readonly string[]): string[] {
  const strings = new Set<string>();
  for (const line of lines) {
    if (/^(?:\.|\s*(?:copy|sh|print)\b)/.test(line)) continue;
    for (const [, text] of line.matchAll(/"((?:\\.|[^"\\])*)"?|#.*/g)) {
      if (text?.trim() && !/^%[\d.]*[efg]$/.test(text)) strings.add(text.trim().replaceAll('\\"', '"'));
    }
  }
  return [...strings];
}
