// The ways in which an editor or an operating system may have saved a text.

const utf16 = (text) => Buffer.from(text, "utf16le");

/** Forms that hold any text. */
export const unicodeForms = {
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "lone CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "mixed line ends": (text) => {
    let count = 0;
    // In this order a CR is never followed by the LF of an empty line.
    return Buffer.from(text.replaceAll("\n", () => ["\r", "\r\n", "\n"][count++ % 3]));
  },
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE and CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "decomposed accents": (text) => Buffer.from(text.normalize("NFD")),
  "no final newline": (text) => Buffer.from(text.slice(0, -1)),
  "a trailing Ctrl-Z": (text) => Buffer.from(`${text}\x1a`),
};
