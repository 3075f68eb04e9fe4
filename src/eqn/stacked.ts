// The two-dimensional form of an equation: walks the parse tree, and spaces each row.
import type { Engine } from "../language/engine.ts";
import { Unit } from "../page/units.ts";
import { escapedCharacter } from "./atoms.ts";
import { type Block, beside, gap, heightOf, respell, stack, stroke, upright } from "./block.ts";
import { fenced, fraction, matrix, root, type Script, scripted, tallIntegral } from "./constructs.ts";
import { atomSource } from "./escapes.ts";
import { type Accent, type Atom, type Expression, type Fence, type Item, itemsOf, type Scripts } from "./model.ts";
import { type Edges, edgesOf, isInfix, isSign, needsSpace } from "./spacing.ts";
import { accentStroke, asciiSuperscripts, subscripts, superscripts, tallBracket } from "./strokes.ts";
import { accents, bracketText, type Role } from "./symbols.ts";
import { hang, type Lines, setTerms, type Term } from "./wrap.ts";

const stepsPerItem = 60;
const stepsPerStroke = 10;
/** A longer script is raised or lowered even if Unicode has all of its characters. */
const longestSmallScript = 16;

/** What a part inherits from the parts around it. */
interface Style {
  /** Inside a script or a limit. */
  readonly tight: boolean;
  /** A wider row is broken. */
  readonly room: number;
}

/** An item, drawn. */
interface Piece extends Edges {
  readonly block: Block;
  /** Scripts go to its corners. */
  readonly tall?: boolean;
  /** It is or ends in a fraction or a script, either of which a neighbour could be taken for part of. */
  readonly ending?: "bar" | "script";
}

/** Draws one equation, as often as it takes to find a form that fits. */
export class Stacker {
  private readonly engine: Engine;
  private readonly unicode: boolean;
  private readonly formatted = new Map<string, Block>();
  /** Whether an accent on one character is a combining mark, and whether any has been. */
  private combining = false;
  private combined = false;

  constructor(engine: Engine) {
    this.engine = engine;
    this.unicode = engine.device === "utf8";
  }

  /** The equation within `room` columns; undefined if it cannot be broken to fit. */
  fit(equation: Expression, room: number): Lines | undefined {
    // Terminals place combining marks poorly, so they serve only to keep an equation on one row.
    [this.combining, this.combined] = [this.unicode, false];
    let lines = this.lines(equation, { tight: false, room: Infinity });
    if (this.combined && heightOf(lines.block) > 1) {
      this.combining = false;
      lines = this.lines(equation, { tight: false, room: Infinity });
    }
    if (lines.block.width > room) lines = this.lines(equation, { tight: false, room });
    return lines.block.width > room ? undefined : lines;
  }

  /** Roff text, formatted. */
  text(source: string): Block {
    let block = this.formatted.get(source);
    if (!block) {
      const { nodes, width } = this.engine.format(source);
      block = { width: Math.max(Math.round(width / Unit.Column), 0), above: 0, below: 0, nodes };
      this.formatted.set(source, block);
    }
    this.engine.spend(source.length + block.width);
    return block;
  }

  private lines(expression: Expression, style: Style): Lines {
    return this.set(this.terms(separate(expression), style), style);
  }

  private set(terms: readonly Term[], { room }: Style): Lines {
    return setTerms(terms, room, (steps) => this.engine.spend(steps));
  }

  /** An expression as one piece. */
  private whole(expression: Expression, style: Style): Piece {
    const items = separate(expression);
    if (items.length === 1) return this.piece(items[0], style);
    const terms = this.terms(items, style);
    const { block } = this.set(terms, style);
    const last = terms.at(-1);
    const ending = terms.some((term) => term.ending === "bar") ? "bar" : last?.ending && "script";
    const edge = (role: Role | undefined): Role => (role === undefined || isInfix(role) ? "letter" : role);
    return { block, left: edge(terms[0]?.left), right: edge(last?.right), tall: heightOf(block) > 2, ending };
  }

