/** A file to read. It comes in pieces, so that memory does not grow with its length. */
export interface InputFile {
  /** The name that messages show. */
  readonly name: string;
  /**
   * The next piece of decoded text, or undefined at the end. A piece is whole lines, each ending in
   * "\n". Throws an InputError when the rest cannot be read.
   */
  read(): string | undefined;
}

export function wholeText(file: InputFile): string {
  let text = "";
  for (let piece = file.read(); piece !== undefined; piece = file.read()) text += piece;
  return text;
}
