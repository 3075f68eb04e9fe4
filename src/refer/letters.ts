// Works on the letters of a field, and leaves its escapes whole.

/** One escape, or one character with its combining marks. */
const token = /\\(?:[*fn]?(?:\(..|\[[^\]\s]{0,80}\])|s[-+]?(?:\(\d\d|\[\d+\]|[1-3]\d|\d)|[*fn].|.)|\P{M}\p{M}*|./gsu;

/** Special characters that are letters: one with an accent, a ligature, or a letter of its own. */
const accented = /^\\[([]['`^~:,/ov]([A-Za-z])\]?$/;
const ligature = /^\\[([](ae|AE|oe|OE|ss|ij|IJ)\]?$/;

const accentString = /^\\\*['`^~:,/ov_.]$/;

export function tokensOf(text: string): string[] {
  return text.match(token) ?? [];
}

/** The letter or digit that a token stands for, or nothing. */
export function letterOf(each: string): string {
  if (each[0] !== "\\") return /^[\p{L}\p{N}]/u.test(each) ? each : "";
  return (accented.exec(each) ?? ligature.exec(each))?.[1] ?? "";
}

function recased(each: string, change: (letters: string) => string): string {
  const letter = letterOf(each);
  if (letter === "" || letter === "ss") return each;
  const at = each.lastIndexOf(letter);
  return each.slice(0, at) + change(letter) + each.slice(at + letter.length);
}

export function upperCase(text: string): string {
  return text.replace(token, (each) => recased(each, (letters) => letters.toUpperCase()));
}

export function lowerCase(text: string): string {
  return text.replace(token, (each) => recased(each, (letters) => letters.toLowerCase()));
}

/** Each run of small letters becomes capitals in smaller type. */
export function smallCaps(text: string): string {
  let result = "";
  let small = false;
  for (const each of tokensOf(text)) {
    const capital = upperCase(each);
    if ((capital !== each) !== small && !accentString.test(each)) {
      small = !small;
      result += small ? "\\s-2" : "\\s+2";
    }
    result += capital;
  }
  return small ? `${result}\\s+2` : result;
}

/** The first letters and digits, or with a negative count the last, each with the accent string after it. */
export function someLetters(text: string, count: number): string {
  const letters: string[] = [];
  for (const each of tokensOf(text)) {
    if (letterOf(each) !== "") letters.push(each);
    else if (letters.length > 0 && accentString.test(each)) letters[letters.length - 1] += each;
  }
  return (count < 0 ? letters.slice(count) : letters.slice(0, count)).join("");
}

/** What sorting compares: small letters without accents, digits, and one space between words. */
export function sortable(text: string): string {
  const plain = text.replace(token, (each) => (/^\\?[\s~]$/.test(each) ? " " : letterOf(each)));
  return plain.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/ +/g, " ").trim();
}

/** A date as what stands before its year, the year, and the rest. A number up to 31 is a day. */
export function aroundYear(date: string): [string, string, string] {
  const year = /(?<!\d)(?:\d{3,4}|3[2-9]|[4-9]\d)(?!\d)/.exec(date);
  return year ? [date.slice(0, year.index), year[0], date.slice(year.index + year[0].length)] : [date, "", ""];
}
