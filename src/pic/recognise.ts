// Tells pic, grap and ideal from calls of a page's own macros that have the same names.

export function endsPicture(line: string): boolean {
  return /^\.(?:P[EF]|G2|I[EF])(?![^\s\\])/.test(line);
}

/** The file that `.PS <file` names. */
export function fileOfPicture(line: string): string | undefined {
  return /^\.PS\s*<\s*(\S+)/.exec(line)?.[1];
}

const primitive = "box|circle|ellipse|arc|line|arrow|spline|move";
const attribute =
  "ht|height|wid|width|rad|radius|diam|diameter|up|down|left|right|from|to|at|with|by|then|same|chop|cw|ccw|" +
  "dotted|dashed|solid|invis|invisible|fill|filled|thick|thickness|shaded|outlined?|colou?r(?:ed)?";

/** A statement that draws something, which neither prose nor a program is likely to hold. */
const drawing = new RegExp(
  String.raw`(?:^|[;:{[])\s*(?:(?:${primitive})(?:\s*(?:$|[;"<}\]]|->)|\s+(?:[\d.(]|(?:${attribute})\b))|copy\s*["t]|"[^"]*"\s+at\s|sprintf\s*\("[^"]*"[^;]*\)\s+at\s)` +
    String.raw`|^\s*"[^"]*"\s*(?:$|"|(?:at|above|below|ljust|rjust)\b)`,
);

/** A picture may draw nothing, and only prepare for later ones. */
const setting =
  /^\s*(?:(?:(?:box|line|move|text|arrow|ellipse|dash|maxps)(?:wid|ht)|(?:circle|arc|box)rad|arrowhead|linethick|fillval)\s*=|define\s+\w+\s*(?:[{%@|]|\w\s*$)|reset\s*$)/;

/** A line that may be pic: a keyword, a label, an assignment, a macro call or a bracket. */
const statement = new RegExp(
  String.raw`^\s*(?:(?:${primitive}|${attribute}|define|undef|for|if|copy|reset|print|sprintf|plot|sh|command)\b` +
    String.raw`|\w+\s*(?:[:=(;]|$)|["[\]{}(])`,
);

/** A statement that only grap, or only ideal, is likely to have. */
const otherLanguages: Readonly<Record<string, RegExp>> = {
  G1: /^\s*(?:(?:frame|label|coord|ticks?|grid|draw|new|graph)\s+(?:\w+\s*)?(?:$|["\d.]|(?:left|right|top|bot|bottom|x|y|ht|wid|invis|solid|dashed|dotted|off|in|out|at|from|log)\b)|copy\s*["t]|define\s+\w+\s+\S|[-\d.]+(?:[\s,]+[-\d.e]+)*\s*$)/,
  IS: /^\s*(?:\.\.\.\s*(?:libfile|include|width|m[ai][xn][xy])\b|(?:box\s+)?\w+\s*\{\s*$|(?:put|conn|var)\s.*[;{]\s*$)/,
};

/** Whether the lines after a `.PS` are pic's output. */
export function isCompiled(lines: readonly string[]): boolean {
  const body = lines.slice(1, 30).filter((line) => !line.startsWith("."));
  return /^\.PS +[\d.]+i +[\d.]+i/.test(lines[0]) && /^\\[hvD]'/.test(body[0] ?? "") && lines.includes(".sp -1");
}

/** How many lines `startsPicture` looks at. */
const lookahead = 60;

/**
 * Whether the `.PS`, `.G1` or `.IS` that is the first of these lines starts a picture. One that `follows` another
 * need draw nothing that can be seen here, since it may only call macros.
 */
export function startsPicture(lines: readonly string[], follows = false): boolean {
  if (fileOfPicture(lines[0]) || isCompiled(lines)) return true;
  const other = otherLanguages[lines[0].slice(1, 3)];
  let [drawn, balance, continued] = [follows, 0, false];
  for (const line of lines.slice(1, 1 + lookahead)) {
    if (endsPicture(line) || /^\.\s*(?!E[QN])[A-Z]/.test(line)) break;
    const start = line.slice(0, 200);
    if (other?.test(start)) return true;
    if (/^(?:[.']|\s*(?:#|$))/.test(line)) continue;
    drawn ||= drawing.test(start) || setting.test(start);
    // What follows `copy thru` is data. A loop or a command is pic's, though it may draw nothing.
    if (!other && /^\s*(?:copy\s+thr|for\s+\w+\s*=.*\bdo\b|sh\s+(?:\{|(\S).*\1\s*$))/.test(start)) return true;
    balance += continued || statement.test(start) ? 1 : -1;
    continued = line.endsWith("\\");
  }
  return !other && drawn && balance >= 0;
}

/** Whether a line can belong to a picture whose end is missing. */
export function mayBeStatement(line: string): boolean {
  return /^(?:\.[a-z\\]|\s*(?:#|$))/.test(line) || statement.test(line.slice(0, 200));
}
