// Generates the benchmark's long documents, the same on every run.
import { closeSync, openSync, writeSync } from "node:fs";

const words = `the of and a to in is that it for as with on by this which are from be or an not each when one
  line page word text space paper reader margin column letter number heading table figure chapter sentence printer
  terminal paragraph typesetter composition hyphenation adjustment measurement arrangement punctuation manuscript
  character document standard ordinary remainder following beginning necessary different important possible
  between without through because however usually already neither several another instead almost rather
  sets fills breaks moves holds keeps reads prints counts follows divides carries remains appears requires
  wide narrow short long first last next early careful simple regular visible traditional mechanical`.split(/\s+/);

/** Gives phrases of a number of words, the common words most often. */
function phrases() {
  let state = 1;
  const word = () => {
    state = (state * 48271) % 2147483647;
    return words[Math.floor((state / 2147483647) ** 1.5 * words.length)];
  };
  return (count) => Array.from({ length: count }, word).join(" ");
}

/** Writes `head`, then parts until `enough(parts, bytes)`, then `tail`. */
function write(path, { head, part, enough, tail = "" }) {
  const file = openSync(path, "w");
  const phrase = phrases();
  let bytes = writeSync(file, head);
  for (let index = 0; !enough(index, bytes); index++) bytes += writeSync(file, part(index, phrase));
  writeSync(file, tail);
  closeSync(file);
  return path;
}

/** An ms paper of ordinary paragraphs. */
function paper(path, size) {
  return write(path, {
    head: ".TL\nOn Setting Long Papers\n.AB\nA paper of ordinary paragraphs.\n.AE\n",
    part(index, phrase) {
      const heading = index % 12 === 0 ? `.NH\nThe ${phrase(3)}\n` : "";
      const sentences = Array.from({ length: 3 + (index % 4) }, () => `The ${phrase(9)},\n${phrase(8)}.\n`);
      const emphasis = index % 3 === 0 ? `It is \\fI${phrase(2)}\\fP and\n.B ${phrase(1)} .\n` : "";
      return `${heading}.PP\n${sentences.join("")}${emphasis}`;
    },
    enough: (_, bytes) => bytes >= size,
  });
}

/** One table, whose heading is repeated on each page. */
function table(path, rows) {
  return write(path, {
    head: ".LP\n.TS H\nl l n.\nItem\tDescription\tAmount\n_\n.TH\n",
    part: (index, phrase) => `${phrase(1)}\t${phrase(3)}\t${index % 977}.${index % 10}\n`,
    enough: (index) => index >= rows,
    tail: ".TE\n",
  });
}

/** Short pages, each with a running head. */
function pages(path, count) {
  return write(path, {
    head: "",
    part: (_, phrase) => `.LP\nThe ${phrase(10)}.\n.bp\n`,
    enough: (index) => index >= count,
  });
}

export const documents = { paper, table, pages };
