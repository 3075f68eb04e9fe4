import type { List } from "./blocks.ts";
import { GUTTER } from "./items.ts";
import type { Line } from "./line.ts";
import { COLUMN, DISPLAY_INDENT, type Page } from "./page.ts";

/** The names that stand for a width in `-width` and `-offset`, by that width in columns. */
const NAMED_WIDTHS: readonly (readonly [number, string])[] = [
  [0, "Ac Ap At Bc Bl Bx Dc Dx Ec El Ex Fc Fx Ns Nx Oc Ox Pc Qc Rv Sc Ta Ux Xc Xo"],
  [6, "Ds Lk Me Ms Mt Os Sy"],
  [8, "Bf Bk Bt D1 Dl Dt Ef Ek Ft It Lp Nd Pp Sh Sm Ss St Ud Vt"],
  [10, "Cm Em Fl Ic Nm Oo Tn Xr"],
  [11, "Lb"],
  [12, "Ad An Ao Aq Ar Bo Bq Cd Do Dq Dv En Eo Eq Es Fa Fd Fr In No Pf Po Pq Qo Qq So Sq Va"],
  [14, "Op"],
  [15, "Ev"],
  [16, "Fn Fo Li Ql Sx"],
  [17, "Er"],
  [32, "Pa"],
];

/** The length that an option's value stands for: a scaled number, a macro's name, or text as wide. */
export function lengthOf(page: Page, value: string): number {
  const scaled = /^\d$|[icpPmMnv] *$/.test(value) ? page.roff.evaluate(`(${value})`, "u") : undefined;
  if (scaled !== undefined) return scaled;
  const named = /^\w\w$/.test(value) ? NAMED_WIDTHS.find(([, names]) => names.includes(value)) : undefined;
  return named ? named[0] * COLUMN : page.roff.width(value);
}

/** The width of what a sample such as `.Fl o Ar file` prints; undefined when the text is no macro line. */
export function sampleWidth(host: Line, sample: string, list: List): number | undefined {
  if (sample[0] !== ".") return undefined;
  const args = (sample.slice(1).match(/"(?:[^"]|"")*"?|(?:\\.|[^ ])+/g) ?? []).map((arg) =>
    arg[0] === '"' ? arg.slice(1).replace(/""?/g, (quotes) => quotes.slice(1)) : arg,
  );
  const macro = host.macros.get(args[0]);
  if (!macro) return undefined;
  const line = host.trial(args[0], args.slice(1));
  if (macro.callable) macro.run(line);
  line.run();
  const width = host.page.roff.width(line.out.unfinished);
  if (args[0] === "D1" || args[0] === "Dl") return DISPLAY_INDENT + width;
  // An item whose head fits reaches as far as its body.
  const room = args[0] === "It" ? list.kind.width : undefined;
  return room !== undefined && width <= list.width ? list.width + GUTTER : width;
}
