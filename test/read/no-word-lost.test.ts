// The reading layout prints every word that the default layout prints, and keeps within its width.
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support.ts";

const words = fc.constantFrom(
  ..."a of the knob turning hyphenation internationalization well-known \\-\\-option /usr/lib/frob".split(" "),
  "\\fBbold\\fP",
  "two\\ tied",
  ...Array(6).fill("@"),
  `https://example.org/${"segment/".repeat(9)}`,
);
const text = fc.array(words, { minLength: 1, maxLength: 14 }).map((list) => list.join(" "));
const short = fc.array(words, { minLength: 1, maxLength: 2 }).map((list) => list.join(" "));
const number = fc.integer({ min: 1, max: 30 });
const block = (make) => fc.tuple(text, short, number).map(([long, brief, count]) => make(long, brief, count));

const anywhere = [
  (long) => long,
  (long, _, count) => `.in ${count}n\n${long}`,
  (long, _, count) => `.ti ${count}n\n${long}`,
  (long, _, count) => `.ll ${count + 45}n\n${long}`,
  (long, brief) => `.nf\n${long}\n  ${brief}\n.fi`,
  (long) => `.ce\n${long}`,
  (long) => `.ls 2\n${long}\n.ls`,
  (long, brief) => `.TS\nallbox;\nl lw(3i) l.\n${brief}\tT{\n${long}\nT}\t${brief}\n.TE`,
];
const packages = {
  none: ["", [(long) => `.bp\n${long}`, (long, brief) => `.br\n.di x\n${long}\n.br\n.di\n${brief}\n.x`]],
  man: [
    ".TH A 1\n.SH B",
    [
      (long, brief, count) => `.TP ${count}\n${brief}\n${long}`,
      (long, _, count) => `.RS ${count}\n.PP\n${long}\n.RE`,
      (long, brief) => `.SS ${brief}\n.EX\n${long}\n.EE`,
    ],
  ],
  mdoc: [
    ".Dd May 1, 2020\n.Dt A 1\n.Os X\n.Sh B",
    [
      (long, brief, count) => `.Bl -tag -width ${count}n\n.It ${brief}\n${long}\n.El`,
      (long) => `.Bd -literal -offset indent\n${long}\n.Ed`,
    ],
  ],
  ms: [
    ".ds CH\n.LP",
    [
      (long, brief, count) => `.IP "${brief}" ${count}\n${long}`,
      (long, brief) => `.PP\n${brief}\n.FS\n${long}\n.FE`,
      (long) => `.DS\n${long}\n.DE`,
      (long) => `.KF\n.PP\n${long}\n.KE`,
    ],
  ],
  me: [
    ".lp",
    [
      (long, brief) => `.ip "${brief}"\n${long}`,
      (long, brief) => `.pp\n${brief}\n.(f\n${long}\n.)f`,
      (long) => `.(z\n${long}\n.)z`,
      (long) => `.(q\n${long}\n.)q`,
    ],
  ],
  mm: [
    '.PH ""\n.P',
    [
      (long, brief, count) => `.VL ${count}\n.LI "${brief}"\n${long}\n.LE`,
      (long, brief) => `.P\n${brief}\n.FS\n${long}\n.FE`,
      (long) => `.DF\n${long}\n.DE`,
    ],
  ],
};

/** A word may be broken over lines and its parts set beside other columns, so long words are counted by their letters. */
function letterCounts(output) {
  const counts = {};
  for (const letter of output.match(/[a-z]/g) ?? []) counts[letter] = (counts[letter] ?? 0) + 1;
  return counts;
}

test.each(Object.keys(packages))("no word is lost with %s", (macros) => {
  const [start, own] = packages[macros];
  const documents = fc.array(fc.oneof(...[...anywhere, ...own].map(block)), { minLength: 1, maxLength: 8 });
  const property = fc.property(documents, fc.integer({ min: 30, max: 100 }), (blocks, width) => {
    // Each @ becomes a word that occurs once.
    let count = 0;
    const input = [start, ...blocks.map((each) => each.replace(/@/g, () => `W${count++}`))];
    const usual = run(input, { macros, continuous: true }).output;
    const printed = letterCounts(usual);
    const { output } = run(input, { macros, read: true, width });
    // Running titles are shortened to fit, so only what the text holds is asked for.
    const typed = letterCounts(blocks.join("\n").replace(/^\.(?:SS|It|IP|ip|LI) |^\..*|^allbox;\n.*|\\f./gm, ""));
    const shown = letterCounts(output);
    for (const letter of Object.keys(typed)) {
      expect(shown[letter] ?? 0, output).toBeGreaterThanOrEqual(Math.min(printed[letter] ?? 0, typed[letter]));
    }
    expect(output.match(/W\d+/g) ?? [], output).toEqual(expect.arrayContaining(usual.match(/W\d+/g) ?? []));
    expect(output.split("\n").filter((line) => line.length > width)).toEqual([]);
  });
  fc.assert(property, { seed: 1981, numRuns: Number(process.env.RUNS ?? 100) });
});
