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

/** What the slots mean in one document, as far as that has been looked up. */
export class SlotCache<Meaning> {
  private readonly meanings: (Meaning | undefined)[] = new Array(slots.size).fill(undefined);

  get({ index }: Slot): Meaning | undefined {
    return index < this.meanings.length ? this.meanings[index] : undefined;
  }

  set<Found extends Meaning | undefined>({ index }: Slot, meaning: Found): Found {
    while (this.meanings.length <= index) this.meanings.push(undefined);
    this.meanings[index] = meaning;
    return meaning;
  }

  forget(name: string): void {
    const slot = slots.get(name);
    if (slot) this.set(slot, undefined);
  }
}
