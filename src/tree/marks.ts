// Tells bullets and numbers from terms.

/** A character that serves as a bullet, though it may also be a term. */
export function isBullet(text: string): boolean {
  return isSureBullet(text) || /^[-*+o–—]$/.test(text);
}

export function isSureBullet(text: string): boolean {
  return /^[•·∙◦○●□▪‣⋅]$/.test(text);
}

/** The number in `1.`, `1)` or `(1)`. A bare number is a term, such as an exit status. */
export function numberOf(text: string): number | undefined {
  const found = /^(?:(\d{1,6})[.)]|\((\d{1,6})\))$/.exec(text);
  return found ? Number(found[1] ?? found[2]) : undefined;
}
