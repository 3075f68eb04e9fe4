import type { Budget } from "../diagnostics/budget.ts";
import { Macro } from "../input/macro.ts";
import type { Arguments } from "./arguments.ts";
import type { NativeMacro } from "./extension.ts";
import type { Roff } from "./roff.ts";
import { type Slot, SlotCache } from "./slot.ts";

/** A request reads what arguments it wants; the rest of its line is skipped afterwards. */
export type Request = (roff: Roff, args: Arguments) => void;
export type Requests = Readonly<Record<string, Request>>;

export interface Native {
  readonly run: NativeMacro;
}

export type Definition = Macro | Request | Native;

/** What a name weighs against the memory limit, beside what it names. */
export const nameSize = 64;

/** Requests, macros, strings and diversions, which share one name space. */
export class Names {
  private readonly table: Map<string, Definition>;
  private readonly slots = new SlotCache<Definition>();

  constructor(
    requests: ReadonlyMap<string, Request>,
    private readonly budget: Budget,
  ) {
    this.table = new Map(requests);
  }

  get(name: string): Definition | undefined {
    return this.table.get(name);
  }

  at(slot: Slot): Definition | undefined {
    return this.slots.get(slot) ?? this.slots.set(slot, this.table.get(slot.name));
  }

  macro(name: string): Macro | undefined {
    const definition = this.table.get(name);
    return definition instanceof Macro ? definition : undefined;
  }

  /** Whether the name has been given a meaning, not merely been used. */
  defined(name: string): boolean {
    return this.table.has(name) && !this.macro(name)?.placeholder;
  }

  entries(): Iterable<[string, Definition]> {
    return this.table.entries();
  }

  /** Gives a definition one more name. */
  bind(name: string, definition: Definition): void {
    if (definition instanceof Macro && definition.names++ === 0) this.budget.hold(definition.size);
    this.remove(name);
    this.table.set(name, definition);
    this.budget.hold(nameSize + name.length);
  }

  remove(name: string): void {
    const definition = this.table.get(name);
    if (!definition) return;
    this.table.delete(name);
    this.slots.forget(name);
    this.budget.hold(-nameSize - name.length);
    if (definition instanceof Macro && --definition.names === 0) this.budget.hold(-definition.size);
  }

  /** Defines or appends. An existing macro changes in place, under all its names. */
  store(name: string, contents: Macro, append = false): void {
    const macro = this.macro(name);
    if (!macro) {
      this.bind(name, contents);
      return;
    }
    this.budget.hold(contents.size - (append ? 0 : macro.size));
    if (append) macro.append(contents);
    else macro.replace(contents);
  }

  /** Using an undefined name defines it as empty, which `.if d` can see. */
  reserve(name: string): void {
    if (this.table.has(name)) return;
    const macro = new Macro("");
    macro.placeholder = true;
    this.bind(name, macro);
  }
}
