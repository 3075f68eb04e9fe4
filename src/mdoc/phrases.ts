import { BOLD, ITALIC, isBar, type Line, ROMAN } from "./line.ts";
import { NEXT_LINE } from "./output.ts";
import { COLUMN, type Macro, type Macros } from "./page.ts";

/** Ends a macro that has nothing to print: it leaves no trace, not even a space. */
export function missingArgument(line: Line, what: string): void {
  line.page.roff.report("usage", `a macro on this line has no ${what}; give it one or remove it`);
  // Punctuation goes with the text that is missing.
  while (line.next === "closing") line.take();
  line.joined = true;
}

/** Prints a macro's words in its font. */
export function printWords(line: Line, font: string): void {
  if (line.next === undefined) missingArgument(line, "argument");
  else line.words(font);
}

function inFont(font: string): Macro {
  return { callable: true, run: (line) => printWords(line, font) };
}

/** Prints a macro's words, or `fallback` when it has none. */
function wordsOr(line: Line, font: string, fallback: string): void {
  line.openers();
  if (line.next !== "word") {
    line.out.text(line.styled(font, `${fallback}\\&`));
    line.gap();
  }
  line.words(font);
}

/** Paths and addresses are roman where they head the items of FILES. */
function pathFont(line: Line): string {
  return line.head && line.page.section === "FILES" ? ROMAN : ITALIC;
}

/** `text` as a link to `target`, where the output can show links. */
function linked(line: Line, target: string, text: string): string {
  if (!line.page.register("\x1ats:links")) return text;
  const url = target.replace(/\\[&%:|^)]/g, "").replace(/\\-/g, "-");
  return `\\X'tty: link ${url.replace(/'/g, "%27").replace(/ /g, "%20")}'${text}\\X'tty: link'`;
}

/** In a SYNOPSIS each `.Nm` line starts a usage, whose further lines hang by the width of the first name. */
function startUsage(line: Line, name: string): void {
  const { synopsis, roff } = line.page;
  if (!synopsis || !line.leading) return;
  synopsis.indent ||= roff.width(name) + COLUMN;
  line.out.request(`${synopsis.indented ? ".br" : `.in +${synopsis.indent}u`}\n.ti -${synopsis.indent}u`);
  synopsis.indented = true;
}

/** The macros that mark up a few words, and those that govern the space between them. */
export const phrases: Macros = {
  Ad: inFont(ITALIC),
  Cm: inFont(BOLD),
  Dv: inFont(ROMAN),
  Em: inFont(ITALIC),
  Er: inFont(ROMAN),
  Ev: inFont(ROMAN),
  Fr: inFont(ITALIC),
  Ic: inFont(BOLD),
  Li: inFont(ROMAN),
  Me: inFont(BOLD),
  Ms: inFont(BOLD),
  No: inFont(ROMAN),
  Sx: inFont(ITALIC),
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
      if (line.next !== "word" || !line.page.register("\x1ats:links")) return wordsOr(line, font, "~");
      const address = line.take();
      line.out.unhyphenated(linked(line, `mailto:${address}`, line.styled(font, `\\)\\%${address}\\&`)));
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
      const text = line.takeBeforeTail().join(NEXT_LINE);
      const label = text === "" ? "" : `${line.styled(ITALIC, text)}:${NEXT_LINE}`;
      line.out.unhyphenated(linked(line, url, label + line.styled(BOLD, `${url}\\&`)));
      // The punctuation after an address ends no sentence.
      while (line.next === "closing") line.out.text(line.take());
      line.out.text("\\&");
      line.gap();
    },
  },

  /** `.Fl [flag ...]`: options, each after a dash. A dash alone clings to a macro that follows. */
  Fl: {
    callable: true,
    run(line) {
      line.openers();
      if (line.next !== "word" || isBar(line.peek())) {
        line.out.text(line.styled(BOLD, "\\-\\&"));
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
        line.dropRest();
        line.joined = true;
        return;
      }
      if (page.splitAuthors) {
        if (page.afterAuthor) line.out.request(".br");
        page.afterAuthor = true;
      }
      printWords(line, "");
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
      line.out.word(line.styled(ROMAN, name) + (section === undefined ? "" : `\\fR(\\fP${section}\\fR)\\fP`));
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
      line.out.text("'\\)");
      line.joined = true;
    },
  },

  /** `.Pf prefix ...`: no space after the first argument, whatever it is. */
  Pf: { callable: true, run: (line) => line.out.unhyphenated(`${line.take()}\\)`) },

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
        if (page.spacing && page.headCall !== page.calls - 1) line.out.request(".if \\n[.int] \\)");
        line.joined = true;
      }
    },
  },
};
