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
