// Tells from a document's macro calls which package it was written for.

export type Package = "man" | "mdoc" | "ms" | "me" | "mm";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const ownMacros: readonly (readonly [Package, ReadonlySet<string>])[] = [
  ["mdoc", words("Dd Dt Os Sh Ss Nm Nd Pp Bl Bd Fl Ar Op Xr")],
  ["man", words("SS TP TQ HP BR RB IR RI IB SY EX UR MT")],
  ["ms", words("TL AU AI AB NH QP XP DS KS KF FS RP ND DA 1C 2C MC B1 XS OH EH OF EF TM IM MF UX")],
  ["me", words("pp lp ip np sh uh (l (q (b (z (f (c (x he fo eh oh tp +c ++")],
  ["mm", words("H HU AL BL DL VL BVL ML RL LI LE PH PF AF AS SK SA LT WA IA COVER")],
];

/** The macros that both man and ms have. */
const sharedMacros = words("SH LP PP IP RS B I BI SM");

/** The macros of man or ms that mm has too. A document that begins with these is mm if one of mm's own comes next. */
const alsoInMm = words("TL AU DS FS RP ND 1C 2C MC B1 OH EH OF EF TM RS B I BI SM BR RB IR RI IB MT");

/** RFCs and drafts call no macro of ms. They only set its running titles, and leave the page traps to it. */
function setsRunningTitles(head: string): boolean {
  const titles = head.match(/^\.ds +[LCR][HF]\b/gm) ?? [];
  return titles.length > 1 && !/^[.'][ \t]*wh[ \t]+0/m.test(head);
}

/** Whether a package is for papers, not manual pages. */
export function isPaper(name: string | undefined): name is "ms" | "me" | "mm" {
  return name === "ms" || name === "me" || name === "mm";
}

/** The package that has a macro; `likely` decides for one that man and ms share. */
export function packageOfMacro(name: string, likely: Package): Package | undefined {
  if (sharedMacros.has(name)) return likely === "mdoc" ? undefined : likely;
  const owner = ownMacros.find(([, names]) => names.has(name))?.[0];
  return isPaper(owner) && likely !== "ms" ? undefined : owner;
}

export interface Detected {
  readonly wanted: Package | undefined;
  /** The text has `.TH` or `.Dd`. */
  readonly titled: boolean;
  /** No other file can have defined the macros, so the package may be read before the document. */
  readonly certain: boolean;
}

/** A package is overruled by one that has at least so many calls, and so many times as many. */
const landslide = 6;

/** Looks at the start of a document. The first telling macro decides, unless it proves to be a stray. */
export function detectPackage(head: string): Detected {
  if (/^[.'][ \t]*(?:TH[ \t]+(?!N\s*$)[^\s\\]|TH[ \t]+\\[^"]|Dd\b)/m.test(head))
    return { wanted: undefined, titled: true, certain: false };
  const first = firstEvidence(head);
  if (!first.wanted) return first;
  const calls = callsByPackage(head);
  const least = landslide * Math.max(calls.get(first.wanted) ?? 0, 1);
  const [winner] = [...calls].find(([name, count]) => isPaper(name) && count >= least) ?? [first.wanted];
  return { ...first, wanted: winner };
}

/** How often each package's macros are called. One that two packages have counts for both. */
function callsByPackage(head: string): Map<Package, number> {
  const defined = new Set(Array.from(head.matchAll(/^[.'][ \t]*(?:de1?|als)[ \t]*([^\s\\]+)/gm), ([, name]) => name));
  const calls = new Map<Package, number>();
  const tally = new Map<string, number>();
  for (const call of head.match(/^\.[^\s\\]+/gm) ?? []) tally.set(call, (tally.get(call) ?? 0) + 1);
  for (const [call, times] of tally) {
    const name = call.slice(1);
    if (defined.has(name)) continue;
    const count = (owner: Package | undefined): unknown => owner && calls.set(owner, (calls.get(owner) ?? 0) + times);
    count(packageOfMacro(name, "ms"));
    if (sharedMacros.has(name)) count("man");
    if (alsoInMm.has(name) || name === "P") count("mm");
    // Papers in me borrow the font macros of ms.
    if (name === "B" || name === "I") count("me");
  }
  return calls;
}

/** Macros that the document defines are no evidence. */
function firstEvidence(head: string): Detected {
  const defined = new Set<string>();
  let wanted: Package | undefined;
  /** The answer, unless the document proves to be mm. */
  let unlessMm: Detected | undefined;
  let paragraphs = false;
  let certain = true;
  let defining = false;
  for (const [, name, argument] of head.matchAll(/^[.'][ \t]*([^\s\\]+)(?:[ \t]+([^\s\\]+))?/gm)) {
    if (name === ".") defining = false;
    else if (/^(?:de1?|als|am|ig)$/.test(name)) {
      defined.add(argument);
      defining = name !== "als";
    } else if (/^(?:di|da|boxa?|ds)$/.test(name)) defined.add(argument);
    else if (/^de[A-Z]/.test(name)) defined.add(name.slice(2));
    else if (name === "so" || name === "mso") {
      if (unlessMm) return unlessMm;
      certain &&= wanted !== undefined;
    } else if (!defining && !defined.has(name)) {
      // In ms, the text of a heading is on the next line.
      const owner = name === "SH" && argument && !/^\d/.test(argument) ? "man" : packageOfMacro(name, "ms");
      // An item follows the start of its list, and www has .LI too.
      if (name === "LI") continue;
      // In man, .MT takes an address.
      const memorandum = name === "MT" && (unlessMm?.wanted === "ms" || /^\d$/.test(argument ?? ""));
      if (owner === "mm" || memorandum) return { wanted: "mm", titled: false, certain };
      paragraphs ||= name === "P";
      if (owner === "man" || (owner && !sharedMacros.has(name))) unlessMm ??= { wanted: owner, titled: false, certain };
      if (unlessMm && owner && !alsoInMm.has(name)) return unlessMm;
      wanted ??= owner;
    }
  }
  // ms has no .P.
  if (unlessMm) return paragraphs && unlessMm.wanted === "ms" ? { ...unlessMm, wanted: "mm" } : unlessMm;
  return { wanted: wanted ?? (setsRunningTitles(head) ? "ms" : undefined), titled: false, certain };
}
