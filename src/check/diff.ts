// Writes a unified diff. Which lines are kept is known, so nothing is searched for and the time is linear.

/** Lines with their ends. */
export type Version = readonly string[];

interface Step {
  readonly mark: " " | "-" | "+";
  readonly line: string;
  /** The lines of each version that come before it. */
  readonly before: number;
  readonly after: number;
}

const context = 3;

function stepsOf(old: Version, mended: Version, origins: readonly (number | undefined)[]): Step[] {
  const steps: Step[] = [];
  let [before, after] = [0, 0];
  for (let row = 0; row <= mended.length; row++) {
    const origin = row < mended.length ? origins[row] : old.length;
    if (origin === undefined) continue;
    while (before < origin) steps.push({ mark: "-", line: old[before], before: before++, after });
    while (after < row) steps.push({ mark: "+", line: mended[after], before, after: after++ });
    if (row < mended.length) steps.push({ mark: " ", line: mended[row], before: before++, after: after++ });
  }
  return steps;
}

function hunk(steps: readonly Step[]): string {
  const range = (start: number, other: string): string => {
    const count = steps.filter(({ mark }) => mark !== other).length;
    return `${start + Math.min(count, 1)},${count}`;
  };
  const lines = steps.map(
    ({ mark, line }) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"),
  );
  return `@@ -${range(steps[0].before, "+")} +${range(steps[0].after, "-")} @@\n${lines.join("")}`;
}

/** `origins` has, for each line of `mended` that is unchanged, its index in `old`. */
export function unifiedDiff(
  name: string,
  old: Version,
  mended: Version,
  origins: readonly (number | undefined)[],
): string {
  const steps = stepsOf(old, mended, origins);
  const spans: [number, number][] = [];
  for (const [index, { mark }] of steps.entries()) {
    if (mark === " ") continue;
    const last = spans.at(-1);
    if (last && index - context <= last[1]) last[1] = index + context + 1;
    else spans.push([Math.max(index - context, 0), index + context + 1]);
  }
  // A tab tells patch where a name with spaces ends.
  const end = name.includes(" ") ? "\t\n" : "\n";
  return `--- a/${name}${end}+++ b/${name}${end}${spans.map((span) => hunk(steps.slice(...span))).join("")}`;
}
