// Generates the benchmark's long documents, the same on every run.
import { closeSync, openSync, writeSync } from "node:fs";
import { basename } from "node:path";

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

/** The macros of each package for a title, a heading, a paragraph, an item of a list, a display and a footnote. */
const packages = {
  ms: [".TL\nA Report", ".NH\nThe @", ".PP", ".IP \\(bu\n@", ".DS\n@\n.DE", "\\**\n.FS\n@\n.FE"],
  me: [".ce\nA Report", '.sh 1 "The @"', ".pp", ".bu\n@", ".(l\n@\n.)l", "\\**\n.(f\n\\** @\n.)f"],
  mm: [".ce\nA Report", '.H 1 "The @"', ".P", ".BL\n.LI\n@\n.LE", ".DS\n@\n.DE", "\\*F\n.FS\n@\n.FE"],
};

/** A report with headings, lists, displays and footnotes. */
function report(name) {
  const [title, heading, paragraph, ...extras] = packages[name];
  return (path, size) =>
    write(path, {
      head: `${title}\n`,
      part(index, phrase) {
        const line = (macros) => `${macros.replace("@", phrase(4))}\n`;
        const sentences = Array.from({ length: 3 + (index % 4) }, () => `The ${phrase(9)},\n${phrase(8)}.\n`);
        const extra = index % 2 === 0 ? line(extras[index % 3]) : "";
        return `${index % 12 === 0 ? line(heading) : ""}${line(paragraph)}${sentences.join("")}${extra}`;
      },
      enough: (_, bytes) => bytes >= size,
    });
}

function paragraph(path, size) {
  return write(path, {
    head: ".LP\n",
    part: (_, phrase) => `The ${phrase(10)}.\n`,
    enough: (_, bytes) => bytes >= size,
  });
}

/** A paper that cites each work of its bibliography, and ends with the sorted list. */
function citations(path, count) {
  const author = (index) =>
    `Mc${[...(index * 7919).toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join("")}`;
  const year = (index) => 1950 + (index % 70);
  write(`${path}.ref`, {
    head: "",
    part: (index, phrase) =>
      `%A A. B. ${author(index)}\n%T On the ${phrase(5)}\n%J Journal of ${phrase(2)}\n%V ${index % 40}\n%P 1-19\n%D ${year(index)}\n%K ref${index}x\n\n`,
    enough: (index) => index >= count,
  });
  return write(path, {
    head: `.R1\ndatabase ${basename(path)}.ref\nsort A+D\n.R2\n`,
    part: (index, phrase) =>
      `${index % 5 === 0 ? ".PP\n" : ""}The ${phrase(9)}.\n.[\n${author(index)} ${year(index)} ref${index}x\n.]\n`,
    enough: (index) => index >= count,
    tail: ".[\n$LIST$\n.]\n",
  });
}

function pictures(path, count) {
  return write(path, {
    head: "",
    part: (_, phrase) =>
      `.PP\nThe ${phrase(10)}.\n.PS\nA: box "${phrase(1)}"; arrow; ellipse "${phrase(1)}"; arrow; B: box "${phrase(1)}"\n` +
      "line from B.s down 0.4 then left 2.5; arrow to A.s\n.PE\n",
    enough: (index) => index >= count,
  });
}

/** Each writes a document of a size to a path, and returns the path. */
export const documents = {
  paper,
  table,
  pages,
  paragraph,
  citations,
  pictures,
  ms: report("ms"),
  me: report("me"),
  mm: report("mm"),
};
