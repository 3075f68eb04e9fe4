// Special characters: their names, and what each device prints for them.
import {
  combiningMarks,
  type GlyphForms,
  namedGlyphs,
  oxiaForms,
  preferredNames,
  textVariants,
  unnamedGlyphs,
} from "./glyph-table.ts";
import { substitute } from "./substitutes.ts";
import { codePointWidth } from "./width.ts";

export type Device = "utf8" | "ascii" | "latin1";

/** The ASCII input characters that a UTF-8 terminal prints in their typographic form. */
const typographic: ReadonlyMap<string, string> = new Map(Object.entries({ "-": "‐", "'": "’", "`": "‘" }));

const unicodeName = /^u(?:[0-9A-F]{4}|[1-9A-F][0-9A-F]{4}|10[0-9A-F]{4})(?:_(?:[0-9A-F]{4}|[1-9A-F][0-9A-F]{4}))*$/;

let namesByText: Map<string, string> | undefined;

/**
 * The one name of a special character, under which `tr` and `char` know it. A single character is that input
 * character; an unknown name comes back unchanged.
 */
export function canonicalName(name: string): string {
  if (name.length < 3) return name;
  if (name.includes(" ")) return compositeName(name);
  if (name.startsWith("char")) return inputCharacterName(name);
  const text = textOfUnicodeName(name);
  return text === undefined ? name : nameOfText(text);
}

/** The canonical name of a non-ASCII input character. */
export function nameOfCodePoint(code: number): string {
  return isIdeographOrSyllable(code) ? `u${hex(code)}` : nameOfText(String.fromCodePoint(code));
}

/**
 * What the device prints for a canonical name or a printable ASCII character, with a backspace between overstruck
 * characters. Never a control code. A character that the device lacks gets a readable substitute.
 */
export function glyphText(name: string, device: Device): string | undefined {
  if (name.length === 1) {
    if (name < " " || name > "~") return undefined;
    return device === "utf8" ? (typographic.get(name) ?? name) : name;
  }
  const forms = formsOf(name);
  if (forms) return deviceForm(forms, device) ?? approximate(forms[0], device);
  const text = textOfUnicodeName(name);
  if (text === undefined || hasControlCode(text)) return undefined;
  if (device !== "utf8") return approximate(text.normalize("NFC"), device);
  if (!name.includes("_")) return text;
  const composed = text.normalize("NFC");
  const oxia = composed.length === 1 ? oxiaForms[composed.charCodeAt(0)] : undefined;
  return oxia === undefined ? composed : String.fromCharCode(oxia);
}

/** The condition `c`: whether the device has the character itself, not just our substitute for it. */
export function deviceHasGlyph(name: string, device: Device): boolean {
  if (name.length === 1) return name >= " " && name <= "~";
  const forms = formsOf(name);
  if (forms) return deviceForm(forms, device) !== undefined;
  const text = textOfUnicodeName(name);
  if (text === undefined) return false;
  // The ASCII characters with no name of their own have no Unicode name either.
  if (device === "utf8") return text.length > 1 || text > "~" || text === "-" || text === " ";
  return Object.hasOwn(unnamedGlyphs, text.normalize("NFC"));
}

/** `\N'index'`: the character with that code on the device. Never a control code. */
export function indexedGlyph(index: number, device: Device): string | undefined {
  if (!(index >= 0 && index <= 0x10ffff) || isControlCode(index) || isSurrogate(index)) return undefined;
  const character = String.fromCodePoint(index);
  if (device === "utf8") return character;
  if (index === 32 || index > (device === "ascii" ? 126 : 255)) return undefined;
  return character;
}

function formsOf(name: string): GlyphForms | undefined {
  return Object.hasOwn(namedGlyphs, name) ? namedGlyphs[name] : undefined;
}

function deviceForm(forms: GlyphForms, device: Device): string | undefined {
  if (device === "utf8") return forms[0];
  if (device === "ascii") return forms[1];
  return forms[2] ?? (forms[0].charCodeAt(0) <= 0xff ? forms[0] : forms[1]);
}

/** The name in groff_char(7) of a composed character. */
function listedName(text: string): string | undefined {
  if (!namesByText) {
    namesByText = new Map();
    for (const name of Object.keys(namedGlyphs).reverse()) namesByText.set(namedGlyphs[name][0], name);
    for (const name of preferredNames) namesByText.set(namedGlyphs[name][0], name);
  }
  return namesByText.get(text);
}

/** A listed name if there is one; else the codes of the canonical decomposition. */
function nameOfText(text: string): string {
  const listed = listedName(text);
  if (listed !== undefined) return listed;
  const composed = text.normalize("NFC");
  const single = [...text].length === 1;
  // Hangul syllables stay whole, and so do the characters that Unicode never composes again.
  const whole = single && (isIdeographOrSyllable(text.charCodeAt(0)) || [...composed].length > 1);
  const codes = Array.from(whole ? text : text.normalize("NFD"), (character) => hex(character.codePointAt(0) ?? 0));
  return listedName(composed) ?? `u${codes.join("_")}`;
}

/** `\[charN]` is the Latin-1 input character N. */
function inputCharacterName(name: string): string {
  if (!/^char[1-9]\d\d?$/.test(name)) return name;
  const code = Number(name.slice(4));
  if (code > 0xff || isControlCode(code)) return name;
  return code < 0x7f ? String.fromCharCode(code) : (textVariants[code] ?? nameOfCodePoint(code));
}

/** `\[base accent ...]`. */
function compositeName(name: string): string {
  let text = "";
  for (const part of name.split(" ")) {
    if (part === "") continue;
    const isMark = text !== "" && Object.hasOwn(combiningMarks, part);
    const component = isMark
      ? String.fromCharCode(combiningMarks[part])
      : part.length === 1
        ? part
        : (formsOf(part)?.[0] ?? textOfUnicodeName(part));
    if (component === undefined) return name;
    text += component;
  }
  return text === "" ? name : nameOfText(text);
}

/** The characters that a name of the form `uXXXX` or `uXXXX_YYYY` spells. */
function textOfUnicodeName(name: string): string | undefined {
  if (name.length > 200 || !unicodeName.test(name)) return undefined;
  let text = "";
  for (const digits of name.slice(1).split("_")) {
    const code = Number.parseInt(digits, 16);
    if (isSurrogate(code)) return undefined;
    text += String.fromCodePoint(code);
  }
  return text;
}

/** Spells any text with the characters of the ASCII or Latin-1 device. */
function approximate(text: string, device: Device): string {
  let result = "";
  for (const character of text) result += approximateCharacter(character, device);
  return result;
}

function approximateCharacter(character: string, device: Device): string {
  if (character <= "~") return character;
  const forms = formsOf(listedName(character) ?? "");
  const known = (forms && deviceForm(forms, device)) ?? unnamedGlyphs[character] ?? substitute(character);
  if (known !== undefined) return known;
  const code = character.codePointAt(0) ?? 0;
  if (codePointWidth(code) === 0) return "";
  const parts = character.normalize("NFKD");
  const spelled = parts === character ? undefined : approximate(parts, device);
  return spelled === undefined || spelled.includes("<U+") ? `<U+${hex(code)}>` : spelled;
}

function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(4, "0");
}

function isIdeographOrSyllable(code: number): boolean {
  return code >= 0x3400 && code <= 0xd7a3;
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function isControlCode(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code <= 0x9f);
}

function hasControlCode(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (isControlCode(text.charCodeAt(i))) return true;
  return false;
}
