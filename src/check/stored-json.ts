// Reads the JSON of a settings file or a baseline as people save it, and names the line of a mistake.
import {
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser/lib/esm/main.js";
import { excerpt } from "../diagnostics/fault.ts";
import { countLines } from "../input/decode-lines.ts";

/** The message starts with the file and line. */
export class StoredError extends Error {}

export class StoredJson {
  /** Undefined for a file with nothing in it. */
  readonly value: unknown;
  private readonly root: Node | undefined;

  /** Comments and trailing commas are allowed. */
  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {
    const errors: ParseError[] = [];
    this.root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) throw this.errorAt(errors[0].offset, `this is not JSON: ${this.cause(errors[0])}`);
    this.refuseRepeats(this.root);
    this.value = this.root && getNodeValue(this.root);
  }

  error(path: JSONPath, message: string): StoredError {
    const node = this.root && findNodeAtLocation(this.root, path);
    return this.errorAt((node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0, message);
  }

  private errorAt(offset: number, message: string): StoredError {
    return new StoredError(`${this.name}:${countLines(this.text.slice(0, offset)) + 1}: ${message}`);
  }

  private cause({ error, offset }: ParseError): string {
    const rest = this.text.slice(offset, offset + 100).split("\n")[0];
    if (/^(?:<{7}|={7}|>{7})/.test(rest)) return "a merge has left a conflict here";
    if (/^['‘’“”„]/.test(rest)) return `write " in place of ${rest[0]}`;
    if (/^[^\S ]/.test(rest)) return "write a plain space in place of the special one here";
    const words = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    return `${words} ${rest === "" ? "at the end" : `at ${excerpt(rest)}`}`;
  }

  /** The second of two equal keys would hide the first. */
  private refuseRepeats(node: Node | undefined): void {
    const keys = new Set<string>();
    for (const child of node?.children ?? []) {
      const key = child.type === "property" ? child.children?.[0].value : undefined;
      if (keys.has(key)) throw this.errorAt(child.offset, `the key "${excerpt(key)}" is given twice; keep one`);
      if (key !== undefined) keys.add(key);
      this.refuseRepeats(child);
    }
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
