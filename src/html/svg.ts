// Writes a drawing as inline SVG. Its units are points, and its ink is the colour of the text around it.
import {
  type Arc,
  between,
  type Drawing,
  distance,
  type Fill,
  type Label,
  leading,
  type Path,
  type Pen,
  type Point,
  printedWidth,
  type Shape,
  type Span,
  sweep,
} from "../tree/drawing.ts";
import { element } from "./element.ts";
import { escapeHtml } from "./escape.ts";

type Attributes = Record<string, string | number | undefined>;

/** In inches, for arrowheads and thick lines at the edge. */
const margin = 0.08;
/** Text of this many points is as large as the page's. */
const textSize = 10.5;
const dashes: Readonly<Record<string, string>> = { dashed: "4 3", dotted: "0.1 3" };
const leads = { start: 0, middle: 0.5, end: 1 };

function points(inches: number): number {
  return Math.round(inches * 720) / 10 || 0;
}

function pair({ x, y }: Point): string {
  return `${points(x)} ${points(y)}`;
}

/** A document's colour is used only if it is a plain name. Black and white would vanish on some pages. */
function colourOf(name: string | undefined): string | undefined {
  return name !== undefined && /^(?!black$|white$)[a-z]{3,20}$/i.test(name) ? name : undefined;
}

function stroke({ style, thickness, colour }: Pen): Attributes {
  return {
    stroke: style === "none" ? "none" : colourOf(colour),
    "stroke-width": thickness === undefined ? undefined : Math.min(Math.max(thickness, 0.3), 20),
    "stroke-dasharray": dashes[style],
  };
}

/** A colour is thinned, so that a label on it can be read whether the page is light or dark. */
function tint({ shade, colour }: Fill): Attributes {
  const named = colourOf(colour);
  const strength = colour === "white" ? 0 : colour === "black" ? 1 : Math.round(shade * 100) / 100;
  return { fill: named ?? "currentColor", "fill-opacity": named ? 0.45 : strength };
}

function course(shape: Path | Arc): string {
  const [first, ...rest] = shape.points;
  if (shape.kind === "arc") {
    const { turn, radius } = sweep(shape);
    const flags = `${Number(Math.abs(turn) > Math.PI)} ${Number(shape.clockwise)}`;
    return `M${pair(first)}A${pair({ x: radius, y: radius })} 0 ${flags} ${pair(rest[0])}`;
  }
  if (shape.kind === "line") return `M${shape.points.map(pair).join("L")}`;
  const curves = rest.slice(0, -1).map((point, n) => `Q${pair(point)} ${pair(between(point, rest[n + 1]))}`);
  return `M${pair(first)}L${pair(between(first, rest[0]))}${curves.join("")}L${pair(rest[rest.length - 1])}`;
}

function geometry(shape: Shape): [string, Attributes] {
  if ("points" in shape) return ["path", { d: course(shape) }];
  const { centre, width, height, radius } = shape;
  if (shape.kind === "ellipse") {
    return ["ellipse", { cx: points(centre.x), cy: points(centre.y), rx: points(width / 2), ry: points(height / 2) }];
  }
  if (width === 0 || height === 0) {
    return [
      "path",
      { d: `M${pair({ x: centre.x - width / 2, y: centre.y - height / 2 })}l${pair({ x: width, y: height })}` },
    ];
  }
  const corner = { x: points(centre.x - width / 2), y: points(centre.y - height / 2) };
  return ["rect", { ...corner, width: points(width), height: points(height), rx: points(radius) || undefined }];
}

/** A point from which a line comes to one of its ends. */
function approach(shape: Path | Arc, atEnd: boolean): Point | undefined {
  const way = atEnd ? shape.points.toReversed() : shape.points;
  if (shape.kind !== "arc") return way.find((point) => distance(point, way[0]) > 0);
  const { from, turn, radius } = sweep(shape);
  const step = Math.sign(turn) * Math.min(shape.heads.length / radius, Math.abs(turn));
  const angle = atEnd ? from + turn - step : from + step;
  return { x: shape.centre.x + radius * Math.cos(angle), y: shape.centre.y + radius * Math.sin(angle) };
}

