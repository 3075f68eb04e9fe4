// A pic drawing cannot be shown in character cells, so it leaves a placeholder with its labels.
import { type Region, type RegionContext, Translation } from "../language/preprocessor.ts";

const pictureEnd = /^\.P[EF](?:\s|$)/;
const fromFile = /^\.PS\s*<\s*(\S+)/;

const primitive = "box|circle|ellipse|arc|line|arrow|spline|move";
const attribute =
  "ht|height|wid|width|rad|radius|diam|diameter|up|down|left|right|from|to|at|with|by|then|same|chop|cw|ccw|" +
  "dotted|dashed|solid|invis|invisible|fill|filled|thick|thickness|shaded|outlined?|colou?r(?:ed)?";

/** A statement that draws something, which neither prose nor a program is likely to hold. */
const drawing = new RegExp(
  String.raw`(?:^|[;:{[])\s*(?:(?:${primitive})(?:\s*(?:$|[;"<}\]]|->)|\s+(?:[\d.(]|(?:${attribute})\b))|copy\s*["t])` +
    String.raw`|^\s*"[^"]*"\s*(?:$|"|(?:at|above|below|ljust|rjust)\b)`,
);

/** A line that may be pic: a keyword, a label, an assignment, a macro call or a bracket. */
const statement = new RegExp(
  String.raw`^\s*(?:(?:${primitive}|${attribute}|define|undef|for|if|copy|reset|print|sprintf|plot|sh|command)\b` +
    String.raw`|\w+\s*(?:[:=(;]|$)|["[\]{}(])`,
);

/** How many lines `startsPicture` looks at. */
const lookahead = 60;

/** The placeholder is cut into lines of about this length, so that it also fits where text is not filled. */
const lineLength = 50;

/** Whether the `.PS` at `lines[index]` starts a picture, and is not a call of a page's own macro of that name. */
export function startsPicture(lines: readonly string[], index: number): boolean {
  if (fromFile.test(lines[index])) return true;
  let drawn = false;
  let balance = 0;
  for (const line of lines.slice(index + 1, index + 1 + lookahead)) {
    if (pictureEnd.test(line) || /^\.\s*[A-Z]/.test(line)) break;
    if (/^(?:[.']|\s*(?:#|$))/.test(line)) continue;
    const start = line.slice(0, 200);
    drawn ||= drawing.test(start);
    balance += statement.test(start) ? 1 : -1;
  }
  return drawn && balance >= 0;
}

/**
 * Translates a region from `.PS` through `.PE`. With no `.PE`, the picture ends before the first macro call or line
 * of prose, and the rest is ordinary input.
 */
export function translatePicture({ lines, firstLine }: Region, context: RegionContext): Translation {
  const file = fromFile.exec(lines[0])?.[1];
  const closed = pictureEnd.test(lines[lines.length - 1]);
  let end = file === undefined ? lines.length - 1 : 1;
  if (!closed && file === undefined) {
    context.report("unclosed-picture", "this .PS is never closed; add .PE after the picture", firstLine);
    end = 1;
    while (end < lines.length && (/^(?:\.[a-z\\]|\s*(?:#|$))/.test(lines[end]) || statement.test(lines[end]))) end++;
  }

  const translation = new Translation();
  const placeholder = new Translation();
  let text = file === undefined ? "[picture" : `[picture in ${file}`;
  let origin = firstLine;
  let separator = ":";
  for (let i = 1; i < end; i++) {
    // Labels may use the strings and registers that the picture sets.
    if (/^\.\s*(?:ds|as|nr)\s/.test(lines[i])) translation.add(lines[i], firstLine + i);
    for (const label of labels(lines[i])) {
      text += separator;
      if (text.length + label.length > lineLength) {
        placeholder.add(text, origin);
        text = "";
        origin = firstLine + i;
      }
      text += `${text === "" ? "" : " "}"${label}"`;
      separator = ",";
    }
  }
  placeholder.add(`${text}]`, origin);

  translation.add(".br", firstLine);
  for (const [i, line] of placeholder.lines.entries()) translation.add(line, placeholder.origins[i]);
  translation.add(".br", firstLine);
  for (let i = end; i < lines.length - (closed ? 1 : 0); i++) translation.add(lines[i], firstLine + i);
  return translation;
}

/** The labels on a line. Strings that are stacked on one object make one label. */
function labels(line: string): string[] {
  const found: string[] = [];
  if (line[0] === ".") return found;
  let previous = "";
  let stacked = false;
  for (const [token, content] of line.matchAll(/"((?:\\.|[^"\\])*)"?|#.*|\w+|\S/g)) {
    if (content === undefined) {
      previous = token;
      stacked &&= /^(?:above|below|ljust|rjust)$/.test(token);
    } else if (/^(?:copy|until|sh|print|command|shaded|outlined?|colou?r(?:ed)?)$/.test(previous)) {
      previous = "";
    } else if (content.trim() !== "") {
      const label = content.trim().replace(/\\(.)/g, (sequence, next) => (next === '"' ? "\\(dq" : sequence));
      found.push(stacked ? `${found.pop()} ${label}` : label);
      stacked = true;
    }
  }
  return found;
}
