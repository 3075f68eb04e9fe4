/** Character codes with a meaning in the input. Those that a file cannot hold serve as markers. */
export enum Code {
  End = -1,
  /** Stands for the next node of a diversion. */
  Node = 0,
  Leader = 1,
  Backspace = 8,
  Tab = 9,
  Newline = 10,
  /** Stands for something that the formatter has to do at this point. */
  Event = 11,
  /** Follows the control character on a line that starts a passage. */
  Passage = 0x18,
  /** Parts the fields of an inline call. */
  Field = 0x19,
  /** Starts a private name, and ends an inline call. */
  Private = 0x1a,
  Space = 32,
  Quote = 34,
  Apostrophe = 39,
  Dot = 46,
  Backslash = 92,
  LeftBrace = 123,
  RightBrace = 125,
  /** The stored escapes, in the order of `storedEscapes`. */
  FirstStored = 0x80,
  StoredLeftBrace = FirstStored,
  StoredRightBrace = 0x81,
  StoredNewline = 0x82,
  /** `\E`. */
  StoredEscape = 0x83,
  /** A quote inside an argument that `\$@` passes on. */
  StoredQuote = 0x84,
  /** `\?`. */
  StoredQuestion = 0x85,
  LastStored = 0x9f,
}

/** Copy mode stores each of these escapes as one code, so that it outlives a change of escape character. */
export const storedEscapes = "{}\nE\"?&)_|^`'-c!%~: e\x1a";

const privateMark = String.fromCharCode(Code.Private);
const inlineCallStart = String.fromCharCode(Code.FirstStored + storedEscapes.indexOf(privateMark));

/** A name of our own, such as "ts:width", in the form that no document can type. The build does the same in macros/. */
export function privateName(name: string): string {
  return privateMark + name;
}

export function isPrivateName(name: string): boolean {
  return name.charCodeAt(0) === Code.Private;
}

/** A private escape. It holds no space or quote of its own, and copy mode leaves it alone. */
export function inlineCall(...fields: string[]): string {
  return inlineCallStart + fields.join(String.fromCharCode(Code.Field)) + privateMark;
}

/** Text of ours that a document takes apart must not give it the marks of private names. */
export function withoutPrivateMarks(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the marks to remove
  return text.includes(privateMark) ? text.replace(/\x95[^\x1a]*\x1a|\x1a/g, "") : text;
}

/** Stored text as it would be typed. */
export function spell(text: string): string {
  let at = 0;
  while (at < text.length && text.charCodeAt(at) < Code.FirstStored) at++;
  if (at === text.length) return text;
  return text.replace(/[\x80-\x9f]/g, (stored) => {
    const code = stored.charCodeAt(0);
    if (code === Code.StoredNewline) return "";
    return code === Code.StoredQuote ? '"' : `\\${storedEscapes[code - Code.FirstStored]}`;
  });
}

/** The control codes that are not input. The few others serve old documents as delimiters, and never print. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes to remove
export const invalidCodes = /[\x00\x0b\x0d-\x1f\x80-\x9f]/g;

/** Text from outside, without the codes that would be taken for markers. */
export function typeable(text: string): string {
  return text.replace(invalidCodes, "");
}
