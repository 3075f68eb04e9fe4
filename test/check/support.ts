// Checks fragments inside a sound document of each kind.
import { check } from "../../src/index.ts";

export const heads = {
  man: "'\\\" t\n.TH FROB 1\n.SH NAME\nfrob \\- turn a knob\n.SH DESCRIPTION\nThe text goes on to\n",
  mdoc: "'\\\" t\n.Dd May 1, 2020\n.Dt FROB 1\n.Os\n.Sh NAME\n.Nm frob\n.Nd turn a knob\n.Sh DESCRIPTION\nThe text goes on to\n",
  ms: ".TL\nKnobs\n.PP\nThe text goes on to\n",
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

/** The findings as "LINE:COLUMN RULE", joined by commas. */
export function found(kind, fragment, options) {
  return findings(kind, fragment, options)
    .map(({ line, column, rule }) => `${line}:${column} ${rule}`)
    .join(", ");
}