function arrowhead(shape: Path | Arc, atEnd: boolean): string {
  const tip = shape.points[atEnd ? shape.points.length - 1 : 0];
  const from = approach(shape, atEnd);
  const length = from ? distance(tip, from) : 0;
  if (!from || !(length > 0)) return "";
  const base = between(tip, from, shape.heads.length / length);
  const share = shape.heads.width / 2 / length;
  const barb = (side: number): Point => ({ x: base.x + side * (from.y - tip.y), y: base.y - side * (from.x - tip.x) });
  const colour = colourOf(shape.pen.colour);
  const d = `M${[tip, barb(share), barb(-share)].map(pair).join("L")}Z`;
  return element("path", "", { d, fill: colour ?? "currentColor", stroke: colour });
}

function drawn(shape: Shape): string {
  const [name, place] = geometry(shape);
  const fill = shape.kind === "arc" ? undefined : shape.fill;
  let markup = fill ? element(name, "", { ...place, class: "paper", stroke: "none" }) : "";
  markup += element(name, "", { ...place, ...stroke(shape.pen), ...(fill && tint(fill)) });
  if ("heads" in shape && shape.heads.start) markup += arrowhead(shape, false);
  if ("heads" in shape && shape.heads.end) markup += arrowhead(shape, true);
  return markup;
}

function styled({ text, bold, italic, code }: Span): string {
  // Blanks move a label, so they must not collapse.
  const escaped = escapeHtml(text).replace(/^ | $| (?= )/g, "\u00a0");
  if (!bold && !italic && !code) return escaped;
  return element("tspan", escaped, {
    "font-weight": bold ? "bold" : undefined,
    "font-style": italic ? "italic" : undefined,
    "font-family": code ? "monospace" : undefined,
  });
}

function lettered({ at, lines, angle }: Label): string[] {
  const transform = angle === 0 ? undefined : `rotate(${Math.round(angle)} ${pair(at)})`;
  return lines
    .filter(({ spans }) => spans.length > 0)
    .map((line) =>
      element("text", line.spans.map(styled).join(""), {
        x: points(at.x),
        // The baseline is a little below the middle of the letters.
        y: points(at.y + (line.drop + 0.22) * leading(line)),
        "font-size": line.size,
        "text-anchor": line.align,
        transform,
      }),
    );
}

/** The upper left and lower right corners of all that is drawn. Labels may stand outside the shapes. */
function frame({ width, height, labels }: Drawing): [Point, Point] {
  const [low, high] = [
    { x: 0, y: 0 },
    { x: width, y: height },
  ];
  for (const { at, lines, angle } of labels) {
    const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((angle * Math.PI) / 180));
    for (const line of lines) {
      for (const side of [0, 1]) {
        const along = (side - leads[line.align]) * printedWidth(line) * 1.15;
        const down = (line.drop + side - 0.5) * leading(line);
        const [x, y] = [at.x + along * cos - down * sin, at.y + along * sin + down * cos];
        [low.x, low.y, high.x, high.y] = [
          Math.min(low.x, x),
          Math.min(low.y, y),
          Math.max(high.x, x),
          Math.max(high.y, y),
        ];
      }
    }
  }
  return [
    { x: low.x - margin, y: low.y - margin },
    { x: high.x + margin, y: high.y + margin },
  ];
}

/** What a screen reader says. */
function description({ labels }: Drawing): string {
  const texts = labels.map(({ lines }) => lines.map(({ spans }) => spans.map(({ text }) => text).join("")).join(" "));
  const said = texts.map((text) => text.replace(/\s+/g, " ").trim()).filter((text) => text !== "");
  return said.length > 0 ? `Diagram: ${said.join("; ")}` : "Diagram with no labels";
}

export function svg(drawing: Drawing): string {
  const [low, high] = frame(drawing);
  const size = { x: high.x - low.x, y: high.y - low.y };
  const shapes = element("g", drawing.shapes.map(drawn).join("\n"), {
    fill: "none",
    stroke: "currentColor",
    "stroke-width": 0.7,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
  const labels = element("g", drawing.labels.flatMap(lettered).join("\n"), {
    fill: "currentColor",
    "font-family": "Times, 'Times New Roman', 'Liberation Serif', serif",
  });
  return element("svg", `\n${shapes}\n${labels}\n`, {
    viewBox: `${pair(low)} ${pair(size)}`,
    width: `${Math.ceil(points(size.x) / textSize)}em`,
    role: "img",
    "aria-label": description(drawing),
  });
}
