/** What grotty(1)'s options ask of the output. Each is off by default. */
export interface Driver {
  /** How the ansi style shows an italic font. Default: underlined, but in italics in the reading layout. */
  readonly italics?: "underline" | "italic" | "reverse";
  /** These two, and the next, concern the overstrike style. */
  readonly noBold?: boolean;
  readonly noUnderline?: boolean;
  /** The one emphasis that bold italics keep. */
  readonly boldItalics?: "bold" | "underline";
  /** Of different characters in one cell, only one is shown. */
  readonly noOverstrikes?: boolean;
  readonly noRules?: boolean;
  /** A form feed stands for the blank lines that end a page. */
  readonly formFeeds?: boolean;
}
