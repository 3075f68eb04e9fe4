// How addresses and references to manual pages look in running text.

/** It stops before the punctuation of its sentence; a closing parenthesis belongs to it only after an opening one. */
const address = String.raw`(?<![\w+.-])(?:https?|ftp)://[\p{L}\d[](?:[^\s<>"'\`⟨⟩“”‘’«»()]|\([^\s<>"()]{0,200}\)){0,2000}(?<![.,;:!?\]}*])`;
const reference = String.raw`(?<![\w.:+@/-])([\w[][\w.:+@-]{0,200})\(([1-9][a-zA-Z+]{0,10}\d{0,2}|[nl])\)`;

/** An address, or a page's name and section as the two groups. */
export const linkable = new RegExp(`${address.replace("\\`", "`")}|${reference}`, "gu");

/** Only these kinds of address become links. Any other could run a script or open a local file. */
export function isSafeAddress(text: string): boolean {
  return /^(?:(?:https?|ftp):\/\/|mailto:)[^\s]/i.test(text);
}

/** An address with nothing in it that could end an attribute or a Markdown link. */
export function encodeAddress(text: string): string {
  return text.replace(/[\s"<>\\`|]/g, (character) => encodeURIComponent(character));
}
