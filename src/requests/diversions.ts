import { locate } from "../input/locate.ts";
import { Macro } from "../input/macro.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import { Line } from "../line/line.ts";
import type { Diversion } from "../page/diversion.ts";
import { blank, Gap, Kind, type Node } from "../page/material.ts";

type Parts = View<"budget" | "diverting" | "env" | "filler" | "input" | "names" | "output" | "registers">;

/** What an open diversion weighs against the memory limit. */
const openSize = 256;

/** Input, and nodes among it, as something that can be called. */
export function toMacro(material: readonly (Node | string)[], modern: boolean): Macro {
  const nodes: Node[] = [];
  let text = "";
  let marked = 0;
  for (let index = 0; index < material.length; index++) {
    const item = material[index];
    if (typeof item !== "string") nodes.push(item);
    else {
      text += "\0".repeat(nodes.length - marked) + item;
      marked = nodes.length;
    }
  }
  return new Macro(text + "\0".repeat(nodes.length - marked), nodes, modern);
}

export function beginDiversion(roff: Parts, name: string, opened: Parts["diverting"][number]): Diversion {
  roff.budget.hold(openSize);
  roff.diverting.push(opened);
  return roff.output.divert(name);
}

/** Ends the innermost diversion, and stores it under its name unless the caller keeps its material. */
export function endDiversion(roff: Parts, store = true): void {
  const { output, registers, filler } = roff;
  const diversion = output.diversions.at(-1);
  const opened = roff.diverting.pop();
  if (!diversion || !opened) return;
  output.undivert();
  roff.budget.hold(-openSize);
  if (opened.line) {
    filler.env.line = opened.line;
    filler.switchTo(filler.env);
  }
  if (store) roff.names.store(diversion.name, toMacro(diversion.material, opened.modern), opened.append);
  registers.set("dn", diversion.position);
  registers.set("dl", diversion.width);
}

/** A box sets the partly filled line aside, where a plain diversion takes it in. */
function divert(append: boolean, box: boolean): Request<Parts> {
  return (roff, args) => {
    const { env, filler, input } = roff;
    const { modern, user } = input.top;
    const name = args.name();
    if (!box || !name) filler.setter.flush(env.line, env);
    if (!name) {
      endDiversion(roff);
      return;
    }
    beginDiversion(roff, name, {
      append,
      modern,
      line: box ? env.line : undefined,
      at: user ? locate(input) : undefined,
    });
    if (!box) return;
    env.line = new Line();
    env.temporaryIndent = undefined;
    filler.switchTo(env);
  };
}

/** A request that rewrites each node of a diversion. */
function rewriting(rewrite: (node: Node) => Node | string): Request<Parts> {
  return ({ names, budget }, args) => {
    const name = args.name() ?? "";
    const { text, nodes, modern } = names.macro(name) ?? new Macro("");
    if (!nodes) return;
    budget.spend(text.length + 8 * nodes.length);
    const material = text.split("\0").flatMap((input, index) => {
      const node = nodes[index];
      return node && node.kind !== Kind.LineSpacing ? [input, rewrite(node)] : [input];
    });
    names.store(name, toMacro(material, modern));
  };
}

function isTab({ kind, flags }: Node): boolean {
  return kind === Kind.Motion && (flags & Gap.Tab) !== 0;
}

function isTypedSpace({ kind, text }: Node): boolean {
  return kind === Kind.Space && text !== "";
}

/** Diversions. */
export const diversions: Requests<Parts> = {
  di: divert(false, false),
  da: divert(true, false),
  box: divert(false, true),
  boxa: divert(true, true),

  /** Lets the spaces and tabs of a diversion be set anew when it is read. */
  unformat: rewriting((node) => {
    if (node.kind === Kind.Tie) return blank(Kind.Tie, node.width, 0, node.text);
    return isTab(node) || isTypedSpace(node)
      ? blank(node.kind, node.width, node.flags | Gap.Unformatted, node.text)
      : node;
  }),

  /** Turns a diversion back into input, as far as that can be done. */
  asciify: rewriting((node) => {
    if (node.kind === Kind.Run || isTypedSpace(node)) return node.text;
    if (node.kind === Kind.Glyph && node.detail.name.length === 1) return node.detail.name;
    return isTab(node) ? "\t" : node;
  }),
};
