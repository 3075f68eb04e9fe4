// Makes the fuzzer's cases: documents from the grammar, and our own documents with random changes.
import { readdirSync, readFileSync } from "node:fs";
import { bibliography, grammar, openings } from "./grammar.js";
import { Random } from "./random.js";

const deepest = 10;

function expand(random, template, depth = 0) {
  return template.replace(/<(\w+)(\*?)>/g, (whole, rule, many) => {
    if (!Object.hasOwn(grammar, rule)) return whole;
    if (depth > deepest) return "";
    const count = many ? random.below(depth < 5 ? 5 : 3) : 1;
    return Array.from({ length: count }, () => expand(random, random.pick(grammar[rule]), depth + 1)).join("");
  });
}

function generate(random, kind) {
  return openings[kind] + expand(random, `<${kind}>`.repeat(1 + random.below(40)));
}

/** Each takes the part of the document that is to change, and returns what replaces it. */
const lineChanges = [
  () => "",
  (line, random) => line.repeat(random.pick([2, 3, 70, 1000])),
  (line, random) => expand(random, `<${random.pick(Object.keys(openings))}>`) + line,
  (line, random, others) => random.pick(linesOf(random.pick(others))) + line,
  (line, random) => line.replace(/\d+/, () => expand(random, "<number>")),
  (line, random) => (random.oneIn(12) ? `.while 1 ${line}` : `.nr z 0 1\n.while \\n+z<9 ${line}`),
];
const spanChanges = [
  () => "",
  (span, random) => span.repeat(random.pick([2, 50, 3000])),
  (span, random) => expand(random, random.pick(["<escape>", "<odd>", " <argument> "])) + span,
  (_, random) => String.fromCharCode(random.below(256)),
];

function linesOf(text) {
  return text.split(/(?<=\n)/);
}

function mutate(random, original, others) {
  let text = original;
  for (let count = 1 + random.below(8); count > 0 && text.length < 200_000; count--) {
    if (random.oneIn(2)) {
      const lines = linesOf(text);
      const at = random.below(lines.length);
      lines[at] = random.pick(lineChanges)(lines[at], random, others).slice(0, 200_000);
      text = lines.join("");
    } else {
      const start = random.below(text.length + 1);
      const end = start + 1 + random.below(6);
      text = text.slice(0, start) + random.pick(spanChanges)(text.slice(start, end), random) + text.slice(end);
    }
  }
  return random.oneIn(10) ? text.slice(0, random.below(text.length + 1)) : text;
}

function optionsFor(random) {
  const options = { style: random.pick(["overstrike", "ansi", "plain"]), links: true, bibliography };
  if (random.oneIn(6)) options.device = random.pick(["ascii", "latin1"]);
  else if (random.oneIn(4)) options.device = random.pick(["html", "markdown"]);
  if (random.oneIn(4)) options.read = true;
  if (random.oneIn(12)) options.equations = "line";
  if (random.oneIn(6)) options.width = random.pick([1, 2, 7, 20, 200]);
  if (random.oneIn(6)) options.continuous = true;
  if (random.oneIn(12)) options.compatible = true;
  if (random.oneIn(12)) options.macros = random.pick(["man", "ms", "me", "mm", "none"]);
  return options;
}

/** The fixtures and the samples. */
export function ownDocuments() {
  return ["../fixtures/", "../../samples/"].flatMap((path) => {
    const folder = new URL(path, import.meta.url);
    const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(tr|ms|me|mm|\d)$/.test(name));
    return names.sort().map((name) => readFileSync(new URL(name, folder), "utf8"));
  });
}

export function makeCase(seed, index, documents) {
  const random = new Random(seed, index);
  const own = random.oneIn(3);
  const start = own ? random.pick(documents) : generate(random, random.pick(["roff", ...Object.keys(openings)]));
  const text = own || random.oneIn(4) ? mutate(random, start, documents) : start;
  return { text, options: optionsFor(random), check: random.oneIn(5) };
}
