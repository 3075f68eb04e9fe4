// An entry is set in the middle of a line of tbl's own, which an unfinished escape would swallow.

/** An escape up to its argument, if it has one: a name, or text between delimiters. */
const escapeStart = /\\(?:([*$fFgkmMVY]|[ns][-+]?|(?=[([]))|([AbBCDhHlLNoSvwxXZ])|.|$)/gsu;

/** Where the name that starts at `at` ends, or -1. */
function nameEnd(text: string, at: number): number {
  if (text[at] === "[") return text.indexOf("]", at) + 1 || -1;
  const end = at + (text[at] === "(" ? 3 : 1);
  return end <= text.length ? end : -1;
}

/** The index of the first escape that the end of `text` cuts short, or -1. */
export function findUnfinishedEscape(text: string): number {
  escapeStart.lastIndex = 0;
  for (let match = escapeStart.exec(text); match; match = escapeStart.exec(text)) {
    const at = escapeStart.lastIndex;
    let end = match[0] === "\\" && at === text.length ? -1 : at;
    if (match[1] !== undefined) end = nameEnd(text, at);
    else if (match[2] !== undefined) end = at < text.length ? text.indexOf(text[at], at + 1) + 1 || -1 : -1;
    if (end < 0) return match.index;
    // A delimiter that is itself an escape is read again.
    escapeStart.lastIndex = text[at] === "\\" ? at : end;
  }
  return -1;
}
