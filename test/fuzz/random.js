/** Choices that depend only on a seed and a case's number, so that any case can be made again. */
export class Random {
  constructor(seed, index) {
    this.state = Math.imul(seed, 0x2545f491) ^ Math.imul(index + 1, 0x85ebca6b);
  }

  /** A whole number from 0 up to, but not including, the bound. */
  below(bound) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % bound;
  }

  oneIn(odds) {
    return this.below(odds) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }
}
