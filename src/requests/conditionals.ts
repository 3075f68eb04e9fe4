import { Role, type Source } from "../input/source.ts";
import { accept, type ConditionParts, readCondition, skipBlock } from "../language/conditions.ts";
import type { Requests, View } from "../language/formatter.ts";
import { Token } from "../language/token.ts";

type Parts = ConditionParts & View<"pendingElse">;

function branch(roff: Parts, taken: boolean): void {
  if (taken) accept(roff);
  else skipBlock(roff);
}

function beginRound(roff: Parts, loop: Source): void {
  const { input, lexer } = roff;
  lexer.next();
  if (readCondition(roff)) accept(roff);
  else {
    input.leave(loop);
    lexer.assume(Token.Newline);
  }
}

/** Conditionals and loops. */
export const conditionals: Requests<Parts> = {
  if(roff) {
    branch(roff, readCondition(roff));
  },

  ie(roff) {
    const taken = readCondition(roff);
    roff.budget.fit(roff.pendingElse.push(!taken));
    branch(roff, taken);
  },

  el(roff) {
    const taken = roff.pendingElse.pop();
    if (taken === undefined) roff.faults.unmatchedElse();
    branch(roff, taken === true);
  },

  /** Make the condition t true, or n again. */
  troff(roff) {
    roff.typesetter = true;
  },
  nroff(roff) {
    roff.typesetter = false;
  },

  /** `.nop anything`: as `.if 1 anything`. */
  nop({ lexer }) {
    lexer.skipSpaces();
    lexer.held = true;
  },

  /** The condition and the body are kept as typed, and read again for each round. */
  while(roff, args) {
    const { input, lexer } = roff;
    if (lexer.atLineEnd) return;
    const origins = args.origins(0);
    const { modern, user, call } = input.top;
    const first = lexer.token === Token.Char ? String.fromCodePoint(lexer.code) : "";
    const loop = input.push(first + skipBlock(roff, true), Role.Loop);
    Object.assign(loop, { origins, modern, user, call });
    loop.action = beginRound.bind(undefined, roff, loop);
    input.repeat(loop);
  },

  break({ input }, args) {
    args.skip();
    const loop = input.innermost(Role.Loop);
    if (loop) input.leave(loop);
  },

  continue({ input }, args) {
    args.skip();
    const loop = input.innermost(Role.Loop);
    if (loop) input.repeat(loop);
  },
};
