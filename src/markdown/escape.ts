// Escapes text for GitHub's Markdown, only where it would otherwise be read as markup.

/** A stretch of a paragraph: the document's text, or our own markup. */
export interface Part {
  readonly text: string;
  readonly markup: boolean;
  /** The text is that of a link. */
  readonly linked?: boolean;
}

const isSpace = (character: string): boolean => character === "" || /\s/.test(character);
const isAlphanumeric = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);

/** What starts a block when it starts a line. The group is the text before the character to escape. */
const blockStart =
  /^(?:(\d{1,9})(?=[.)](?: |$))|(?=#{1,6}(?: |$)|>|<|[-+*](?: |$)|[-|: ]+$|[=*_ ]+$|~~~|\[(?:[ xX]\]|!)|\$\$))/;

const suspects = /_+|~+|\$+|\*+|[\\`[\]<&(!:]|www\./gi;

/** Joins the parts of one paragraph, heading or cell. Only in a `paragraph` can the start of a line start a block. */
export function joinParts(parts: readonly Part[], paragraph: boolean): string {
  const whole = parts.map(({ text }) => text).join("");
  const hasMarkup = (character: string): boolean =>
    parts.some(({ text, markup }) => markup && text.includes(character));
  // These mark something only in pairs. A lone one, or one that no other can close, stays as it is.
  const opened = new Set(["_"].filter(hasMarkup));
  const always = new Set([...opened, "*"]);
  const repeats = (character: string): boolean => whole.indexOf(character) !== whole.lastIndexOf(character);
  const [backticks, dollars] = [repeats("`"), repeats("$")];
  const definition = paragraph && /^\[.*\]:/s.test(whole);

  function needsEscape(found: string, at: number, { linked }: Part, start: number, end: number): boolean {
    const before = whole.charAt(at - 1);
    const after = whole.charAt(at + found.length);
    const [mark] = found;
    switch (mark) {
      case "\\":
        return /[!-/:-@[-`{-~\n]/.test(after) || at + 1 === end;
      case "`":
        return backticks;
      case "$":
        return dollars;
      case "[":
        return linked === true || after === "^" || (at === 0 && definition);
      case "]":
        return linked === true || after === "(" || (after === "[" && at + 1 === end);
      case "(":
        return at === start && before === "]";
      case "!":
        return after === "[" && at + 1 === end;
      case "<":
        return /^(?:[A-Za-z/!?]|[^\s<>]{0,200}@)/.test(whole.slice(at + 1, at + 202));
      case "&":
        return /^#?\w{1,32};/.test(whole.slice(at + 1, at + 36));
      case ":":
        // GitHub links an address as it stands, escapes and all, and draws :name: as an emoji.
        if (at === start && before === "]") return true;
        return (
          (!linked && whole.startsWith("//", at + 1)) ||
          (isSpace(before) && /^[a-z_+-]{2,}:(?!\S)/.test(whole.slice(at + 1, at + 40)))
        );
      case "w":
      case "W":
        return !linked && !isAlphanumeric(before) && !/^[A-Za-z\d./-]*[,;)]?(?: |$)/.test(whole.slice(at, at + 200));
    }
    const [left, right] = [isSpace(before), isSpace(after)];
    if (left && right) return false;
    if (mark === "_" && isAlphanumeric(before) && isAlphanumeric(after)) return false;
    const closes = !left && (mark === "~" || !isAlphanumeric(after));
    if (always.has(mark) || (closes && opened.has(mark))) return true;
    if (!right && (mark === "~" || !isAlphanumeric(before))) opened.add(mark);
    return false;
  }

  let result = "";
  let offset = 0;
  for (const part of parts) {
    const start = offset;
    offset += part.text.length;
    if (part.markup) {
      result += part.text;
      continue;
    }
    const escaped = part.text.replace(suspects, (found, index: number) => {
      if (!needsEscape(found, start + index, part, start, offset)) return found;
      return /^w/i.test(found) ? `${found.slice(0, -1)}\\.` : found.replace(/./g, "\\$&");
    });
    const lineEnd = whole.indexOf("\n", start);
    const startsLine = paragraph && (start === 0 || whole[start - 1] === "\n");
    const block = startsLine ? blockStart.exec(whole.slice(start, lineEnd < 0 ? undefined : lineEnd)) : null;
    const at = block?.[1]?.length ?? 0;
    result += block && escaped[at] !== "\\" ? `${escaped.slice(0, at)}\\${escaped.slice(at)}` : escaped;
  }
  return result;
}

/** The shortest run of backticks, at least `least` long, that the text does not hold. */
export function fenceFor(text: string, least: number): string {
  let longest = least - 1;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(longest + 1);
}
