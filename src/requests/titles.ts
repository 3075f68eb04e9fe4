import type { Source } from "../input/source.ts";
import type { Arguments } from "../language/arguments.ts";
import type { Requests, View } from "../language/formatter.ts";
import { Token } from "../language/token.ts";
import { layOutRunningTitle, layOutTitle, layOutWholeTitle } from "../line/title.ts";
import { setLength } from "./indents.ts";

type Parts = View<
  | "budget"
  | "env"
  | "filler"
  | "input"
  | "interpreter"
  | "lexer"
  | "output"
  | "pageCharacter"
  | "registers"
  | "setup"
  | "text"
>;

function inPageTrap({ input, output, budget }: Parts): boolean {
  const { list } = output.page.planted;
  for (let source: Source | undefined = input.top; source; source = source.parent) {
    const name = source.call?.name;
    budget.spend(list.length);
    if (name && list.some(({ macro }) => macro === name)) return true;
  }
  return false;
}

function title(roff: Parts, args: Arguments, layOut: typeof layOutRunningTitle): void {
  const { lexer, text, registers, input, env } = roff;
  lexer.skipSpaces();
  const delimiter = lexer.delimiter();
  const readPart = (): void => {
    if (lexer.atLineEnd) return;
    for (lexer.next(); !lexer.atLineEnd && !lexer.closes(delimiter); lexer.next()) {
      if (text.currentCharacter()?.name === roff.pageCharacter) input.push(registers.text(registers.get("%")));
      else text.put();
    }
  };
  const parts = [0, 1, 2].map(() => text.apart(readPart, true));
  if (!lexer.atLineEnd) lexer.next();
  args.end();
  // What a page trap prints is a running title, and only pages have those.
  if (roff.setup.layout !== "pages" && inPageTrap(roff)) return;
  const length = Math.min(env.titleLength.value, roff.output.page.options.window?.width ?? Number.POSITIVE_INFINITY);
  roff.filler.setter.putTitle(layOut(parts, length), length, env);
}

/** Three-part titles. */
export const titles: Requests<Parts> = {
  /** `.tl 'left'centre'right'`. Before the first page, it waits for the trap at the top. */
  tl(roff, args) {
    const { lexer, output, interpreter } = roff;
    // A document may overprint on purpose. A package's titles are made of whatever it was given.
    const layOut = !roff.input.top.user
      ? layOutRunningTitle
      : roff.setup.layout === "pages"
        ? layOutTitle
        : layOutWholeTitle;
    if (!output.awaitsPage) {
      title(roff, args, layOut);
      return;
    }
    const restore = lexer.remember();
    interpreter.defer(() => {
      restore();
      title(roff, args, layOut);
    });
    lexer.assume(Token.Newline);
    output.page.begin(0);
  },

  /** `.pc c`: the character that stands for the page number in a title. */
  pc(roff, args) {
    roff.pageCharacter = args.character()?.name ?? "";
  },

  lt(roff, args) {
    setLength(roff, args, roff.env.titleLength);
  },
};
