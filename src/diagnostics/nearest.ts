/** The known name that `word` is most likely a slip for, or undefined when none is near. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let least = word.length < 2 ? 1 : word.length < 6 ? 2 : 3;
  for (const name of known) {
    if (name === word || Math.abs(name.length - word.length) >= least) continue;
    const edits = distance(lower, name.toLowerCase());
    if (edits < least) {
      best = name;
      least = edits;
    }
  }
  return best;
}

/** Whether `meant`, the nearest name to `word`, is beyond doubt. Short names are all near one another. */
export function isLone(word: string, meant: string, known: readonly string[]): boolean {
  const rivals = known.filter((each) => each !== meant);
  const lower = word.toLowerCase();
  if (meant.toLowerCase() === lower) return !rivals.some((each) => each.toLowerCase() === lower);
  if (word.replace(/\d/g, "") === meant.replace(/\d/g, "")) return false;
  return word.replace(/(.)\1$/, "$1") === meant || (meant.length > 2 && nearest(word, rivals) === undefined);
}

/** Counts the letters added, dropped, changed or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, swapped ? rows[i - 2][j - 2] + 1 : Infinity);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
