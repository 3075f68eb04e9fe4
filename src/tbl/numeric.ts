import type { Options } from "./options.ts";

/** Escapes whose digits are a name or a length, so that an entry must not be cut inside them. */
const opaqueEscape = /\\(?:[*nfsmM]?\[[^\]]*\]?|[*nf]?\(.\D|[hvwlLNDXZo]'[^']*'?|[^&])/y;

function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= "0" && character <= "9";
}

/**
 * The index at which a numeric entry is aligned: its first `\&`, else its last decimal point before a
 * digit, else the end of its last digit. Equations do not count. -1 if there is none of them.
 */
export function alignmentPoint(text: string, { decimalPoint, delimiters }: Options): number {
  const [open, close] = delimiters;
  let point = -1;
  let units = -1;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === open) {
      index = text.indexOf(close, index + 1);
      if (index < 0) break;
    } else if (character === "\\") {
      if (text[index + 1] === "&") return index;
      opaqueEscape.lastIndex = index;
      index += (opaqueEscape.exec(text)?.[0].length ?? 1) - 1;
      if (isDigit(text[index])) units = index + 1;
    } else if (character === decimalPoint && isDigit(text[index + 1])) {
      point = index;
    } else if (isDigit(character)) {
      units = index + 1;
    }
  }
  return point >= 0 ? point : units;
}
