import { type Definition, type Slip, wholeLine } from "./definition.ts";
import { littleWord, plain } from "./printed.ts";
import { Reading, type TypedFile, type TypedLine } from "./typed-file.ts";

export const rule: Definition = {
  cause: "No `.fi` follows an example, so the prose after it is not filled.",
  package: "man",
  example: [".nf", "sieve gravel.txt", ".PP", "The command above reads all the stones in the file, and weighs them."],
  cure: "Put `.fi` after the example.",
  find,
};

function* find(file: TypedFile): Iterable<Slip> {
  // A document that never returns to filling, however often it leaves it, has its lines broken by hand.
  if (!file.text.includes("\n.fi") && file.text.split("\n.nf", 4).length === 4) return;
  let opener: TypedLine | undefined;
  let prose: TypedLine | undefined;
  /** Lines of text since the opener, and whether a new paragraph has followed them. */
  let listed = 0;
  let parted = false;
  for (let line: TypedLine | undefined = file.lines[0]; line; line = line.next) {
    if (!opener && line.name !== "nf") continue;
    if (line.reading === Reading.None || line.region !== "") continue;
    if (line.filled || line.name === "nf") {
      if (opener && prose) yield slip(opener, prose);
      [opener, prose, listed, parted] = [line.name === "nf" ? line : undefined, undefined, 0, false];
    } else if (line.name === "fi" || line.name === "EE" || line.name === "DE" || line.name === "Ed") opener = undefined;
    else if (line.isText && line.text !== "") {
      if (!prose && listed > 0 && isProse(line, parted)) prose = line;
      listed++;
    } else if (/^(?:[BI]|[BIR]{2})$/.test(line.name) && !parted) listed++;
    else if (/^(?:[LPIHT]P|P|Pp|[lpi]p|sp|RE|)$/.test(line.name)) parted = listed > 0;
  }
  if (opener && prose) yield slip(opener, prose);
}

/** Whether a line begins a sentence that was typed to be filled. */
function isProse(line: TypedLine, parted: boolean): boolean {
  const text = plain(line.text.slice(0, 400));
  if (!/^\p{Lu}\p{Ll}* /u.test(text) || /\t|[^.:] {2}|[{}=|]/.test(text) || (!parted && text.length < 80)) return false;
  const rest = line.next?.isText ? plain(line.next.text.slice(0, 400)) : "";
  const words = `${text} ${rest}`.split(" ").filter((word) => /\p{L}/u.test(word));
  return words.length >= 8 && (words.filter((word) => littleWord.test(word)).length >= 2 || text.length >= 80);
}

function slip(opener: TypedLine, prose: TypedLine): Slip {
  const message = `no .fi ends this .nf, so the prose on line ${prose.line} is not filled; put .fi after the example`;
  return { ...wholeLine(opener), message };
}
