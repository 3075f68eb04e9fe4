// Checks fragments inside a sound document of each kind.
import { Draft } from "../../src/check/draft.ts";
import { check } from "../../src/index.ts";

export const heads = {
  man: "'\\\" t\n.TH FROB 1\n.SH NAME\nfrob \\- turn a knob\n.SH DESCRIPTION\nThe text goes on to\n",
  mdoc: "'\\\" t\n.Dd May 1, 2020\n.Dt FROB 1\n.Os\n.Sh NAME\n.Nm frob\n.Nd turn a knob\n.Sh DESCRIPTION\nThe text goes on to\n",
  ms: ".TL\nKnobs\n.PP\nThe text goes on to\n",
  me: ".sh 1 Knobs\n.pp\nThe text goes on to\n",
  mm: ".H 1 Knobs\n.P\nThe text goes on to\n",
  none: "",
};
export const packages = ["man", "mdoc", "ms"];

/** The findings, with lines counted from the start of the fragment. */
export function findings(kind, fragment, options = {}) {
  const skipped = heads[kind].split("\n").length - 1;
  return check(`${heads[kind]}${fragment}\nand ends.\n`, options).map((finding) => ({
    ...finding,
    line: finding.file === (options.file ?? "<input>") ? finding.line - skipped : finding.line,
  }));
}

/** The fragment with every fix made, as `--fix` makes them. */
export function fixed(kind, fragment, options = {}) {
  const draft = new Draft(Buffer.from(`${heads[kind]}${fragment}\nand ends.\n`), {});
  const fixes = check(draft.bytes, options).flatMap(({ fix }) => (fix ? [fix.edits] : []));
  if (!draft.apply(fixes)) throw new Error("the fixes cannot be made");
  return Buffer.from(draft.bytes).toString().slice(heads[kind].length, -"\nand ends.\n".length);
}

/** The findings as "LINE:COLUMN RULE", joined by commas. */
export function found(kind, fragment, options) {
  return findings(kind, fragment, options)
    .map(({ line, column, rule }) => `${line}:${column} ${rule}`)
    .join(", ");
}
