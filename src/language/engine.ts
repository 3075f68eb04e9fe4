import type { Position } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rules.ts";
import type { Layout } from "../line/layout.ts";
import type { Node } from "../page/material.ts";
import type { Announcement } from "../tree/roles.ts";
import type { Instruction } from "./operations.ts";
import type { Typesetter } from "./typesetter.ts";

/**
 * A macro written in TypeScript. Its arguments are split, unquoted and read in copy mode, as any
 * macro's are. The instructions that it returns are carried out next, as the macro's body.
 */
export type NativeMacro = (args: string[]) => readonly Instruction[];

/** The part of the formatter that a package written in TypeScript, or a preprocessor's model, may use. */
export interface Engine {
  readonly device: "utf8" | "ascii" | "latin1";
  readonly layout: Layout;
  /** Defines an ordinary name: a document can redefine, rename or remove it. */
  define(name: string, macro: NativeMacro): void;
  /** A number register's value, built-in ones included; undefined when there is none. */
  register(name: string): number | undefined;
  setRegister(name: string, value: number): void;
  /** The text of a string or roff macro; undefined when there is none. */
  string(name: string): string | undefined;
  setString(name: string, text: string): void;
  /** The width of roff text, or of instructions within a line, in basic units, as `\w` measures it. */
  width(text: string | readonly Instruction[]): number;
  /** Formats roff text by itself, in the current font. Changes of font end with it. */
  format(text: string): { readonly nodes: readonly Node[]; readonly width: number };
  /** The characters that roff text shows. */
  plainText(text: string): string;
  /** The line length less the indent, in basic units. */
  room(): number;
  /**
   * Breaks, then prints each row of nodes as an unfilled line. Traps spring between the lines, which are read next
   * like a macro's: of two calls, the later is printed first.
   */
  print(rows: readonly (readonly Node[])[]): void;
  /** Marks the top or foot of a picture, which the document's own motions upwards may not bring text into. */
  fence(side: "top" | "foot"): void;
  /** Adds nodes to the running text, as one input line. */
  put(nodes: readonly Node[]): void;
  /** Takes the passages that come next in the input, which start at these lines, and has `layout` set them at once. */
  typeset(lines: readonly number[], layout: (setter: Typesetter) => void): void;
  /** Whether anything listens to announcements. A check does, though its layout is that of pages. */
  wantsRoles(): boolean;
  /** Says what stands here. It does nothing unless the tree is wanted. */
  announce(announcement: Announcement): void;
  /** Charges work to the limits. Throws when one is passed. */
  spend(steps: number): void;
  /** The value of a numeric expression in basic units; undefined when the text is not one. */
  evaluate(expression: string, defaultUnit: string): number | undefined;
  /** The line of the user's document that is being read. */
  position(): Position;
  report(rule: Rule, message: string, at?: Position): void;
}
