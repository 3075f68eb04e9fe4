// Tells prose that its author has broken into lines by hand, as in many RFCs, from a listing.

const shortestFullLine = 50;
/** How much shorter than the longest line another may be, when the next word did not fit. */
const raggedness = 22;

/** The lines are one paragraph's, without their indent. */
export function isTypedProse(lines: readonly string[]): boolean {
  const longest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const full = lines.slice(0, -1).every(({ length }) => length >= Math.max(shortestFullLine, longest - raggedness));
  const text = lines.join(" ");
  return full && /[.:?!][)"”]?$/.test(text) && isPlainProse(text);
}

/** Whether text is mostly ordinary words, with no columns and no signs of code. */
export function isPlainProse(text: string): boolean {
  if (text.includes("   ")) return false;
  const words = text.split(/ +/);
  const plain = words.filter((word) => /^[("“]?\p{L}[\p{Ll}'’‐-]*[,.;:)"”]*$/u.test(word));
  return words.length >= 4 && plain.length >= 0.6 * words.length && !/[{}$=|]/.test(text);
}

/** Whether a line ends within a word, so that no space follows it. */
export function runsOn(line: string): boolean {
  return /\p{L}[-‐]$/u.test(line.slice(-3));
}
