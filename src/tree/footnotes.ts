// Ties footnotes to their calls in the text.
import type { Line, Piece, Span } from "./pieces.ts";

export class Footnotes {
  /** The text of each note that has been called, in the order of the calls. */
  readonly texts: Piece[][] = [];
  private readonly byNumber = new Map<string, { pieces: Piece[]; mark: string; before?: Span }>();
  /** Printed marks whose notes are still to come. One that gets no note stays text. */
  private readonly marks: Span[][] = [];
  private marksUsed = 0;

  mark(spans: Span[]): void {
    if (spans.length > 0) this.marks.push(spans);
  }

  /** Makes a call of the oldest free mark, or else of `typed` or nothing at the end of `spans`. */
  call(number: string, typed: string, spans: Span[]): void {
    // A cover sheet's text is printed again on the first page.
    if (this.byNumber.has(number)) return;
    const pieces: Piece[] = [];
    const call = { kind: "note", index: this.texts.push(pieces) - 1 } as const;
    this.byNumber.set(number, { pieces, mark: typed, before: spans.at(-1) });
    if (this.marksUsed < this.marks.length) {
      const mark = this.marks[this.marksUsed++];
      for (const span of mark) Object.assign(span, { kind: "text", text: "" });
      Object.assign(mark[0], call);
      return;
    }
    const index = typed === "" ? -1 : lastWithMark(spans, typed);
    const span = spans[index];
    if (span?.kind !== "text") spans.push(call);
    else {
      const at = span.text.lastIndexOf(typed);
      const [before, after] = [span.text.slice(0, at), span.text.slice(at + typed.length)];
      spans.splice(index, 1, { ...span, text: before }, call, { ...span, text: after });
    }
  }

  isCalled(number: string): boolean {
    return this.byNumber.has(number);
  }

  /** Takes a note's text, without a mark that the author has typed at its start. */
  store(number: string, pieces: readonly Piece[]): void {
    const note = this.byNumber.get(number);
    if (!note || note.pieces.length > 0) return;
    for (const piece of pieces) note.pieces.push(piece);
    const first = pieces.find((piece): piece is Line => piece.kind === "line")?.spans[0];
    if (note.mark && first?.kind === "text" && first.text.startsWith(`${note.mark} `)) {
      first.text = first.text.slice(note.mark.length);
    } else if (first?.kind === "text" && note.before?.kind === "text") {
      // A star or dagger that ends the text before the call, and begins the note, is the same mark.
      const [sign] = /^[*∗†‡§]+/.exec(first.text) ?? [];
      const text = note.before.text.trimEnd();
      const at = sign ? text.lastIndexOf(sign) : -1;
      if (!sign || at < 0 || !/^[.,:;)”’]*$/.test(text.slice(at + sign.length))) return;
      note.before.text = text.slice(0, at).trimEnd() + text.slice(at + sign.length);
      first.text = first.text.slice(sign.length);
    }
  }
}

/** The index of a late span that has the mark at the end of a word, or -1. */
function lastWithMark(spans: readonly Span[], mark: string): number {
  for (let index = spans.length - 1; index >= Math.max(spans.length - 4, 0); index--) {
    const span = spans[index];
    const tail = span.kind === "text" ? span.text.slice(-80) : "";
    const at = tail.lastIndexOf(mark);
    // A number or a letter further back is more likely part of the text.
    if (at >= 0 && (/^\W*$/.test(tail.slice(at + mark.length)) || /^\W+$/.test(mark))) return index;
  }
  return -1;
}
