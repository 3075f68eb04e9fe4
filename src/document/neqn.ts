// GNU neqn's output stacks the parts of an equation by fractions of a line, so a terminal prints them over one
// another. This sets them side by side. Each part is a `\Z` group, and its opening motions tell what it is.

const partStart = "\\Z\\(EQ";
const equation = /^(\.as1 10 \\&\\E\*\[0sfont\])(.*)/gm;
const delimiter = /(\\Z\\\(EQ|\\\(EQ)/;
const placing = /\\[hvls]'[^']*'|\\s\[\\n\[\w+\]u\]|\\[,/]/g;
/** The medium and thick spaces, which stand around operators and relations. */
const operatorSpace = /\\h'2[28]M'/g;
const nextInPile = /\\v'\\n\[0bs\d+\]u'/g;
const deepest = 32;

const openings = [
  ["numerator", /^\\v'-\\n\[0p\d+\]u'\\h'\\n\[0w/],
  ["denominator", /^\\v'\\n\[0b\d+\]u'\\h'\\n\[0w/],
  ["upper limit", /^\\v'-\\n\[0p\d+\]u'\\h'\\n\[0lw/],
  ["lower limit", /^\\v'\\n\[0b\d+\]u'\\h'\\n\[0lw/],
  ["superscript", /^\\v'-\\n\[0p\d+\]u'\\s/],
  ["subscript", /^\\v'\\n\[0b\d+\]u'\\s/],
  ["bar", /^\\h'\\n\[0lw[^']*'(?:\\v'[^']*')+\\l'/],
  ["radicand", /^\\h'\\n\[0w\d+\]u-\\n\[0w\d+\]u\+\\n\[0sq/],
] as const;

interface Part {
  readonly kind: (typeof openings)[number][0] | undefined;
  text: string;
  /** Limits come before their operator, and wait here for it. */
  limits: string;
}

function unplaced(text: string): string {
  return text.replace(operatorSpace, " ").replace(nextInPile, "; ").replace(placing, "");
}

function grouped(text: string): string {
  const shown = text.replace(/\\f(?:\[\w*\]|P)|\\&/g, "");
  return /^(?:\p{L}|[\d.]+|\\\[[^\]]*\])$/u.test(shown) ? text : `\\f[R](\\fP${text}\\f[R])\\fP`;
}

function add(outer: Part, { kind, text }: Part): void {
  if (kind === "upper limit") outer.limits = `^${grouped(text)}`;
  else if (kind === "lower limit") outer.limits = `_${grouped(text)}${outer.limits}`;
  else if (kind === "bar") outer.limits = "\\[rn]";
  else if (kind === "numerator" || kind === "radicand") outer.text += grouped(text);
  else if (kind) outer.text += { denominator: "/", superscript: "^", subscript: "_" }[kind] + grouped(text);
  else {
    outer.text += text + (outer.limits && `${outer.limits} `);
    outer.limits = "";
  }
}

function linear(source: string): string | undefined {
  const [head, ...pieces] = source.split(delimiter);
  const open: Part[] = [{ kind: undefined, text: unplaced(head), limits: "" }];
  for (let index = 0; index < pieces.length; index += 2) {
    const text = pieces[index + 1];
    if (pieces[index] === partStart) {
      if (open.length > deepest) return undefined;
      open.push({ kind: openings.find(([, motions]) => motions.test(text))?.[0], text: "", limits: "" });
    } else if (open.length > 1) add(open[open.length - 2], open.pop() as Part);
    else return undefined;
    open[open.length - 1].text += unplaced(text);
  }
  return open.length === 1 ? open[0].text : undefined;
}

export function withLinearEquations(text: string): string {
  if (!text.includes(partStart)) return text;
  return text.replace(equation, (_, start, rest) => start + ((rest.includes(partStart) && linear(rest)) || rest));
}
