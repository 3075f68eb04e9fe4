// The options of groff's terminal driver, grotty(1), which `-P` passes on.
import type { Settings } from "../document/settings.ts";
import type { Driver } from "../terminal/driver.ts";

/** These take a value, in grotty or in groff's other drivers, which man(1) may be addressing. */
const takesValue = /[FIp]/;

/** `words` are the arguments of each `-P`. An undefined style leaves the choice to where the output goes. */
export function readDriverFlags(words: readonly string[]): { style?: Settings["style"]; driver: Driver } {
  const letters = words
    .filter((_, index) => !/^-\w*[FIp]$/.test(words[index - 1] ?? ""))
    .map((word) => word.split(takesValue)[0])
    .join("");
  const has = (flags: string): boolean => [...flags].every((flag) => letters.includes(flag));
  const italics = has("c") ? undefined : has("i") ? "italic" : has("r") ? "reverse" : undefined;
  return {
    style: has("cbou") ? "plain" : has("c") ? "overstrike" : italics && "ansi",
    driver: {
      italics,
      noBold: has("b"),
      noUnderline: has("u"),
      boldItalics: has("B") && !has("b") ? "bold" : has("U") && !has("u") ? "underline" : undefined,
      noOverstrikes: has("o"),
      noRules: has("d"),
      formFeeds: has("f"),
    },
  };
}
