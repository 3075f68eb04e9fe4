import { BREAK, DUMMY, GUARD, link, type Operation, TRANSPARENT } from "../language/operations.ts";
import { BOLD, ITALIC, ROMAN, roman } from "./fonts.ts";
import { isBar, type Line, type Macro, type Macros } from "./line.ts";
import { type Content, joined, NEXT_LINE, NOTHING } from "./output.ts";
import { COLUMN } from "./page.ts";

/** Ends a macro that has nothing to print: it leaves no trace, not even a space. */
export function missingArgument(line: Line, what: string): void {
  line.page.roff.report("usage", `a macro on this line has no ${what}; give it one or remove it`);
  // Punctuation goes with the text that is missing.
  while (line.next === "closing") line.take();
  line.joined = true;
}

/** Prints a macro's words in its font. */
export function printWords(line: Line, font?: Operation): void {
  if (line.next === undefined) missingArgument(line, "argument");
  else line.words(font);
}

function inFont(font: Operation): Macro {
  return { callable: true, run: (line) => printWords(line, font) };
}

const literal: Macro = { callable: true, run: (line) => printWords(line, line.page.literal) };

/** Prints a macro's words, or `fallback` when it has none. */
function wordsOr(line: Line, font: Operation, fallback: string): void {
  line.openers();
  if (line.next !== "word") {
    line.out.text(line.styled(font, fallback, DUMMY));
    line.gap();
  }
  line.words(font);
}

/** Paths and addresses are roman where they head the items of FILES. */
function pathFont(line: Line): Operation {
  return line.head && line.page.section === "FILES" ? ROMAN : ITALIC;
}

function showsLinks({ page }: Line): boolean {
  return page.forTree || page.register("\x1ats:links") !== 0;
}

/** `text` as a link to `target`, where the output can show links. */
function linked(line: Line, target: string, text: Content): Content {
  const { page } = line;
  if (page.forTree) return [page.begin("link", target), text, page.end("link")];
  if (!showsLinks(line)) return text;
  const address = page.roff.plainText(target).replaceAll("'", "%27").replaceAll(" ", "%20");
  return [link(address), text, link("")];
}

/** `.Sx heading`: a section of this page. */
function sectionLink(line: Line): void {
  const { page, out } = line;
  if (!page.forTree || line.next !== "word") {
    printWords(line, ITALIC);
    return;
  }
  const words: string[] = [];
  while (line.next === "word") words.push(line.take());
  const title = words.join(" ");
  out.unhyphenated(page.begin("section-link", title), line.styled(ITALIC, title, DUMMY), page.end("section-link"));
  line.gap();
  line.words(ITALIC);
}

/** In a SYNOPSIS each `.Nm` line starts a usage, whose further lines hang by the width of the first name. */
function startUsage(line: Line, name: string): void {
  const { synopsis, roff } = line.page;
  if (!synopsis || !line.leading) return;
  line.out.request(synopsis.startLine(line.page.hanging(roff.width(name) + COLUMN)));
  synopsis.indented = true;
}

