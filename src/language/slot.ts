/** A name that one of our packages uses. Its number finds its meaning in a document faster than its spelling can. */
export interface Slot {
  readonly name: string;
  readonly index: number;
}

/** Only our packages add to this, so it does not grow with the documents. */
const slots = new Map<string, Slot>();

export function slotOf(name: string): Slot {
  let slot = slots.get(name);
  if (!slot) {
    slot = { name, index: slots.size };
    slots.set(name, slot);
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
