import { nameSize } from "./names.ts";
import { formatNumber } from "./number-format.ts";
import { forget, noMeanings, numberedSlot, remember, type Slot } from "./slot.ts";
import type { State } from "./state.ts";
import { type BuiltIn, builtInRegisters } from "./state-registers.ts";

interface Parts
  extends Pick<State, "budget" | "compatibleMode" | "env" | "filler" | "fonts" | "host" | "input" | "output"> {
  readonly registers: Registers;
}

export class Register {
  value = 0;
  /** The auto-increment. */
  step = 0;
  /** Empty until `af` sets one. */
  format = "";

  constructor(readonly builtIn: BuiltIn | undefined) {}
}

/** The number registers. Those that show the formatter's state are made when first named. */
export class Registers {
  /** `.cp`: within `do`, 1 if it has turned compatibility mode off, else 0. Outside one, -1. */
  suspendedMode = -1;
  private readonly table = new Map<string, Register>();
  private readonly removed = new Set<string>();
  private readonly slots = noMeanings<Register>();

  constructor(private readonly roff: Parts) {}

  find(name: string): Register | undefined {
    const register = this.table.get(name);
    const builtIn = register ? undefined : builtInRegisters.get(name);
    return builtIn && !this.removed.has(name) ? this.bind(name, new Register(builtIn)) : register;
  }

  /** The register of this name, made if need be. */
  get(name: string): Register {
    return this.find(name) ?? this.bind(name, new Register(undefined));
  }

  at(slot: Slot): Register {
    return this.slots[slot.index] ?? remember(this.slots, slot, this.get(slot.name));
  }

  /** The register whose name is the slot's with a number after it. */
  numbered(stem: Slot, number: number): Register {
    const slot = numberedSlot(stem, number);
    return slot ? this.at(slot) : this.get(stem.name + number);
  }

  bind(name: string, register: Register): Register {
    if (this.table.has(name)) forget(this.slots, name);
    else this.roff.budget.hold(nameSize + name.length);
    this.table.set(name, register);
    return register;
  }

  remove(name: string): void {
    forget(this.slots, name);
    if (this.table.delete(name)) this.roff.budget.hold(-nameSize - name.length);
    if (builtInRegisters.has(name)) this.removed.add(name);
  }

  names(): string[] {
    return [...new Set([...this.table.keys(), ...builtInRegisters.keys()])];
  }

  read(register: Register): number {
    return register.builtIn === undefined ? register.value : Number(register.builtIn.read(this.roff)) || 0;
  }

  /** Writing to a read-only register does nothing. */
  write(register: Register, value: number): void {
    if (register.builtIn) register.builtIn.write?.(this.roff, value);
    else register.value = value;
  }

  set(name: string, value: number): void {
    this.write(this.get(name), value);
  }

  /** What `\n` interpolates. */
  text(register: Register): string {
    const value = register.builtIn ? register.builtIn.read(this.roff) : register.value;
    if (typeof value === "string") return value;
    return register.format === "" ? `${+value}` : formatNumber(+value, register.format);
  }
}