/** The macros that mark up a few words, and those that govern the space between them. */
export const phrases: Macros = {
  Ad: inFont(ITALIC),
  Cm: inFont(BOLD),
  Dv: literal,
  Em: inFont(ITALIC),
  Er: literal,
  Ev: literal,
  Fr: inFont(ITALIC),
  Ic: inFont(BOLD),
  Li: literal,
  Me: inFont(BOLD),
  Ms: inFont(BOLD),
  No: inFont(ROMAN),
  Sx: { callable: true, run: sectionLink },
  Sy: inFont(BOLD),
  Tn: inFont(ROMAN),
  Va: inFont(ITALIC),

  /** `.Ar [name ...]`: command arguments. */
  Ar: { callable: true, run: (line) => wordsOr(line, ITALIC, "file\\ ...") },

  /** `.Pa [path ...]`: paths. */
  Pa: {
    callable: true,
    run: (line) => wordsOr(line, pathFont(line), "~"),
  },

  /** `.Mt address ...`: mail addresses. */
  Mt: {
    callable: true,
    run(line) {
      const font = pathFont(line);
      line.openers();
      if (line.next !== "word" || !showsLinks(line)) return wordsOr(line, font, "~");
      const address = line.take();
      line.out.unhyphenated(linked(line, `mailto:${address}`, line.styled(font, TRANSPARENT, GUARD, address, DUMMY)));
      line.gap();
      line.words(font);
    },
  },

  /** `.Lk url [text ...]`: a link, shown as `text: url`. */
  Lk: {
    callable: true,
    run(line) {
      if (line.next === undefined) return missingArgument(line, "address");
      const url = line.take();
      const words = line.takeBeforeTail();
      const text = line.styled(ITALIC, joined(words, NEXT_LINE));
      const address = line.styled(BOLD, url, DUMMY);
      const labelled = words.length > 1 || Boolean(words[0]);
      // The tree's link has the address, and need not show it.
      if (line.page.forTree) line.out.unhyphenated(linked(line, url, labelled ? words.join(" ") : url));
      else line.out.unhyphenated(linked(line, url, labelled ? [text, ":", NEXT_LINE, address] : address));
      // The punctuation after an address ends no sentence.
      while (line.next === "closing") line.out.text(line.takeText());
      line.out.text(DUMMY);
      line.gap();
    },
  },

  /** `.Fl [flag ...]`: options, each after a dash. A dash alone clings to a macro that follows. */
  Fl: {
    callable: true,
    run(line) {
      line.openers();
      if (line.next !== "word" || isBar(line.peek())) {
        line.out.text(line.styled(BOLD, "\\-", DUMMY));
        if (line.next !== "macro") line.gap();
      }
      line.words(BOLD, "\\-");
    },
  },

  /** `.Nm [name ...]`: the subject of the page; the first name given serves when none is. */
  Nm: {
    callable: true,
    run(line) {
      const { page } = line;
      line.openers();
      if (line.next === "word") {
        page.name ||= line.peek();
        startUsage(line, line.peek());
        line.words(BOLD);
      } else if (page.name === "") {
        missingArgument(line, "name");
      } else {
        if (line.next === undefined) startUsage(line, page.name);
        line.out.text(BOLD);
        line.out.word(page.name);
        line.out.text(line.font);
        line.gap();
      }
    },
  },

  /** `.Nd text`: the summary after the names. */
  Nd: {
    run(line) {
      line.out.text(`\\[em] ${line.takeAll().join(" ")}`);
      line.out.newline();
    },
  },

  /** `.An name ...`, `.An -split`, `.An -nosplit`: authors, each on a new line while splitting is on. */
  An: {
    callable: true,
    run(line) {
      const { page } = line;
      if (line.leading && (line.peek() === "-split" || line.peek() === "-nosplit")) {
        page.splitAuthors = page.afterAuthor = line.take() === "-split";
        line.refuseRest();
        line.joined = true;
        return;
      }
      if (page.splitAuthors) {
        if (page.afterAuthor) line.out.request(BREAK);
        page.afterAuthor = true;
      }
      printWords(line);
    },
  },

  /** `.Xr name [section]`: another manual page. */
  Xr: {
    callable: true,
    run(line) {
      line.openers();
      const name = line.takeWord();
      if (name === undefined) return missingArgument(line, "page name");
      const section = line.takeWord();
      const text = [line.styled(ROMAN, name), section === undefined ? NOTHING : [roman("("), section, roman(")")]];
      line.out.unhyphenated(
        line.page.begin("reference", name, section ?? ""),
        GUARD,
        text,
        DUMMY,
        line.page.end("reference"),
      );
      line.gap();
    },
  },

  /** `Ns`: no space here. */
  Ns: {
    callable: true,
    tight: true,
    forward: true,
    run(line) {
      line.joined = true;
    },
  },

  /** `Ap`: an apostrophe, with no space on either side. */
  Ap: {
    callable: true,
    tight: true,
    run(line) {
      line.out.text("'", TRANSPARENT);
      line.joined = true;
    },
  },

  /** `.Pf prefix ...`: no space after the first argument, whatever it is. */
  Pf: { callable: true, run: (line) => line.out.unhyphenated(line.takeText(), TRANSPARENT) },

  /** `.Sm [on | off]`: spaces between arguments; with neither word, the opposite of before. */
  Sm: {
    callable: true,
    run(line) {
      const { page } = line;
      const spacing = line.peek() === "on" || line.peek() === "off" ? line.take() === "on" : !page.spacing;
      const resumes = spacing && !page.spacing;
      page.spacing = spacing;
      if (line.next !== undefined) {
        if (resumes) line.out.text(line.space);
      } else if (line.leading) {
        // The last line without spacing was left unfinished.
        if (page.spacing && page.headCall !== page.calls - 1 && page.register(".int")) line.out.newline();
        line.joined = true;
      }
    },
  },
};