  private terms(items: readonly Item[], style: Style): (Term & Piece)[] {
    // Beside others, an item may come to stand on an indented line after an operator.
    const inner = items.length > 1 ? { ...style, room: style.room - hang - 2 } : style;
    const pieces = items.map((item) => this.piece(item, inner));
    const isTall = pieces.some(({ block }) => block.above > 0 && block.below > 0);
    const terms: (Term & Piece)[] = [];
    let spaces = 0;
    let anchor: Term["anchor"];
    for (const [index, item] of items.entries()) {
      let piece = pieces[index];
      if (item.kind === "space") spaces++;
      else if (item.kind === "anchor") anchor = item.name;
      else if (item.kind !== "atom" || item.text !== "") {
        const previous = terms.at(-1);
        if (isTall && this.unicode && isIntegral(item)) piece = { ...piece, block: tallIntegral() };
        if (isSign(piece, previous)) piece = { ...piece, left: "sign", right: "sign" };
        const space = Math.max(spaces, previous && areApart(previous, piece, style.tight) ? 1 : 0);
        terms.push({ ...piece, space, anchor });
        [spaces, anchor] = [0, undefined];
      }
    }
    if (spaces > 0 || anchor) terms.push({ ...edged(gap(0), terms.at(-1)?.right ?? "letter"), space: spaces, anchor });
    return terms;
  }

  private piece(item: Item, style: Style): Piece {
    this.engine.spend(stepsPerItem);
    const within = (columns: number): Style => ({ ...style, room: style.room - columns });
    switch (item.kind) {
      case "atom":
        return { ...quotedEdges(item), block: this.text(atomSource(item.text, item.font)) };
      case "space":
        return edged(gap(1), "close-set");
      case "anchor":
        return edged(gap(0), "close-set");
      case "fraction": {
        const [over, under] = [this.whole(item.numerator, style), this.whole(item.denominator, style)];
        const block = fraction(over.block, under.block, over.ending === "bar" || under.ending === "bar", this.unicode);
        return { ...edged(this.charged(block), "inner"), tall: true, ending: "bar" };
      }
      case "root": {
        const { block } = this.whole(item.body, within(3));
        const isShort = this.unicode && block.width === 1 && heightOf(block) === 1;
        if (isShort) return { block: beside([stroke("√"), block]), left: "letter", right: "open-ended" };
        return { block: this.charged(root(block, this.unicode)), left: "letter", right: "open-ended", tall: true };
      }
      case "scripts":
        return this.scripts(item, style);
      case "limits":
        return this.limits(item, style);
      case "accent":
        return this.accent(item, style);
      case "marked": {
        const [base, mark] = [this.whole(item.base, style), this.script(item.mark, style)];
        return { ...base, block: item.under ? stack(undefined, base.block, mark) : stack(mark, base.block, undefined) };
      }
      case "primed": {
        const base = this.whole(item.base, style);
        return { ...base, block: beside([base.block, this.piece(item.prime, style).block]) };
      }
      case "typed":
        return { ...this.whole(item.body, style), left: item.role, right: item.role };
      case "matrix": {
        const columns = item.columns.map(({ alignment, cells }) => ({
          alignment,
          cells: cells.map((cell) => this.whole(cell, style).block),
        }));
        return { ...edged(matrix(columns, !style.tight), "inner"), tall: true };
      }
      case "fence":
        return this.fence(item, within(4));
    }
  }

  private charged(block: Block): Block {
    this.engine.spend(block.width + stepsPerStroke * heightOf(block));
    return block;
  }

  private script(expression: Expression, style: Style): Block {
    return this.whole(expression, { ...style, tight: true }).block;
  }

  /** The base of scripts or limits. An integral that has any is tall. */
  private base(expression: Expression, style: Style): Piece {
    const items = itemsOf(expression);
    if (items.length !== 1 || !isIntegral(items[0]) || style.tight || !this.unicode)
      return this.whole(expression, style);
    return { ...edged(tallIntegral(), "operator"), tall: true };
  }

  private scripts({ base, lower, upper }: Scripts, style: Style): Piece {
    let piece = this.base(base, style);
    const isOperator = piece.right === "operator";
    // The power of a fraction would look like that of its numerator, and that of a power like more of it.
    const isUnclear = piece.ending === "bar" ? piece.right === "inner" : piece.ending === "script" && upper;
    if (isUnclear) piece = this.bracketed("(", piece.block, ")", false);
    const allowsSmall = piece.ending !== "script" && !(isOperator && (piece.tall || (lower && upper)));
    const script = (expression: Expression | undefined, forms?: ReadonlyMap<string, string>): Script | undefined => {
      const block = expression && this.script(expression, style);
      if (!block || block.width === 0) return undefined;
      const mayBeSmall = forms && allowsSmall && heightOf(block) === 1 && block.width <= longestSmallScript;
      const small = mayBeSmall ? respell(block, forms) : undefined;
      return { block: small ?? block, small: small !== undefined };
    };
    const below = script(lower, this.unicode ? subscripts : undefined);
    const above = script(upper, this.unicode ? superscripts : asciiSuperscripts);
    const block = scripted(piece.block, piece.tall ?? false, below, above);
    const keepsRole = isOperator || piece.right === "function" || isInfix(piece.right);
    const right = piece.block.width === 0 ? "close-set" : keepsRole ? piece.right : piece.tall ? "closing" : "letter";
    return { block, left: piece.left, right, glued: piece.glued, ending: above ? "script" : undefined };
  }

