import type { Engine } from "../language/engine.ts";
import { releaseName } from "./citations.ts";
import type { Macros } from "./line.ts";
import { type Content, NOTHING } from "./output.ts";
import { COLUMN, type Page } from "./page.ts";
import { attReleases, berkeleyReleases, releases } from "./systems.ts";
import { lookUp } from "./tables.ts";
import { draftVolumes } from "./volumes.ts";

const MONTHS = "January February March April May June July August September October November December";

function dateOf(page: Page, args: string[]): string {
  if (args.length === 0) return "Epoch";
  if (args[0] === "$Mdocdate:" && args.length >= 4) return `${args[1]}\\~${args[2]}, ${args[3]}`;
  if (!args[0].startsWith("$Mdocdate")) return args.join("\\~");
  // The keyword was never expanded, so the page has no date of its own.
  return `${MONTHS.split(" ")[page.register("mo") - 1]}\\~${page.register("dy")}, ${page.register("year")}`;
}

function volumeOf({ roff }: Page, section: string, volume: string): string {
  const named = roff.string(`doc-volume-ds-${volume}`);
  if (named !== undefined) return named;
  if (!/^[1-9]$/.test(section)) return lookUp(draftVolumes, section) ?? (volume || "LOCAL");
  const machine = roff.string(`doc-volume-as-${volume}`) ?? "";
  const title = roff.string(`doc-volume-ds-${section}`) ?? "";
  return `${roff.string("doc-volume-operating-system") ?? ""}${machine && `/${machine}`} ${title}`;
}

function systemOf(page: Page, system: string, release: string): string {
  if (system === "") return page.roff.string("doc-default-operating-system") ?? "";
  if (system === "ATT") return release === "" ? "AT&T" : `AT&T\\~${lookUp(attReleases, release) ?? "UNIX"}`;
  if (system === "BSD") return lookUp(berkeleyReleases, release) ?? "";
  const known = lookUp(releases, system) === undefined ? release : releaseName(page, system, release);
  return known ? `${system} ${known}` : system;
}

/**
 * Makes the header fit. The page's name and section are cut short if they would run into the volume between their two
 * copies; in a window the volume gives way first.
 */
function fitHeading({ roff, inWindow }: Page): void {
  const title = roff.string("doc-document-title") ?? "";
  const section = roff.string("doc-section") ?? "";
  const whole = section === "" ? title : `${title}(${section})`;
  const length = roff.register("\x1amdoc:title-length") ?? 0;
  const crowded = inWindow && 2 * (roff.width(whole) + COLUMN) + roff.width("\\*[doc-volume]") > length;
  const volume = crowded ? "" : "\\*[doc-volume]";
  roff.setString("\x1amdoc:volume", volume);
  roff.setString("\x1amdoc:heading", shortened(roff, whole, length - roff.width(volume)));
}

/** The text, or as much of it as fits twice in `room`. */
function shortened(roff: Engine, whole: string, room: number): string {
  if (2 * roff.width(whole) < room) return whole;
  let kept = "";
  for (const [character] of whole.matchAll(/\\(?:\(..|\[[^\]]*\]|.)|./gu)) {
    if (2 * roff.width(`${kept}${character}...`) >= room || kept.length > room) break;
    kept += character;
  }
  return `${kept}...`;
}

/** Says which manual page this is. */
export function pageRole(page: Page): Content {
  if (!page.forTree) return NOTHING;
  const strings = ["document-title", "section", "date-string", "operating-system", "volume"];
  return page.begin("page", ...strings.map((name) => page.roff.string(`doc-${name}`) ?? ""));
}

/** The prologue, which fills the strings of the header and footer in macros/mdoc.tmac. */
export const titles: Macros = {
  /** `.Dd date` */
  Dd: { run: (line) => line.page.roff.setString("doc-date-string", dateOf(line.page, line.takeAll())) },

  /** `.Dt title section [volume]` */
  Dt: {
    run(line) {
      const { page } = line;
      const [title = "", section = "", volume = ""] = line.takeAll();
      page.roff.setString("doc-document-title", title || "UNTITLED");
      page.roff.setString("doc-section", section);
      page.roff.setString("doc-volume", volumeOf(page, section, volume));
      page.name = "";
    },
  },

  /** `.Os [system [release]]` */
  Os: {
    run(line) {
      const [system = "", release = ""] = line.takeAll();
      line.page.roff.setString("doc-operating-system", systemOf(line.page, system, release));
    },
  },

  "\x1amdoc:fit-heading": { run: ({ page }) => fitHeading(page) },
};
