import type { Engine } from "../language/engine.ts";

/** The volume of each numbered section, from 1, after the name of the system. */
const sectionVolumes: readonly string[] = [
  "General Commands Manual",
  "System Calls Manual",
  "Library Functions Manual",
  "Kernel Interfaces Manual",
  "File Formats Manual",
  "Games Manual",
  "Miscellaneous Information Manual",
  "System Manager's Manual",
  "Kernel Developer's Manual",
];

/** The volumes of the sections that have a name for a number. */
export const draftVolumes: Readonly<Record<string, string>> = { paper: "UNTITLED", draft: "DRAFT", unass: "DRAFT" };

/** The volumes that the third argument of `.Dt` can name. */
const namedVolumes: Readonly<Record<string, string>> = {
  USD: "User's Supplementary Documents",
  PS1: "Programmer's Supplementary Documents",
  AMD: "Ancestral Manual Documents",
  SMM: "System Manager's Manual",
  URM: "User's Reference Manual",
  PRM: "Programmer's Manual",
  KM: "Kernel Manual",
  IND: "Manual Master Index",
  LOCAL: "Local Manual",
  CON: "Contributed Software Manual",
  MMI: "Manual Master Index",
  LOC: "Local Manual",
};

/** The machines that it can name instead. */
const architectures: string =
  "acorn26 acorn32 algor alpha amd64 amiga amigappc arc arm arm26 arm32 armish atari aviion beagle bebox cats " +
  "cesfic cobalt dreamcast emips evbarm evbmips evbppc evbsh3 ews4800mips hp300 hp700 hpcarm hpcmips hpcsh hppa " +
  "hppa64 i386 ia64 ibmnws iyonix landisk loongson luna68k luna88k m68k mac68k macppc mips mips64 mipsco mmeye " +
  "mvme68k mvme88k mvmeppc netwinder news68k newsmips next68k ofppc palm pc532 playstation2 pmax pmppc powerpc " +
  "prep rs6000 sandpoint sbmips sgi sgimips sh3 shark socppc solbourne sparc sparc64 sun2 sun3 tahoe vax x68k " +
  "x86_64 xen zaurus";

let strings: ReadonlyMap<string, string> | undefined;

/** Puts the volumes in strings, which a page may read, change or add to. */
export function defineVolumes(roff: Engine): void {
  strings ??= new Map([
    ...sectionVolumes.map((title, index) => [`doc-volume-ds-${index + 1}`, title] as const),
    ...Object.entries(namedVolumes).map(([key, title]) => [`doc-volume-ds-${key}`, title] as const),
    ...architectures.split(" ").map((machine) => [`doc-volume-as-${machine}`, machine] as const),
  ]);
  strings.forEach((text, name) => {
    roff.setString(name, text);
  });
}
