import type { Diagnostic } from "./diagnostic.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes to disarm
const controlCodes = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const hex = (code: string): string => code.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");

/** Makes one line of text safe to show: control codes and direction overrides appear by their number. */
export function printable(text: string): string {
  return text.replace(controlCodes, (code) => `<U+${hex(code)}>`);
}

/** JSON in which those codes are escaped too. */
export function printableJson(value: unknown, indent = 0): string {
  return JSON.stringify(value, null, indent).replace(controlCodes, (code) =>
    code === "\n" ? code : `\\u${hex(code)}`,
  );
}

/** `label` stands for the severity, and may be coloured. */
export function diagnosticLine(diagnostic: Diagnostic, label: string = diagnostic.severity): string {
  const { file, line, column, message, rule } = diagnostic;
  return `${printable(file)}:${line}:${column}: ${label}: ${printable(message)} [${rule}]\n`;
}
