import type { Budget } from "../diagnostics/budget.ts";
import { privateName } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import type { Call } from "../input/source.ts";
import { forget, noMeanings, remember, type Slot } from "./slot.ts";

/** Here a request is only told from a macro; formatter.ts says how it is called. */
type Handler = (...args: never[]) => void;

/** A macro written in TypeScript. */
export interface Native {
  run(call: Call): void;
}

export type Definition<Request extends Handler = Handler> = Macro | Request | Native;

/** What a name weighs against the memory limit, beside what it names. */
export const nameSize = 64;

/** Requests, macros, strings and diversions, which share one name space. */
export class Names<Request extends Handler = Handler> {
  /** What the document has made of the names; null hides a request. */
  private readonly table = new Map<string, Definition<Request> | null>();
  private readonly slots = noMeanings<Definition<Request>>();

  constructor(
    readonly requests: ReadonlyMap<string, Request>,
    private readonly budget: Budget,
  ) {}

  get(name: string): Definition<Request> | undefined {
    const definition = this.table.get(name);
    return definition === undefined ? this.requests.get(name) : (definition ?? undefined);
  }

  at(slot: Slot): Definition<Request> | undefined {
    return this.slots[slot.index] ?? remember(this.slots, slot, this.get(slot.name));
  }

  macro(name: string): Macro | undefined {
    const definition = this.table.get(name);
    return definition instanceof Macro ? definition : undefined;
  }

  /** Whether the name has been given a meaning, not merely been used. */
  defined(name: string): boolean {
    const definition = this.get(name);
    return definition !== undefined && !(definition instanceof Macro && definition.placeholder);
  }

  *entries(): Iterable<[string, Definition<Request>]> {
    for (const entry of this.requests) if (!this.table.has(entry[0])) yield entry;
    for (const [name, definition] of this.table) if (definition) yield [name, definition];
  }

  /** Gives a definition one more name. `replaces` is false when the name is known to be free. */
  bind(name: string, definition: Definition<Request>, replaces = true): void {
    if (definition instanceof Macro && definition.names++ === 0) this.budget.hold(definition.size);
    if (replaces) this.remove(name);
    this.table.set(name, definition);
    this.budget.hold(nameSize + name.length);
  }

  remove(name: string): void {
    const definition = this.get(name);
    if (!definition) return;
    if (this.requests.has(name)) this.table.set(name, null);
    else this.table.delete(name);
    forget(this.slots, name);
    this.budget.hold(-nameSize - name.length);
    if (definition instanceof Macro && --definition.names === 0) this.budget.hold(0 - definition.size);
  }

  /** Defines or appends. An existing macro changes in place, under all its names. */
  store(name: string, contents: Macro, append = false): void {
    const native = this.get(name);
    if (append && typeof native === "object" && !(native instanceof Macro)) {
      // A macro written in TypeScript keeps working under a private name, which the new macro calls first.
      const alias = privateName(`ts:native-${name}-${this.table.size}`);
      this.bind(alias, native);
      this.bind(name, new Macro(`.${alias} \\$@\n`, undefined, true));
    }
    const macro = native === undefined || native instanceof Macro ? native : this.macro(name);
    if (!macro) {
      this.bind(name, contents, native !== undefined);
      return;
    }
    if (append) this.budget.spend(contents.nodes ? 200 : 20);
    this.budget.hold(contents.size - (append ? 0 : macro.size));
    if (append) macro.append(contents);
    else macro.replace(contents);
  }

  /** Using an undefined name defines it as empty, which `.if d` can see. */
  reserve(name: string): void {
    if (this.get(name)) return;
    const macro = new Macro("");
    macro.placeholder = true;
    this.bind(name, macro);
  }
}
