import { BOLD, ITALIC, type Line } from "./line.ts";
import { HYPHENATION } from "./output.ts";
import type { Macro, Macros } from "./page.ts";

/** Prints running text, which may be hyphenated. */
function prose(line: Line, text: string): void {
  line.out.text(text);
  line.out.newline();
}

/** "a", "a and b", "a, b, and c" */
export function series(items: readonly string[]): string {
  if (items.length <= 2) return items.join(" and ");
  return `${items.slice(0, -1).join(", ")}, and ${items.at(-1)}`;
}

/** The names after `-std`, in bold; undefined when the option is missing. */
function subjects(line: Line, suffix: string): string[] | undefined {
  if (line.peek() !== "-std") {
    line.page.roff.report("bad-argument", `.${line.command} prints nothing without -std; add it`);
    return undefined;
  }
  line.take();
  line.out.request(`.br\n.hy ${HYPHENATION}`);
  return line.takeAll().map((name) => line.styled(BOLD, `\\%${name}\\&`) + suffix);
}

function fixed(text: string): Macro {
  return {
    run(line) {
      prose(line, text);
      line.dropRest();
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
      if (names.length === 0 && line.page.name) names.push(line.styled(BOLD, `\\%${line.page.name}\\&`));
      const subject = names.length > 1 ? "utilities exit" : "utility exits";
      prose(line, `The ${[series(names), subject].join(" ").trimStart()}\\~0 on success, and\\~>0 if an error occurs.`);
    },
  },

  /** `.Rv -std [function ...]` */
  Rv: {
    run(line) {
      const names = subjects(line, "\\fR()\\fP");
      if (!names) return;
      const subject = names.length > 1 ? "functions return" : "function returns";
      const success =
        names.length === 0
          ? "Upon successful completion, the value\\~0 is returned;"
          : `The ${series(names)} ${subject} the value\\~0 if successful;`;
      const errno = line.styled(ITALIC, "errno");
      prose(
        line,
        `${success} otherwise the value\\~\\-1 is returned and the global variable ${errno} is set to indicate the error.`,
      );
    },
  },
};
