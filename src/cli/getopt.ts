// Splits a command line into options and files, as getopt does. Node's parseArgs would add a millisecond to every start.
import { nearest } from "../diagnostics/nearest.ts";
import { OptionError } from "../library/values.ts";

interface Given<Option> {
  readonly option: Option;
  /** Such as "-T" or "--width". */
  readonly spelling: string;
  readonly value: string;
}

/**
 * `table` has each option by its letter or long name; `takes` describes its argument. Operands are added to `files`.
 * `refused` says, for the letters of other programs, what to do instead.
 */
export function* readOptions<Option extends { readonly takes?: string }>(
  args: readonly string[],
  table: Readonly<Record<string, Option>>,
  files: string[],
  refused: Readonly<Record<string, string>> = {},
): Generator<Given<Option>> {
  let at = 0;

  function given(option: Option, spelling: string, joined: string | undefined): Given<Option> {
    if (!option.takes && joined !== undefined) throw new OptionError(`${spelling} takes no value`);
    const value = option.takes ? (joined ?? (args[at]?.startsWith("--") ? "" : args[at++])) : "";
    if (option.takes && !value) throw new OptionError(`${spelling} needs ${option.takes}`);
    return { option, spelling, value };
  }

  while (at < args.length) {
    const word = args[at++];
    if (word === "--") break;
    if (word === "-" || !word.startsWith("-")) {
      files.push(word);
      continue;
    }
    const [whole] = word.split("=");
    if (word.startsWith("--")) {
      if (whole.length < 4 || !Object.hasOwn(table, whole.slice(2))) throw unknown(whole, table);
      yield given(table[whole.slice(2)], whole, whole === word ? undefined : word.slice(whole.length + 1));
      continue;
    }
    // Read letter by letter, -check would quietly be -c -h, and -width would be -w idth.
    if (whole.length > 2 && Object.hasOwn(table, whole.slice(1))) throw unknown(whole, table);
    for (let index = 1; index < word.length; index++) {
      const option = table[word[index]];
      const refusal = refused[word[index]];
      // A whole word, such as -limt, is more likely a slip.
      if (refusal && !/^-[a-z]{4}/.test(word)) throw new OptionError(`-${word[index]}: ${refusal}`);
      if (!option) throw unknown(whole, table);
      yield given(option, `-${word[index]}`, (option.takes && word.slice(index + 1)) || undefined);
      if (option.takes) break;
    }
  }
  while (at < args.length) files.push(args[at++]);
}

function unknown(word: string, table: object): OptionError {
  const longNames = Object.keys(table).flatMap((name) => (name.length > 1 ? `--${name}` : []));
  const known = word.length > 3 ? [...longNames, "-man", "-mandoc", "-mdoc", "-ms"] : [];
  const near = known.find((each) => each.startsWith(word)) ?? nearest(word, known);
  return new OptionError(
    `unknown option ${word}; ${near ? `did you mean ${near}?` : "tsroff --help lists the options"}`,
  );
}
