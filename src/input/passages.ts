// Roff that a preprocessor's model has the formatter read when it chooses, such as the cells of a table. It stays in the
// input until then, so that equations, macro definitions and conditions treat it like any other text.
import { Code } from "./codes.ts";
import { type Chunk, type ChunkReader, OpenFile, Role, type Source } from "./source.ts";
import type { InputStack } from "./stack.ts";

/** Starts each passage, and ends the last. A line that starts so is no text, and ends no definition. */
export const passageMark = `'${String.fromCharCode(Code.Passage)}`;

function countNewlines(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = text.indexOf("\n", from); at >= 0 && at < to; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The passages that come next in the input. Taking them moves the input past them. */
export class Passages {
  private readonly source: Source;
  private readonly text: string;
  private readonly chunk: Chunk | undefined;
  private readonly reader: ChunkReader | undefined;
  /** For each mark, its offset and the number of lines before it. */
  private readonly offsets: Int32Array;
  private readonly rows: Int32Array;

  /** `lines` has the line of the user's file at which each passage starts. */
  constructor(
    private readonly input: InputStack,
    private readonly lines: readonly number[],
  ) {
    const source = input.current();
    const { text, file } = source;
    this.source = source;
    this.text = text;
    this.chunk = file?.chunk;
    this.reader = file && { name: file.name, author: file.reader.author, fresh: false, next: () => undefined };
    this.offsets = new Int32Array(lines.length + 1);
    this.rows = new Int32Array(lines.length + 1);
    let [previous, row] = [0, 0];
    for (let index = 0; index <= lines.length && lines.length > 0; index++) {
      const found = text.indexOf(passageMark, source.offset);
      const at = found < 0 ? text.length : found;
      if (file) row += countNewlines(text, previous, at);
      this.offsets[index] = previous = at;
      this.rows[index] = row;
      source.offset = text.indexOf("\n", at) + 1 || text.length;
    }
  }

  /** Whether reading them is progress through the document. */
  get fresh(): boolean {
    return this.source.file?.reader.fresh ?? false;
  }

  /** Puts a passage first in the input. With `below`, it starts on the line after its mark. */
  push(index: number, below: boolean): Source {
    const { source: outer, chunk, reader } = this;
    const skipped = Number(below);
    const text = this.text.slice(this.offsets[index] + passageMark.length + skipped, this.offsets[index + 1]);
    const source = this.input.push(text, reader ? Role.File : Role.Macro);
    source.call = outer.call;
    source.modern = outer.modern;
    source.user = outer.user;
    const line = this.lines[index];
    if (reader && outer.file) {
      source.file = new OpenFile(reader);
      source.file.lineShift = outer.file.lineShift;
      const origins = chunk?.origins?.slice(this.rows[index] + skipped, this.rows[index + 1]);
      source.file.chunk = { text, firstLine: line, origins };
    } else source.origins = outer.origins?.slice(0, 1).map(({ file }) => ({ offset: 0, file, line }));
    return source;
  }
}
