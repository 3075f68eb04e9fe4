/** What the lexer has read. Those up to `Event` end a line of arguments. */
export enum Token {
  End,
  Newline,
  /** Something that the formatter has put in the input for itself, such as the start of a trap. */
  Event,
  Space,
  Tab,
  /** An input character; see `code`. */
  Char,
  /** A named character; see `character`. */
  Special,
  /** Finished material, which may fill the line; see `node`. */
  Material,
  /** A part of a word that is no character, such as `\&` or `\~`; see `node`. */
  Joint,
  Leader,
  /** `\e`. */
  Escape,
  /** `\%`. */
  HyphenIndicator,
  /** `\c`. */
  Interrupt,
  /** `\p`. */
  Spread,
  /** `\!`. */
  Transparent,
  /** `\k`; see `name`. */
  Mark,
  LeftBrace,
  RightBrace,
  /** An escape that means nothing on a terminal, but still counts as text. */
  Nothing,
}
