/** A table's entry for a key from the document, which may be any text, `constructor` included. */
export function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Whether a list of words, kept as one string so that it costs nothing to load, has this one. */
export function hasWord(list: string, word: string): boolean {
  return !word.includes(" ") && ` ${list} `.includes(` ${word} `);
}
