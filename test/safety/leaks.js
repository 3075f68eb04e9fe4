// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these are the codes to look for

/** The control codes that tsroff itself writes, beside the newline. */
const own = {
  plain: /\n/g,
  overstrike: /[\n\b]/g,
  ansi: /[\n\b]|\x1b\[(?:1|22|3|23|4|24)m|\x1b\]8;(?:id=\d+)?;[!-~]*\x1b\\/g,
  message: /[\n\t]/g,
};

const unusual = /[\x00-\x07\t\v-\x1f\x7f-\x9f]/;

/** The control codes in a text that can only have come from the document. */
export function leaks(text, style) {
  // Removing millions of backspaces is slow, and most output has nothing else to look at.
  if (style !== "message" && !(style === "plain" ? /[\x00-\t\v-\x1f\x7f-\x9f]/ : unusual).test(text)) return [];
  return text.replace(own[style], "").match(/[\x00-\x1f\x7f-\x9f]/g) ?? [];
}

/** The same for everything that `render` returns. */
export function leaksIn({ output, messages, diagnostics }, style) {
  const said = diagnostics.map(({ message }) => message).join("");
  return [...leaks(output, style), ...leaks(messages + said, "message"), ...(said.match(/\n/g) ?? [])];
}
