// How messages and fixes spell escapes.
import { type Cure, excerpt, literal } from "./fault.ts";

export const writeBackslash = "write \\e for a backslash";

/** An escape with a name, as it is usually typed. */
export function spelled(sequence: string, name: string): string {
  return (
    sequence + (name.length === 1 && sequence !== "\\" ? name : name.length === 2 ? `(${name}` : `[${excerpt(name)}]`)
  );
}

/** Finds an escape with a name on a line, in any of its forms. */
export function useOf(sequence: string, name: string): RegExp {
  const opener = sequence === "\\" ? "(?:[([]|C.)" : name.length === 1 ? "[-+]?\\[?" : "[-+]?[([]";
  return new RegExp(literal(sequence) + opener + literal(name));
}

/** Gives an escape another name. */
export function renamed(sequence: string, name: string, meant: string, each: Cure["each"]): Cure | undefined {
  if (/[^!-~]|[\\\]]/.test(meant) || meant.length > 40) return undefined;
  return { from: [spelled(sequence, name), `${sequence}[${name}]`], to: spelled(sequence, meant), each };
}
