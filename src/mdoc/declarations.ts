import { BREAK, indentBy, TRANSPARENT } from "../language/operations.ts";
import { BOLD, ITALIC, roman } from "./fonts.ts";
import { BAR, isBar, type Line, type Macros } from "./line.ts";
import { type Content, NOTHING } from "./output.ts";
import { COLUMN, DISPLAY_INDENT, type Synopsis } from "./page.ts";
import { missingArgument, printWords } from "./phrases.ts";

const PROTOTYPE_INDENT = 4 * COLUMN;

function unhang(line: Line, synopsis: Synopsis): void {
  if (!synopsis.indented) line.after(indentBy(-synopsis.indent));
}

/** After a function, a blank line comes before the first directive or variable, and a break before the others. */
function partFromFunction(line: Line, synopsis: Synopsis, first: boolean): void {
  if (synopsis.afterFunction) line.out.request(first ? line.page.paragraph : BREAK);
}

function startDirective(line: Line, synopsis: Synopsis): void {
  if (synopsis.afterVariable) line.out.request(line.page.paragraph);
  partFromFunction(line, synopsis, !synopsis.afterDirective);
  synopsis.afterVariable = false;
  synopsis.afterDirective = true;
}

function startVariable(line: Line, synopsis: Synopsis): void {
  if (synopsis.afterDirective) line.out.request(line.page.paragraph);
  partFromFunction(line, synopsis, !synopsis.afterVariable);
  synopsis.afterDirective = false;
  synopsis.afterVariable = true;
}

/** A blank line comes before a function, or before its type if it has one. */
function startFunction(line: Line, synopsis: Synopsis): void {
  if (synopsis.afterFunction || synopsis.afterDirective || synopsis.afterVariable) {
    line.out.request(line.page.paragraph);
  }
}

function startPrototype(line: Line): void {
  const { synopsis } = line.page;
  if (!synopsis) return;
  if (!synopsis.afterType) startFunction(line, synopsis);
  if (synopsis.afterType || synopsis.afterFunction) synopsis.afterDirective = synopsis.afterVariable = false;
  synopsis.afterType = false;
  synopsis.afterFunction = true;
  // A hanging line would be a paragraph of its own in the tree, apart from its type.
  line.out.request(line.page.forTree ? BREAK : synopsis.startLine(PROTOTYPE_INDENT));
}

function endPrototype(line: Line): void {
  const { synopsis } = line.page;
  line.out.text(roman(")"), synopsis ? ";" : "", TRANSPARENT);
  if (synopsis && !line.page.forTree) unhang(line, synopsis);
  line.gap();
}

/** A parameter that no line break may split. */
function tied({ page }: Line, parameter: string): string {
  if (!parameter.includes(" ") || !page.fits(parameter.length + 2)) return parameter;
  if (!/\\|^ | $| {2}/.test(parameter)) return parameter.replaceAll(" ", "\\~");
  return parameter.replace(/\\.| +/g, (match, at: number) => {
    if (match[0] === "\\") return match;
    return at === 0 || at + match.length === parameter.length ? "" : "\\~";
  });
}

/** A first parameter that does not fit beside the name starts the next line. */
function afterName({ page }: Line, name: string, parameter: string): Content {
  return page.synopsis && !page.fits(name.length + parameter.length) ? BREAK : NOTHING;
}

function functionType(line: Line): void {
  const { synopsis } = line.page;
  if (synopsis && line.next !== undefined) {
    startFunction(line, synopsis);
    synopsis.afterDirective = synopsis.afterVariable = false;
    synopsis.afterType = true;
  }
  printWords(line, ITALIC);
}

