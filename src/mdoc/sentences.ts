import { BREAK, DUMMY, GUARD, hyphenate } from "../language/operations.ts";
import { BOLD, ITALIC, roman } from "./fonts.ts";
import type { Line, Macro, Macros } from "./line.ts";
import { type Content, HYPHENATION, joined, NOTHING } from "./output.ts";

/** Prints running text, which may be hyphenated. */
function prose(line: Line, ...text: Content[]): void {
  line.out.text(text);
  line.out.newline();
}

/** "a", "a and b", "a, b, and c" */
export function series(items: readonly Content[]): Content {
  if (items.length <= 2) return joined(items, " and ");
  return [joined(items.slice(0, -1), ", "), ", and ", items.slice(-1)];
}

function named(line: Line, name: string): Content {
  return line.styled(BOLD, GUARD, name, DUMMY);
}

/** The names after `-std`, in bold; undefined when the option is missing. */
function subjects(line: Line, suffix: Content): Content[] | undefined {
  if (line.peek() !== "-std") {
    line.page.roff.report("bad-argument", `.${line.command} prints nothing without -std; add it`);
    return undefined;
  }
  line.take();
  line.out.request(BREAK, hyphenate(HYPHENATION));
  return line.takeAll().map((name) => [named(line, name), suffix]);
}

function fixed(text: string): Macro {
  return {
    run(line) {
      prose(line, text);
      line.printRest();
    },
  };
}

/** The macros that stand for a stock sentence. */
export const sentences: Macros = {
  Bt: fixed("is currently in beta test."),
  Ud: fixed("currently under development."),

  /** `.Ex -std [utility ...]` */
  Ex: {
    run(line) {
      const names = subjects(line, "");
      if (!names) return;
      if (names.length === 0 && line.page.name) names.push(named(line, line.page.name));
      const subject = names.length > 1 ? "utilities exit" : "utility exits";
      prose(
        line,
        "The ",
        names.length > 0 ? [series(names), " "] : NOTHING,
        `${subject}\\~0 on success, and\\~>0 if an error occurs.`,
      );
    },
  },

  /** `.Rv -std [function ...]` */
  Rv: {
    run(line) {
      const names = subjects(line, roman("()"));
      if (!names) return;
      const subject = names.length > 1 ? "functions return" : "function returns";
      const success =
        names.length === 0
          ? "Upon successful completion, the value\\~0 is returned;"
          : ["The ", series(names), ` ${subject} the value\\~0 if successful;`];
      const errno = line.styled(ITALIC, "errno");
      prose(
        line,
        success,
        " otherwise the value\\~\\-1 is returned and the global variable ",
        errno,
        " is set to indicate the error.",
      );
    },
  },
};
