// Old papers hold pictures that have been through pic already: motions and strokes, placed for a typesetter's small
// letters. They are turned back into pic, so that they can be laid out for a terminal.

type Point = readonly [number, number];

/** A line through points, in inches, with y upward. */
interface Path {
  readonly points: Point[];
  readonly curved?: boolean;
}

/** The strokes of an arrowhead are no longer than this. */
const headLength = 0.13;

const motion = /^\\([hv])'(-?[\d.]+)i((?:[^'\\]|\\w'.*?'u|\\)*)'/;
const adjustment = /^(?:\\v'[^']*'|\\h'-\\w'.*?'u(?:\/2u)?')+/;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const place = ([x, y]: Point): string => `(${x.toFixed(3)}, ${y.toFixed(3)})`;

class Drawing {
  private readonly paths: Path[] = [];
  private readonly tips = new Map<string, Point>();
  private readonly shapes: string[] = [];
  /** The lines of text at each place. */
  private readonly labels = new Map<string, string[]>();

  add(line: string): void {
    const at: [number, number] = [0, 0];
    let rest = line;
    let shift = "";
    for (let found = motion.exec(rest); found; found = motion.exec(rest)) {
      if (found[1] === "h") at[0] += Number(found[2]);
      else at[1] -= Number(found[2]);
      shift += found[3];
      rest = rest.slice(found[0].length);
    }
    const stroke = /\\D'(.)([^']*)'/.exec(rest);
    if (stroke) this.stroke(stroke[1], at, (stroke[2].match(/-?[\d.]+(?=i)/g) ?? []).map(Number));
    else {
      const [moves] = adjustment.exec(rest) ?? [""];
      this.label(at, shift + moves, rest.slice(moves.length));
    }
  }

  source(): string[] {
    const labels = [...this.labels].map(([at, texts]) => `${texts.join(" ")} at ${at}`);
    return [...this.shapes, ...this.paths.map((path) => this.statement(path)), ...labels];
  }

  /** `shift` is how the text was moved from its place: by half its width, all of it, or none. */
  private label(at: Point, shift: string, text: string): void {
    if (text.replace(/\\(?:f\(..|f.|s\d+|&)/g, "").trim() === "") return;
    const side = /\\w'.*'u\/2u/.test(shift) ? "" : shift.includes("\\w") ? " rjust" : " ljust";
    const texts = this.labels.get(place(at)) ?? [];
    this.labels.set(place(at), texts);
    texts.push(`"${text.replaceAll('"', "\\(dq")}"${side}`);
  }

  private stroke(kind: string, at: Point, sizes: readonly number[]): void {
    if (sizes.length === 0) return;
    const points = [at];
    for (let index = 1; index < sizes.length; index += 2) {
      const [x, y] = points[points.length - 1];
      points.push([x + sizes[index - 1], y - sizes[index]]);
    }
    const end = points[points.length - 1];
    const small = points.length > 1 && points.every((point) => distance(point, at) < headLength);
    if (kind === "c") this.shapes.push(`circle diam ${sizes[0]} with .w at ${place(at)}`);
    else if (kind === "e") this.shapes.push(`ellipse wid ${sizes[0]} ht ${sizes[1] ?? 0} with .w at ${place(at)}`);
    else if (points.length < 2) return;
    else if (kind === "a") this.shapes.push(`arc from ${place(at)} to ${place(end)} rad ${distance(at, points[1])}`);
    else if (kind === "~") this.paths.push({ points, curved: true });
    else if (kind === "p" && small) this.tips.set(place(at), at);
    else if (kind === "p") this.paths.push({ points: [...points, at] });
    else if (kind === "l" && small && sizes[0] !== 0 && sizes[1] !== 0) this.tips.set(place(end), end);
    else if (kind === "l") this.line(at, end);
  }

  /** A stroke that goes on from the last one may be the side of a box. */
  private line(from: Point, to: Point): void {
    const last = this.paths.at(-1);
    const open = last && !last.curved && last.points.length < 5 && !this.tips.has(place(from));
    if (open && distance(last.points[last.points.length - 1], from) < 0.002) last.points.push(to);
    else this.paths.push({ points: [from, to] });
  }

  private statement({ points, curved }: Path): string {
    const [first, second, third] = points;
    const last = points[points.length - 1];
    const upright = points.length === 5 && (first[0] === second[0] || first[1] === second[1]);
    if (upright && !curved && distance(first, last) < 0.002) {
      const centre = place([(first[0] + third[0]) / 2, (first[1] + third[1]) / 2]);
      const [width, height] = [0, 1].map((axis) => Math.abs(first[axis] - third[axis]).toFixed(3));
      return `box wid ${width} ht ${height} at ${centre}`;
    }
    const [back, forward] = [this.takeTip(first, second), this.takeTip(last, points[points.length - 2])];
    const heads = back || forward ? `${back ? "<" : ""}-${forward ? ">" : ""}` : "";
    const route = [back ?? first, ...points.slice(1, -1), forward ?? last].map(place).join(" to ");
    return `${curved ? "spline" : "line"} ${heads} from ${route}`;
  }

  /** The tip of the arrowhead at a line's end. GNU pic stops the line short of it. */
  private takeTip(end: Point, before: Point): Point | undefined {
    const length = distance(end, before) || 1;
    const beyond: Point = [
      end[0] + (0.1 * (end[0] - before[0])) / length,
      end[1] + (0.1 * (end[1] - before[1])) / length,
    ];
    const key = [place(end), place(beyond)].find((each) => this.tips.has(each)) ?? "";
    const tip = this.tips.get(key);
    this.tips.delete(key);
    return tip;
  }
}

/** The source of a picture, from its `.PS` on. */
export function decompile(lines: readonly string[]): string[] {
  const drawing = new Drawing();
  for (const line of lines) if (!line.startsWith(".")) drawing.add(line.slice(0, 1000));
  return [".PS", ...drawing.source()];
}
