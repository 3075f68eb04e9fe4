import { Code } from "../input/codes.ts";

/** A name that one of our packages uses, or a short one. Its number finds its meaning in a document faster than its spelling can. */
export interface Slot {
  readonly name: string;
  readonly index: number;
  /** The names that add a small number to this one, once they have been used. */
  numbered: Slot[] | undefined;
}

/** Documents add only names of one or two ASCII characters, so this does not grow with them. */
const slots = new Map<string, Slot>();
/** Those names, by their codes. */
const shortSlots = new Map<number, Slot>();
const mostNumbered = 16;

export function slotOf(name: string): Slot {
  let slot = slots.get(name);
  if (!slot) {
    slot = { name, index: slots.size, numbered: undefined };
    slots.set(name, slot);
  }
  return slot;
}

export function numberedSlot(stem: Slot, number: number): Slot | undefined {
  if (number < 0 || number >= mostNumbered) return undefined;
  stem.numbered ??= new Array(mostNumbered);
  stem.numbered[number] ??= slotOf(stem.name + number);
  return stem.numbered[number];
}

function isPlain(code: number): boolean {
  return code > Code.Space && code < 127 && code !== Code.Backslash;
}

/** The name at an offset, if it is one or two plain characters with a space or a newline after them. */
export function shortSlotAt(text: string, offset: number): Slot | undefined {
  if (offset + 2 >= text.length) return undefined;
  const first = text.charCodeAt(offset);
  const second = text.charCodeAt(offset + 1);
  const length = isPlain(second) ? 2 : 1;
  const after = text.charCodeAt(offset + length);
  if (!isPlain(first) || (after !== Code.Space && after !== Code.Newline)) return undefined;
  const key = length === 1 ? first : first * 128 + second;
  let slot = shortSlots.get(key);
  if (!slot) {
    slot = slotOf(text.slice(offset, offset + length));
    shortSlots.set(key, slot);
  }
  return slot;
}

/** What the slots mean in one document, by index, as far as that has been looked up. */
export type Meanings<Meaning> = (Meaning | undefined)[];

export function noMeanings<Meaning>(): Meanings<Meaning> {
  // With room for what a package adds as it loads, since reading past the end of an array is slow.
  return new Array(Math.max(slots.size, 256)).fill(undefined);
}

export function remember<Meaning>(meanings: Meanings<Meaning>, { index }: Slot, meaning: Meaning): Meaning {
  while (meanings.length <= index) meanings.push(undefined);
  meanings[index] = meaning;
  return meaning;
}

export function forget(meanings: Meanings<unknown>, name: string): void {
  const slot = slots.get(name);
  if (slot && slot.index < meanings.length) meanings[slot.index] = undefined;
}