/** C declarations and kernel configuration, which a SYNOPSIS lays out in lines of their own. */
export const declarations: Macros = {
  /** `.Cd text`: a line of a kernel configuration. */
  Cd: {
    callable: true,
    run(line) {
      const { synopsis } = line.page;
      if (synopsis && line.leading && line.next !== undefined) {
        line.out.request(synopsis.startLine(DISPLAY_INDENT));
        unhang(line, synopsis);
      }
      printWords(line, BOLD);
    },
  },

  /** `.Fd text`: a preprocessor directive. */
  Fd: {
    run(line) {
      if (line.next === undefined) return missingArgument(line, "directive");
      if (line.page.synopsis) startDirective(line, line.page.synopsis);
      line.out.text(line.styled(BOLD, line.takeAll().join(" ")));
      line.out.newline();
      line.out.request(BREAK);
    },
  },

  /** `.In file`: a header file, with its `#include` in a SYNOPSIS. */
  In: {
    callable: true,
    run(line) {
      const { synopsis } = line.page;
      line.openers();
      const file = line.takeWord();
      if (file === undefined) return missingArgument(line, "file name");
      if (synopsis && line.leading) {
        startDirective(line, synopsis);
        line.out.unhyphenated(line.styled(BOLD, `#include <${file}>`));
        line.out.request(BREAK);
        line.joined = true;
      } else {
        line.out.unhyphenated("<", line.styled(ITALIC, file), ">");
        line.gap();
      }
    },
  },

  /** `.Ft type`: the type of the function that follows. */
  Ft: { callable: true, run: functionType },
  Ot: { parsed: true, run: functionType },

  /** `.Vt type`: a type, or in a SYNOPSIS a variable's declaration. */
  Vt: {
    callable: true,
    run(line) {
      const { synopsis } = line.page;
      if (synopsis && line.next !== undefined) {
        startVariable(line, synopsis);
        line.after(BREAK);
      }
      printWords(line, ITALIC);
    },
  },

  /** `.Fn name [parameter ...]`: a function. */
  Fn: {
    callable: true,
    run(line) {
      if (line.next === undefined) return missingArgument(line, "function name");
      startPrototype(line);
      line.openers();
      const name = line.peek();
      line.out.unhyphenated(line.styled(BOLD, line.takeText()), roman("("));
      let separator = afterName(line, name, line.peek());
      for (let parameter = line.takeWord(); parameter !== undefined; parameter = line.takeWord()) {
        const text = line.page.synopsis ? tied(line, parameter) : parameter;
        line.out.text(separator, isBar(parameter) ? BAR : line.styled(ITALIC, text));
        separator = [",", line.space];
      }
      endPrototype(line);
    },
  },

  /** `.Fo name`: a function whose parameters follow, each in `.Fa`, up to `.Fc`. */
  Fo: {
    callable: true,
    run(line) {
      const { page } = line;
      if (page.prototype) page.reportOpen("unclosed-block", page.prototype);
      startPrototype(line);
      line.openers();
      page.prototype = { ...page.open("Fo", "Fc"), name: line.peek(), parameters: 0 };
      line.out.unhyphenated(line.styled(BOLD, line.takeText()), roman("("));
      if (line.leading) line.refuseRest();
      line.joined = true;
    },
  },

  /** `.Fa parameter ...`: function parameters. */
  Fa: {
    callable: true,
    run(line) {
      const { prototype } = line.page;
      if (!prototype) return printWords(line, ITALIC);
      while (line.next !== undefined && line.peek() !== "Fc" && line.peek() !== "Fa") {
        const isWord = line.next === "word" || line.next === "closing";
        if (prototype.parameters === 0) line.out.text(afterName(line, prototype.name, line.peek()));
        const parameter = line.next === "closing" ? line.takeText() : tied(line, line.take());
        // The comma is followed by the space that would otherwise follow the parameter.
        const separator = prototype.parameters++ === 0 ? "" : isWord && !line.clings ? [",", line.space] : ",";
        line.out.unhyphenated(separator, line.styled(ITALIC, parameter));
      }
      line.joined = true;
    },
  },

  Fc: {
    callable: true,
    tight: true,
    run(line) {
      if (line.page.prototype) {
        line.page.prototype = undefined;
        line.out.unhyphenated();
        endPrototype(line);
      } else {
        line.page.reportStray("Fc", "Fo");
        line.joined = true;
      }
    },
  },
};