  private limits({ base, lower, upper }: Scripts, style: Style): Piece {
    const piece = this.base(base, style);
    const block = stack(upper && this.script(upper, style), piece.block, lower && this.script(lower, style));
    const role = piece.right === "function" ? "operator" : piece.right;
    return { ...edged(block, role === "operator" || isInfix(role) ? role : "inner"), tall: true };
  }

  private accent({ base, name }: Accent, style: Style): Piece {
    const piece = this.whole(base, style);
    const [atom, ...others] = itemsOf(base);
    if (this.combining && atom?.kind === "atom" && others.length === 0 && piece.block.width === 1) {
      this.combined = true;
      return { ...piece, block: this.text(atomSource(atom.text + accents[name], atom.font)) };
    }
    const mark = this.charged(stroke(accentStroke(name, piece.block.width, this.unicode)));
    const isUnder = name === "under" || name === "utilde";
    const block = isUnder ? stack(undefined, piece.block, mark) : stack(mark, piece.block, undefined);
    // Two bars side by side would read as one.
    const right = name === "bar" && piece.right === "letter" && piece.block.width > 1 ? "open-ended" : piece.right;
    return { ...piece, block, right };
  }

  private fence({ left, body, right }: Fence, style: Style): Piece {
    const piece = this.whole(body, style);
    const isMatrix = itemsOf(body).some(({ kind }) => kind === "matrix");
    return this.bracketed(left, piece.block, right, isMatrix);
  }

  private bracketed(leftWord: string, body: Block, rightWord: string, isMatrix: boolean): Piece {
    const tall = heightOf(body) > 1;
    const bracket = (word: string, side: 0 | 1): Block => {
      const text = bracketText(word, side, true);
      const rows = tall && tallBracket(escapedCharacter(text) ?? text, heightOf(body), body.above, this.unicode);
      if (rows) return this.charged(upright(rows, body.above));
      return this.text(atomSource(bracketText(word, side, this.unicode), ""));
    };
    const [left, right] = [bracket(leftWord, 0), bracket(rightWord, 1)];
    const isCases = isMatrix && (left.width === 0 || right.width === 0);
    const block = fenced(left, body, right, tall && (isCases || !this.unicode));
    return { block, left: left.width > 0 ? "opening" : "inner", right: right.width > 0 ? "closing" : "inner", tall };
  }
}

/** The items of a row. Scripts belong to the last symbol of a word, so the others are items of their own. */
function separate(expression: Expression): Item[] {
  return itemsOf(expression).flatMap((item): Item | Item[] => {
    if (item.kind !== "scripts" || item.grouped || item.base.kind !== "row") return item;
    const before = itemsOf(item.base);
    const base = before.pop();
    return base ? [...before, { ...item, base }] : item;
  });
}

function edged(block: Block, role: Role): Piece {
  return { block, left: role, right: role };
}

/** Quoted text that starts with a comma or the like is not a word on that side. */
function quotedEdges(atom: Atom): Edges {
  const edges = edgesOf(atom);
  return atom.form === "quoted" && /^[,;]/.test(atom.text) ? { ...edges, left: "punctuation" } : edges;
}

function isIntegral(item: Item): boolean {
  return item.kind === "atom" && (escapedCharacter(item.text) ?? item.text) === "∫";
}

/** To the rules of the one-line form this adds space where strokes would meet. */
function areApart(before: Piece, after: Piece, tight: boolean): boolean {
  if (before.right === "opening" || after.left === "closing") return false;
  if (before.right === "inner" && before.ending === "bar") return true;
  if (after.left === "inner" && after.ending === "bar") return true;
  const isInfixed = isInfix(before.right) || isInfix(after.left) || before.right === "sign";
  if (!isInfixed && (before.tall || after.tall) && after.left !== "punctuation") return true;
  return needsSpace(before, after, tight);
}
