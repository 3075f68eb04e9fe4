/**
 * AT&T troff read two characters of a name, so old documents glue arguments to it: `.in+4`, `.deXX`.
 * This decides when an undefined long name is read that way.
 */

const numeric = /^(?:[-+|(]*\.?\d[\d.]*[icPmnpuv]?(?![A-Za-z]{2})|[-+|(]*\\+[nw$*])/;
/** A short name that does not read as the end of an English word. */
const shortName = /^(?![a-z]+(?:\s|$))[^\s\\]{1,2}(?:\s|\\|$)/;
const nameThenValue = /^(?![a-z]{2})[^\s\\]/;
const oneCharacter = /^(?:[^\sa-z]|\\\(..)(?:\s|$)/;

/** What may follow each request with no space between. */
const plausible: ReadonlyMap<string, RegExp> = new Map(
  (
    [
      ["bp ce cu hy in it lg li ll ls lt ne nm nn pl pn po ps rt sp ss sv ta ti ul vs wh dt ev fp", numeric],
      ["de am di da rm em ig mk rr", shortName],
      ["ds as nr af rn ch", nameThenValue],
      ["cc c2 ec hc lc mc pc tc", oneCharacter],
      ["ft uf", /^(?:[A-Z]{1,2}|\d)(?:\s|\\|$)/],
      ["ad", /^[lrcbn\d]\s*(?:\\"|$)/],
      ["if ie", /^(?:!?[nt](?:\s|[.'\\]|$)|!?[oe]\s*[.'\\]|[!\\('"\d])/],
      ["el", /^(?:[.'][A-Za-z]|\\\{)/],
      ["tl", /^([^\w\s]).*\1.*\1/],
      ["tr fc", /^[^\w\s]/],
    ] as const
  ).flatMap(([names, pattern]) => names.split(" ").map((name): [string, RegExp] => [name, pattern])),
);

const macroArgument = /^(?:"|[-+]?\.?\d[\d.]*[icPmnpuv]?(?:\s|$))/;

/** What AT&T troff did not have. */
const modernSyntax = /\\[fn*]?\[[\w.-]*\]|\\n\(\.g|^\.(?:de1?|ds|nr) +[\w-]{4}/m;

/** So many glued lines make a document evidently old, unless it has shown groff's syntax. */
const enoughEvidence = 3;

export class Dialect {
  /** The user's text calls `.P2`, so its `.P1` begins a listing. */
  hasListings = false;
  private glued = 0;
  private modern = false;
  /** The first and the latest piece of the user's text, until they have been searched for groff's syntax. */
  private readonly unsearched: string[] = [];

  get old(): boolean {
    if (this.glued < enoughEvidence) return false;
    this.modern ||= this.unsearched.splice(0).some((text) => modernSyntax.test(text));
    return !this.modern;
  }

  /** The document's macros show that it was written for AT&T troff. */
  assumeOld(): void {
    this.glued = enoughEvidence;
  }

  /** Notes a piece of the user's file. */
  survey(text: string): void {
    this.unsearched[Math.min(this.unsearched.length, 1)] = text;
    this.hasListings ||= /^\.P2/m.test(text);
  }

  /** Whether `rest`, the line after a defined two-letter name, is that name's argument. */
  isGlued(name: string, isRequest: boolean, rest: string): boolean {
    if (!(isRequest ? plausible.get(name) : macroArgument)?.test(rest)) return this.old;
    this.glued++;
    return true;
  }
}
