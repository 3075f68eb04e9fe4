// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes to disarm
const controlCodes = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Makes one line of text safe to show: control codes and direction overrides appear by their number. */
export function printable(text: string): string {
  return text.replace(controlCodes, (code) => `<U+${code.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}>`);
}
